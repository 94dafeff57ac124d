package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.bundle.resolve.NeedsNode;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.esbuild.Message;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.plugins.Trace;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.styles.Sheet;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns esbuild's messages into diagnostics that point into the user's own text. */
final class EsbuildProblems {
  private static final String UNRESOLVED = "Could not resolve \"";
  private static final List<String> OF_IMPORTS =
      List.of("import_unknown_type", "import_unresolved", "needs_node", "package_missing");

  final SortedSet<String> missingPackages = new TreeSet<>();

  private final Bundler bundler;
  private final BundleOptions options;

  EsbuildProblems(Bundler bundler, BundleOptions options) {
    this.bundler = bundler;
    this.options = options;
  }

  /** Errors first, and then by file and place, whichever thread met them first. */
  List<Problem> problems(BuildResult result, Collection<Problem> compilerWarnings) {
    List<Problem> problems = new ArrayList<>(compilerWarnings);
    for (Message error : result.errors()) {
      problems.add(placed(withPluginsLeftOut(error(error)), error.place()));
    }
    for (Message warning : result.warnings()) {
      Message.Place place = warning.place();
      if (place == null || !Specifiers.isInPackage(place.file())) {
        String code =
            "bundle_" + (warning.id().isEmpty() ? "warning" : warning.id().replace('-', '_'));
        problems.add(placed(Problem.warning(code, warning.text(), advice(warning)), place));
      }
    }
    if (problems.size() > 1) {
      problems.sort(
          Comparator.comparing((Problem problem) -> problem.diagnostic().severity())
              .thenComparing(problem -> String.valueOf(problem.diagnostic().file()))
              .thenComparingInt(EsbuildProblems::offset));
    }
    return problems;
  }

  /** The specifier that an error says was not found; null for any other error. */
  static @Nullable String unresolvedSpecifier(Message error) {
    String text = error.text();
    return text.startsWith(UNRESOLVED)
        ? text.substring(UNRESOLVED.length(), text.lastIndexOf('"'))
        : null;
  }

  /** Whether what was not found is one of Node's own modules. */
  static boolean isOfNode(String specifier, Message error) {
    return specifier.startsWith("node:") || advice(error).contains("built into node");
  }

  /** Any of them may have been what made the import work. */
  private Problem withPluginsLeftOut(Problem problem) {
    List<String> names = bundler.project.plugins().leftOut();
    return names.isEmpty() || !OF_IMPORTS.contains(problem.diagnostic().code())
        ? problem
        : problem.withAdvice("These plugins were left out: `" + String.join("`, `", names) + "`.");
  }

  private Problem error(Message error) {
    Throwable cause = error.cause();
    String text = error.text();
    if (cause instanceof ProblemException raised) {
      return raised.problem();
    }
    if (cause instanceof IOException failure) {
      return new Problem(FileErrors.unreadable("", failure), null);
    }
    if (cause != null) {
      return Problem.error(
          "internal_error",
          "Lissom failed: " + cause,
          "This is a fault in Lissom. Please report it, with the input.");
    }
    String specifier = unresolvedSpecifier(error);
    if (specifier != null) {
      return unresolved(specifier, error);
    }
    if (text.startsWith("No loader is configured")) {
      return Problem.error(
          "import_unknown_type",
          "Lissom cannot tell what kind of module this is: "
              + text.substring(text.indexOf(": ") + 2),
          "Add `?url` for its address or `?raw` for its text. Or list a Vite plugin that converts it.");
    }
    return Problem.error("bundle_error", text, advice(error));
  }

  private Problem unresolved(String specifier, Message error) {
    Problem needsNode = NeedsNode.ofImport(specifier);
    if (needsNode != null) {
      return needsNode;
    }
    if (isOfNode(specifier, error)) {
      if (!specifier.startsWith("node:")) {
        // Packages such as `buffer` and `events` stand in for Node's modules.
        missingPackages.add(requireNonNull(Specifiers.packageName(specifier)));
      }
      return Problem.error(
          "needs_node",
          "`" + specifier + "` is a module of Node, which is not there when the app runs",
          "Use a web API instead, or map it to a package for browsers with `alias` in lissom.json.");
    }
    String name = Specifiers.packageName(specifier);
    if (name == null || isAlias(name) || isInstalled(name)) {
      return Problem.error(
          "import_unresolved",
          "There is no module `" + specifier + "`",
          name == null || isAlias(name)
              ? "Check the path, its case and its extension."
              : "Check which modules this version of `" + name + "` exports.");
    }
    missingPackages.add(name);
    return Problem.error(
        "package_missing",
        "The package `" + name + "` is not installed",
        "Run `lissom add " + name + "`. For a file of your own, start the path with `./`.");
  }

  private boolean isAlias(String name) {
    return bundler.project.app().aliases().containsKey(name);
  }

  private boolean isInstalled(String name) {
    return Specifiers.fileAt(bundler.project.root(), "node_modules/" + name + "/package.json")
        != null;
  }

  private Problem placed(Problem problem, Message.@Nullable Place place) {
    String named = problem.diagnostic().file();
    if (place == null || (named != null && !named.isEmpty())) {
      return problem;
    }
    boolean isStyle = place.file().endsWith(Specifiers.STYLE_SUFFIX);
    String shown = Specifiers.withoutSuffix(CssModulePlugin.realName(place.file()));
    Path file = Specifiers.fileAt(bundler.project.root(), shown);
    if (file == null) {
      return problem.in(place.file());
    }
    Compiled compiled = bundler.compilations.last(file, options);
    Sheet made = isStyle || compiled == null ? bundler.styles(options).last(file) : null;
    if (made == null && compiled != null) {
      CompileResult.Output output =
          isStyle && compiled.css() != null ? compiled.css() : compiled.js();
      made = Sheet.compiled(bundler.project, file, output);
    }
    if (made != null) {
      return made.place(problem, place.line() - 1, place.column(), place.length());
    }
    try {
      String source = TextFiles.read(file, shown);
      Trace trace = bundler.traces.get(file);
      if (trace != null) {
        return requireNonNullElse(
            trace.place(problem, shown, source, place.line() - 1, place.column()),
            problem.in(shown));
      }
      int start = new Lines(source).offset(place.line() - 1, place.column());
      return problem.at(shown, source, start, start + place.length());
    } catch (ProblemException e) {
      return problem.in(shown);
    }
  }

  private static String advice(Message message) {
    // A note that ends in a colon introduces another place, which a diagnostic cannot show.
    for (String note : message.notes()) {
      if (!note.isEmpty() && !note.endsWith(":")) {
        return note;
      }
    }
    return "Correct the code at this place.";
  }

  private static int offset(Problem problem) {
    Diagnostic.Position start = problem.diagnostic().start();
    return start == null ? -1 : start.character();
  }
}
