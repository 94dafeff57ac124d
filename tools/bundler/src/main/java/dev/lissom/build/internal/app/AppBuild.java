package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.OutputHooks;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Builds an app for production. */
public final class AppBuild {
  /**
   * How a build went. After an error nothing has been written.
   *
   * @param files what was generated, by path; the copies of {@code public/} are not among them
   */
  public record Result(SortedMap<String, byte[]> files, List<Problem> problems) {
    public boolean failed() {
      return Problem.anyError(problems);
    }
  }

  private AppBuild() {}

  public static Result run(Bundler bundler) throws IOException {
    Project project = bundler.project();
    List<Problem> problems = new ArrayList<>(project.warnings());
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      FileNames names = project.app().layout().names();
      BundleOptions options = BundleOptions.forRelease().marksRoot(!names.areUsual());
      EntryPoints entries = new EntryPoints(project, options);
      List<Input> inputs = new ArrayList<>();
      List<EntryPage> pages = readInput(bundler, entries, inputs);
      Output output = new Output(project);
      Bundle bundle = bundler.bundle(options);
      problems.addAll(bundle.problems());
      if (!bundle.failed()) {
        Origins origins = new Origins(project, bundle, pages, inputs);
        Moves moves =
            new Moves(
                names.areUsual() ? Map.of() : newPaths(names, bundle, origins, pages, inputs));
        Bundle moved = moves.apply(bundle);
        files.putAll(moved.files());
        for (EntryPage page : pages) {
          files.putAll(moves.apply(page.assets()));
          String linked = moves.applyToPage(page.name(), page.render(bundle));
          String html = bundler.plugins().transformPage(linked, page.name(), /* isEarly= */ false);
          files.put(page.name(), html.getBytes(UTF_8));
        }
        if (names.manifest() != null) {
          files.put(names.manifest(), new ViteManifest(origins, moves).write(inputs, bundle));
        }
        new OutputHooks(bundler, problems).generate(files, moved);
        output.write(files, entries, moved);
      }
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
    return new Result(files, problems);
  }

  private static Map<String, String> newPaths(
      FileNames names, Bundle bundle, Origins origins, List<EntryPage> pages, List<Input> inputs)
      throws IOException {
    Set<String> files = new TreeSet<>(bundle.files().keySet());
    Set<String> reserved = new HashSet<>();
    for (EntryPage page : pages) {
      files.addAll(page.assets().keySet());
      reserved.add(page.name());
    }
    return OutputNames.of(names, files, inputs, bundle, origins, reserved);
  }

  /** Fills in the inputs, and returns those that are pages. */
  private static List<EntryPage> readInput(Bundler bundler, EntryPoints entries, List<Input> inputs)
      throws IOException {
    Project project = bundler.project();
    List<EntryPage> pages = new ArrayList<>();
    for (Path file : project.input()) {
      if (EntryPage.isPage(file)) {
        EntryPage page = EntryPage.read(bundler, file, entries);
        pages.add(page);
        inputs.add(
            Input.of(project, file, page.slots().stream().map(EntryPage.Slot::entry).toList()));
      } else if (Files.isRegularFile(file)) {
        inputs.add(Input.of(project, file, List.of(entries.addFile(file))));
      } else {
        throw EntryPage.missing(project, file).raise();
      }
    }
    return pages;
  }
}
