package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.pages.internal.format.Shell;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the HTML around every page. */
final class ShellFile {
  private static final String FILE = "app.html";

  private ShellFile() {}

  /** The project's own shell, or else the default. */
  static Shell read(Project project) {
    Path file = project.root().resolve(FILE);
    Shell shell = new Shell(Files.exists(file) ? TextFiles.read(file, FILE) : Shell.DEFAULT_HTML);
    Shell.Fault fault = shell.fault();
    if (fault == null) {
      return shell;
    }
    Problem problem = Problem.error("shell_invalid", fault.message(), fault.fix());
    throw fault.start() == fault.end()
        ? problem.in(FILE).raise()
        : problem.at(FILE, shell.html(), fault.start(), fault.end()).raise();
  }
}
