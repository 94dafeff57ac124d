package dev.lissom.build.internal.project;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.toolchain.NativeTools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An app's folder and settings.
 *
 * @param root absolute, with links resolved, as esbuild reports paths
 * @param variables the environment, for {@code import.meta.env}
 * @param warnings what could not be read, or will have no effect
 */
public record Project(
    Path root, ProjectSettings settings, Map<String, String> variables, List<Problem> warnings) {

  /** Reads the folder's {@code lissom.json}, or else what Vite's and Svelte's files state. */
  public static Project read(Path directory, Map<String, String> variables)
      throws IOException, SettingsException {
    Path root = directory.toRealPath();
    Path file = root.resolve(ProjectSettings.FILE_NAME);
    if (Files.isRegularFile(file)) {
      return of(root, ProjectSettings.read(file, ProjectSettings.FILE_NAME), variables);
    }
    return of(root, ProjectSettings.defaults(root), variables);
  }

  public static Project of(Path directory, ProjectSettings settings, Map<String, String> variables)
      throws IOException {
    return new Project(directory.toRealPath(), settings, variables, List.of());
  }

  public Project with(ProjectSettings other) {
    return new Project(root, other, variables, warnings);
  }

  public AppSettings app() {
    return settings.app();
  }

  /** The native tools, with those that the settings name in place of the embedded ones. */
  public NativeTools tools() {
    NativeTools tools = NativeTools.of(variables);
    Path esbuild = app().binaries().get("esbuild");
    Path pnpm = app().binaries().get("pnpm");
    tools = esbuild == null ? tools : tools.withEsbuild(esbuild);
    return pnpm == null ? tools : tools.withPnpm(pnpm);
  }

  /** A file as messages and manifests name it: from the root, with forward slashes. */
  public String show(Path file) {
    boolean sameDrive = Objects.equals(root.getRoot(), file.getRoot());
    return (sameDrive ? root.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }
}
