package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.SourceMap;
import dev.lissom.language.Eject;
import dev.lissom.language.EjectException;
import dev.lissom.language.Ejected;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "eject", description = "Rewrite the language extensions as plain Svelte.")
final class EjectCommand extends CompilingCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = ".svelte, .svelte.js and .svelte.ts files, or folders of them.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to; it gets a copy of the other files too.")
  @Nullable String output;

  @Option(names = "--in-place", description = "Rewrite the sources themselves.")
  boolean inPlace;

  @Option(names = "--no-maps", description = "Write no source maps.")
  boolean noMaps;

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    if (inPlace == (output != null)) {
      throw new WrongCall("Give either -o DIR, for a copy, or --in-place.");
    }
    int threadCount = threadCount();
    Path folder = output == null ? null : host.resolve(output);
    if (folder != null) {
      CompileCommand.expectFolder(folder, host);
    }
    Sources sources = sources(host, paths, new Sources(host, folder));
    EjectedTree tree = new EjectedTree(sources, folder, host);
    Map<Path, Ejected> results = new ConcurrentSkipListMap<>();
    var policy = new Deprecations().policy();
    Batch.Step step = (input, source) -> eject(input, source, tree, results);
    Tally tally =
        new Batch(sources, step, new TextReport(host.err(), policy), policy, host).run(threadCount);
    if (tally.errors() > 0) {
      host.err().print("Nothing was written" + tally.problems() + "\n");
      return FAULTS;
    }
    int changed = write(results, tree);
    String where = folder == null ? "" : " to " + host.show(folder);
    host.err()
        .print(
            "Ejected "
                + changed
                + " of "
                + Tally.count(tally.files(), "file")
                + where
                + tally.problems()
                + "\n");
    return SUCCESS;
  }

  private static List<Problem> eject(
      Input input, String source, EjectedTree tree, Map<Path, Ejected> results) {
    CompileOptions options = input.options().toBuilder().filename(input.file().toString()).build();
    try {
      Ejected ejected = Eject.source(source, options, tree.helpersFrom(input.file()));
      results.put(input.file(), ejected);
      return input.named(
          ejected.warnings().stream().map(warning -> new Problem(warning, source)).toList());
    } catch (EjectException e) {
      return List.of(new Problem(e.diagnostic(), source).named(input.shownAs()));
    }
  }

  /** Answers how many sources have changed. */
  private int write(Map<Path, Ejected> results, EjectedTree tree) throws IOException {
    Set<String> helpers = new TreeSet<>();
    int changed = 0;
    for (Map.Entry<Path, Ejected> result : results.entrySet()) {
      Ejected ejected = result.getValue();
      SourceMap map = ejected.map();
      if (map == null) {
        tree.copy(result.getKey());
      } else {
        changed++;
        helpers.addAll(ejected.helpers());
        tree.put(
            result.getKey(),
            (markOf(result.getKey()) + ejected.code()).getBytes(UTF_8),
            noMaps ? null : map);
      }
    }
    tree.write(helpers);
    return changed;
  }

  /** Decoding drops a byte-order mark. */
  private static String markOf(Path source) throws IOException {
    try (InputStream in = Files.newInputStream(source)) {
      return new String(in.readNBytes(3), UTF_8).equals("\uFEFF") ? "\uFEFF" : "";
    }
  }
}
