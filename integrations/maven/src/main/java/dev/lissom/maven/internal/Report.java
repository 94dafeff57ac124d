package dev.lissom.maven.internal;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.compiler.Diagnostic;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Logs diagnostics as Maven logs those of {@code javac}, which is the form that IDEs link. */
final class Report {
  private final Log log;
  private final Path root;
  private final WarningPolicy policy;

  Report(Log log, Path root, WarningPolicy policy) {
    this.log = log;
    this.root = root;
    this.policy = policy;
  }

  /** Logs the problems, and then fails the build if they call for it. */
  void print(Collection<Problem> problems) throws MojoFailureException {
    int errors = 0;
    for (Problem problem : policy.condense(problems)) {
      if (!problem.isError()) {
        log.warn(describe(problem));
      }
    }
    // Errors come last, where the eye falls.
    for (Problem problem : problems) {
      if (problem.isError()) {
        log.error(describe(problem));
        errors++;
      }
    }
    if (errors > 0) {
      throw new MojoFailureException(
          "The Svelte sources have " + count(errors, "error") + ", listed above");
    }
    int failing = (int) problems.stream().filter(policy::fails).count();
    if (failing > 0) {
      boolean onAll = policy.failOn() == WarningPolicy.FailOn.ALL_WARNINGS;
      throw new MojoFailureException(
          "The Svelte sources have "
              + count(failing, "warning")
              + (onAll ? ", and failOnAllWarnings is set" : ", and failOnWarnings is set"));
    }
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private String describe(Problem problem) {
    Diagnostic diagnostic = problem.diagnostic();
    // The usual layout follows the code, and has already made the user's text safe for a terminal.
    Problem advised = new Problem(withMavensFix(diagnostic), problem.source(), problem.kind());
    String text = advised.render(false).stripTrailing();
    String code = " " + diagnostic.code() + ": ";
    return place(diagnostic) + text.substring(text.indexOf(code) + 1);
  }

  /** Some advice differs from that for the command line, which a Maven user may not have. */
  private static Diagnostic withMavensFix(Diagnostic fault) {
    String fix = fault.fix();
    if (fault.code().equals("package_missing") && fix.contains("`lissom add")) {
      fix =
          "List it under `dependencies` in a package.json beside the POM, or add its mvnpm jar or WebJar to the POM. For a file of your own, start the path with `./`.";
    } else if (fault.code().equals("import_unresolved") && fault.message().contains("`$java")) {
      fix = "It holds only types, so write `import type`.";
    }
    return new Diagnostic(
        fault.severity(),
        fault.code(),
        fault.message(),
        fix,
        fault.file(),
        fault.start(),
        fault.end());
  }

  private String place(Diagnostic diagnostic) {
    String name = diagnostic.file();
    if (name == null) {
      return "";
    }
    // A File, since a Path refuses some names of virtual modules on Windows.
    File file = new File(name).isAbsolute() ? new File(name) : new File(root.toFile(), name);
    String path = file.exists() ? file.toPath().normalize().toString() : name;
    Diagnostic.Position start = diagnostic.start();
    return path.replaceAll("\\p{Cntrl}", "?")
        + (start == null ? ": " : ":[" + start.line() + "," + (start.column() + 1) + "] ");
  }
}
