package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.Diagnostic;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the packages whose state bears on a bundle. */
final class ImportedPackages {
  private static final Pattern IN_PATH = Pattern.compile("node_modules/((?:@[^/]+/)?[^/.][^/]*)/");
  private static final Pattern IN_QUOTES = Pattern.compile("`([^`]+)`");

  private ImportedPackages() {}

  /**
   * A bundle that failed does not list what it found, and an old version may be why it failed. So
   * the packages that its errors speak of count too.
   */
  static Set<String> of(Bundle bundle) {
    Set<String> specifiers = new TreeSet<>(bundle.packages());
    for (Problem problem : bundle.problems()) {
      if (problem.isError()) {
        Diagnostic error = problem.diagnostic();
        collect(IN_PATH, error.file() + " " + error.message(), specifiers);
        if (error.code().equals("import_unresolved")) {
          collect(IN_QUOTES, error.message(), specifiers);
        }
      }
    }
    return specifiers;
  }

  private static void collect(Pattern pattern, String text, Set<String> found) {
    for (Matcher match = pattern.matcher(text); match.find(); ) {
      found.add(match.group(1));
    }
  }
}
