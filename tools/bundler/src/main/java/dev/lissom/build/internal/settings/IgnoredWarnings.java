package dev.lissom.build.internal.settings;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.internal.syntax.KnownWarnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The warnings that the setting {@code ignoreWarnings} silences, by code. */
public record IgnoredWarnings(Set<String> codes) implements CompileOptions.WarningFilter {
  public static final IgnoredWarnings NONE = new IgnoredWarnings(Set.of());

  /** The bundler's own warnings. */
  private static final List<String> OF_BUNDLING =
      List.of(
          "asset_missing",
          "config_ignored",
          "needs_node",
          "page_takes_all_props",
          "plugin_warning",
          "postcss_warning",
          "sass_deprecated",
          "sass_warning");

  /** How the codes of esbuild's warnings begin, which differ with its version. */
  private static final String OF_ESBUILD = "bundle_";

  @Override
  public boolean keep(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR || !codes.contains(diagnostic.code());
  }

  public List<Problem> removeFrom(List<Problem> problems) {
    if (codes.isEmpty()) {
      return problems;
    }
    List<Problem> kept = new ArrayList<>(problems);
    kept.removeIf(problem -> !keep(problem.diagnostic()));
    return kept;
  }

  /** Returns null for the code of a warning, or else what to write in its place. */
  static @Nullable String check(String code) {
    KnownWarnings known = new KnownWarnings(OF_BUNDLING);
    if (known.has(code) || code.startsWith(OF_ESBUILD)) {
      return null;
    }
    String nearest = known.nearest(code);
    return nearest == null
        ? "Copy the code that follows `warning` in the message. An error cannot be ignored."
        : "Did you mean `" + nearest + "`?";
  }
}
