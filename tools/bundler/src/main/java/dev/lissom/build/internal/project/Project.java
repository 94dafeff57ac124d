package dev.lissom.build.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.config.ConfigPlugins;
import dev.lissom.build.internal.config.Configs;
import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.files.DotEnv;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.build.internal.settings.SettingsFile;
import dev.lissom.toolchain.NativeTools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * An app's folder and settings.
 *
 * @param root absolute, with links resolved, as esbuild reports paths
 * @param variables the environment, for {@code import.meta.env}
 * @param warnings what could not be read, or will have no effect
 * @param configFiles what the settings were taken from, or computed from
 */
public record Project(
    Path root,
    ProjectSettings settings,
    Map<String, String> variables,
    List<Problem> warnings,
    Set<Path> configFiles,
    ConfigPlugins plugins) {
  /** How the names of the root's files of settings begin. */
  private static final List<String> SETTINGS =
      List.of(
          ProjectSettings.FILE_NAME,
          "package.json",
          "package-lock.json",
          "yarn.lock",
          ".env",
          "tsconfig.",
          "jsconfig.",
          "svelte.config.",
          "vite.config.",
          "postcss.config.",
          ".postcssrc",
          "tailwind.config.",
          ".browserslistrc");

  /** As for a build in the usual mode. */
  public static Project read(Path directory, Map<String, String> variables)
      throws IOException, SettingsException {
    return read(directory, Invocation.quiet(variables));
  }

  /**
   * Reads the folder's {@code lissom.json}; or else Vite's and Svelte's configs there; or else the
   * nearest {@code lissom.json} above.
   */
  public static Project read(Path directory, Invocation invocation)
      throws IOException, SettingsException {
    Path root = directory.toRealPath();
    return of(root, find(root, invocation), invocation);
  }

  private static Configs find(Path root, Invocation invocation)
      throws IOException, SettingsException {
    Path file = ProjectSettings.find(root);
    SettingsFile own =
        file != null && root.equals(file.getParent())
            ? SettingsFile.read(file, ProjectSettings.FILE_NAME)
            : null;
    // Following the advice to silence a warning must not cost an app its aliases and plugins.
    if (own == null || own.onlySilences()) {
      Configs configs =
          Configs.read(
              root,
              invocation,
              (folder, mode) -> DotEnv.load(folder, mode, invocation.variables()));
      if (configs != null) {
        return own == null
            ? configs
            : configs.ignoring(own.settings().ignored().codes(), requireNonNull(file));
      }
    }
    if (file == null) {
      return new Configs(ProjectSettings.defaults(root), Set.of());
    }
    return new Configs(
        own != null ? own.settings() : ProjectSettings.read(file, root.relativize(file).toString()),
        Set.of(file));
  }

  /** The folder's app, with the settings of a file that the user has named. */
  public static Project of(Path directory, ProjectSettings settings, Invocation invocation)
      throws IOException, SettingsException {
    return of(directory.toRealPath(), new Configs(settings, Set.of()), invocation);
  }

  private static Project of(Path root, Configs found, Invocation invocation)
      throws SettingsException {
    ProjectSettings settings = SvelteFour.adapt(found.settings(), root, invocation.notices());
    String mode = invocation.mode();
    settings = mode == null ? settings : settings.with(settings.app().withMode(mode));
    return new Project(
        root,
        settings,
        invocation.variables(),
        settings.ignored().removeFrom(found.warnings()),
        found.files(),
        found.plugins());
  }

  public Project with(ProjectSettings other) {
    return new Project(root, other, variables, warnings, configFiles, plugins);
  }

  /** This project at a base from {@link AppSettings#normalBase}. */
  public Project withBase(String base) {
    return with(app().withBase(base));
  }

  public Project withOutputFolder(Path folder) {
    return with(app().withLayout(app().layout().withOutDir(folder)));
  }

  public Project with(AppSettings other) {
    return with(settings.with(other));
  }

  public AppSettings app() {
    return settings.app();
  }

  /** Its files are served as they are. It need not exist. */
  public Path publicFolder() {
    return root.resolve(app().layout().publicDir());
  }

  public Path outputFolder() {
    return root.resolve(app().layout().outDir());
  }

  public Path envFolder() {
    return root.resolve(app().layout().envDir());
  }

  /** The pages and scripts that a build starts from. */
  public List<Path> input() {
    return app().layout().input().stream().map(root::resolve).toList();
  }

  /** The mode that was asked for, or else that of the command. */
  public String mode(String usual) {
    return requireNonNullElse(app().mode(), usual);
  }

  /** This project in the folder that its setting {@code root} names. */
  public Project atItsRoot() throws IOException, SettingsException {
    Path named = root.resolve(requireNonNullElse(app().layout().root(), root));
    if (!Files.isDirectory(named)) {
      throw new SettingsException(
          Problem.error(
              "settings_invalid",
              "The setting `root` names " + named + ", which is no folder",
              "Name the folder that holds index.html."));
    }
    return new Project(named.toRealPath(), settings, variables, warnings, configFiles, plugins);
  }

  /** The settings' aliases, and {@code $lib}. */
  public Map<String, String> aliases() {
    Map<String, String> aliases = new LinkedHashMap<>(app().aliases());
    aliases.putIfAbsent("$lib", root.resolve("src").resolve("lib").toString());
    return aliases;
  }

  /** The native tools, with those that the settings name in place of the embedded ones. */
  public NativeTools tools() {
    NativeTools tools = NativeTools.of(variables);
    Path esbuild = app().binaries().get("esbuild");
    Path pnpm = app().binaries().get("pnpm");
    tools = esbuild == null ? tools : tools.withEsbuild(esbuild);
    return pnpm == null ? tools : tools.withPnpm(pnpm);
  }

  /** Whether a change to this file calls for reading the project again. */
  public boolean isSettings(Path file) {
    String name = String.valueOf(file.getFileName());
    if (configFiles.contains(file)) {
      return true;
    }
    return settingsFolders().contains(file.getParent())
        && !name.endsWith("~")
        && !name.matches(".*\\.(sw.|tmp)")
        && SETTINGS.stream().anyMatch(name::startsWith);
  }

  private List<Path> settingsFolders() {
    List<Path> folders = new ArrayList<>(List.of(root, envFolder()));
    configFiles.forEach(file -> folders.add(requireNonNullElse(file.getParent(), root)));
    return folders;
  }

  /** The files that the settings and the variables come from, whether or not they exist. */
  public Set<Path> settingsFiles() {
    Set<Path> files = new TreeSet<>(configFiles);
    files.add(envFolder().resolve(".env"));
    return files;
  }

  /** A file as messages and manifests name it: from the root, with forward slashes. */
  public String show(Path file) {
    boolean sameDrive = Objects.equals(root.getRoot(), file.getRoot());
    return (sameDrive ? root.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }
}
