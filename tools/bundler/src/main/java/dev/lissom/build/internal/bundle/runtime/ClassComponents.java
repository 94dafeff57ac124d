package dev.lissom.build.internal.bundle.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Svelte 4 made each component with {@code new}, and Svelte 5 calls it. */
public final class ClassComponents {
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export default (?:function )?([^\\s(;]+)");
  private static final Pattern PROXY = Pattern.compile("\\bnew Proxy\\(\\s*class\\b");

  private ClassComponents() {}

  /** Routers tell a component from a function that loads one by its text. No line moves. */
  public static String passingForClass(String component) {
    String last = "";
    for (Matcher name = EXPORT.matcher(component); name.find(); ) {
      last = "\n" + name.group(1) + ".toString = () => 'class {}';";
    }
    return component + last;
  }

  /** One for each script of a bundle that wraps a component in a class, which cannot be called. */
  public static List<Problem> errors(Project project, Metafile metafile) throws IOException {
    List<Problem> errors = new ArrayList<>();
    for (String input : new TreeSet<>(metafile.used)) {
      boolean importsComponent =
          input.matches(".*\\.m?[jt]s")
              && metafile.input(input).references().stream()
                  .anyMatch(reference -> reference.target().endsWith(".svelte"));
      Path file = importsComponent ? Specifiers.fileAt(project.root(), input) : null;
      String source = file == null ? "" : new String(Files.readAllBytes(file), UTF_8);
      Matcher proxy = PROXY.matcher(source);
      if (proxy.find()) {
        errors.add(
            Problem.error(
                    "bundle_error",
                    "This makes a class to stand for a component, which only Svelte 4 can use",
                    "Use a function or a component. For a package, update it to a version for"
                        + " Svelte 5.")
                .at(input, source, proxy.start(), proxy.end()));
      }
    }
    return errors;
  }
}
