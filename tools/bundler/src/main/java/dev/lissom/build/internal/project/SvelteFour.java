package dev.lissom.build.internal.project;

import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.toolchain.SvelteRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An app that was written for Svelte 4 or before makes its components with {@code new}, and may
 * nest elements in ways that a parser of HTML would undo.
 */
public final class SvelteFour {
  private static final String MANIFEST = "package.json";
  private static final String OPTION = "compatibility.componentApi";

  private SvelteFour() {}

  /** Whether the nearest manifest, in an app's root or above it, is of such an app. */
  public static boolean isAt(Path root) {
    Path home = root;
    while (home != null && !Files.isRegularFile(home.resolve(MANIFEST))) {
      home = home.getParent();
    }
    return home != null && oldRange(home) != null;
  }

  /** The settings, with what such an app needs if that is what the folder holds. */
  static ProjectSettings adapt(ProjectSettings settings, Path home, Consumer<String> notices)
      throws SettingsException {
    String range = oldRange(home);
    if (range == null) {
      return settings;
    }
    notices.accept(
        "package.json asks for Svelte "
            + range
            + ". Svelte "
            + SvelteRuntime.version()
            + " is running it, with `new App(…)` turned on.");
    // The notice stands in for the warning about an option that the user never set.
    return settings
        .override(OPTION, "4", home)
        .override("fragments", "tree", home)
        .ignoring(Set.of("options_deprecated_component_api"));
  }

  private static @Nullable String oldRange(Path home) {
    String range = svelteRange(home.resolve(MANIFEST));
    return range != null && range.matches("[~^=v ]*[1-4](\\.[\\w.*-]*)?") ? range : null;
  }

  private static @Nullable String svelteRange(Path manifest) {
    try {
      Map<?, ?> fields =
          Files.isRegularFile(manifest) ? Literals.readJson(manifest, MANIFEST) : Map.of();
      for (String group : List.of("dependencies", "devDependencies")) {
        if (fields.get(group) instanceof Map<?, ?> ranges
            && ranges.get("svelte") instanceof String range) {
          return range;
        }
      }
      return null;
    } catch (ProblemException e) {
      // Whoever needs its packages reports it.
      return null;
    }
  }
}
