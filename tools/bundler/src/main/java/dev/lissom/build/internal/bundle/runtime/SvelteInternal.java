package dev.lissom.build.internal.bundle.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Svelte 4's private module {@code svelte/internal}, where Svelte 5 has one that throws. It has all
 * the old names, since editors add imports of them that nothing uses. One that cannot be imitated
 * is an error if it is left in a bundle.
 */
public final class SvelteInternal {
  /** In the runtime's {@code node_modules}. */
  static final String PATH = "svelte/src/internal/index.js";

  private static final String SPECIFIER = "svelte/internal";
  private static final String LACKING = "Svelte 5 has nothing like svelte/internal:";

  private SvelteInternal() {}

  static String source() throws IOException {
    StringBuilder source = new StringBuilder(resource("internal.js"));
    for (String name : resource("lacking.txt").strip().split("\\s+", -1)) {
      source.append(
          "export function %s() { throw new Error('%s'); }\n".formatted(name, LACKING + name));
    }
    return source.toString();
  }

  /** Takes the outputs, by path, of a bundle from which unused code has been dropped. */
  public static List<Problem> errors(
      Project project, Metafile metafile, Map<String, byte[]> outputs) throws IOException {
    if (metafile.used.stream().noneMatch(input -> input.endsWith(PATH))) {
      return List.of();
    }
    SortedSet<String> names = new TreeSet<>();
    Pattern mark = Pattern.compile(LACKING + "(\\w+)");
    outputs.forEach(
        (path, code) -> {
          Matcher found = mark.matcher(path.endsWith(".js") ? new String(code, UTF_8) : "");
          found.results().forEach(result -> names.add(result.group(1)));
        });
    List<Problem> errors = new ArrayList<>();
    for (String importer : names.isEmpty() ? List.<String>of() : importers(metafile)) {
      Path file = Specifiers.fileAt(project.root(), importer);
      String source = file == null ? "" : new String(Files.readAllBytes(file), UTF_8);
      Matcher name = Pattern.compile("\\b(" + String.join("|", names) + ")\\b").matcher(source);
      if (name.find()) {
        errors.add(error(List.of(name.group())).at(importer, source, name.start(), name.end()));
      }
    }
    return errors.isEmpty() && !names.isEmpty() ? List.of(error(names)) : errors;
  }

  private static List<String> importers(Metafile metafile) {
    return metafile.used.stream()
        .filter(
            input ->
                metafile.input(input).references().stream()
                    .anyMatch(reference -> reference.specifier().equals(SPECIFIER)))
        .sorted()
        .toList();
  }

  private static Problem error(Collection<String> names) {
    return Problem.error(
        "import_unresolved",
        "`%s` is from Svelte 4's private `%s`, and Svelte 5 has nothing like it"
            .formatted(String.join("`, `", names), SPECIFIER),
        "Use Svelte's public API. For a package, update it to a version for Svelte 5.");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(SvelteInternal.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
