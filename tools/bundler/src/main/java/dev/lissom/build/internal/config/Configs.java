package dev.lissom.build.internal.config;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a folder's {@code vite.config.*} and {@code svelte.config.*} come to.
 *
 * @param warnings what will have no effect
 * @param files the configs, and what they have read
 */
public record Configs(
    ProjectSettings settings, List<Problem> warnings, Set<Path> files, ConfigPlugins plugins) {
  /** Settings that come from no config. */
  public Configs(ProjectSettings settings, Set<Path> files) {
    this(settings, List.of(), files, ConfigPlugins.NONE);
  }

  /** These, with the warnings that a further file silences. */
  public Configs ignoring(Set<String> codes, Path file) {
    Set<Path> all = new HashSet<>(files);
    all.add(file);
    return new Configs(settings.ignoring(codes), warnings, all, plugins);
  }

  /** Gives the variables of the process and of a folder's {@code .env} files. */
  public interface Variables {
    Map<String, String> load(Path folder, String mode);
  }

  /** Null if the folder has neither. */
  public static @Nullable Configs read(Path home, Invocation invocation, Variables envFiles)
      throws IOException, SettingsException {
    try (ConfigRunner runner = new ConfigRunner(home, invocation, envFiles)) {
      return read(home, runner);
    } catch (ProblemException e) {
      throw new SettingsException(e.problem());
    } catch (InvalidPathException e) {
      throw new SettingsException(
          Problem.error(
              "config_invalid", "The config has a wrong path: " + e.getMessage(), "Correct it."));
    }
  }

  private static @Nullable Configs read(Path home, ConfigRunner runner) throws IOException {
    ConfigFile vite = ConfigFile.find(home, "vite.config", home);
    Map<String, @Nullable Object> values = vite == null ? Map.of() : runner.read(vite);
    Path root = values.get("root") instanceof String path ? home.resolve(path).normalize() : home;
    ConfigFile svelte = ConfigFile.find(root, "svelte.config", home);
    svelte = svelte != null ? svelte : ConfigFile.find(home, "svelte.config", home);
    if (vite == null && svelte == null) {
      return null;
    }
    ConfigSettings.Draft draft = new ConfigSettings.Draft(home, runner);
    // The options that Vite's config gives Svelte's plugin go on top of Svelte's own.
    if (svelte != null) {
      new ConfigSettings(home, root, svelte, draft).take(runner.read(svelte));
    }
    if (vite != null) {
      new ConfigSettings(home, root, vite, draft).take(values);
    }
    ConfigPlugins plugins =
        draft.plugins.finish(new ConfigPlugins.Origin(vite, svelte, runner), draft.problems);
    return new Configs(
        draft.settings.with(draft.app.build()), draft.problems, runner.inputs, plugins);
  }
}
