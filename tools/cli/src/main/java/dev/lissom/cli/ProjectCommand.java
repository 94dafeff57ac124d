package dev.lissom.cli;

import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a project's settings. */
abstract class ProjectCommand extends Subcommand {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read this file instead of the nearest lissom.json.")
  @Nullable String config;

  /** The app in a folder, or else in the working directory, with the command line's settings. */
  final Project project(Host host, @Nullable String directory, Invocation invocation)
      throws WrongCall, SettingsException, IOException {
    Path folder = folder(host, directory);
    Path named = config == null ? null : host.resolve(config);
    Project project =
        named == null
            ? Project.read(folder, invocation)
            : Project.of(folder, ProjectSettings.read(named, host.show(named)), invocation);
    return project.with(overridden(host, project.settings())).atItsRoot();
  }

  /** The same by {@code lissom.json} alone, for a command that may be what mends a config. */
  final Project projectWithoutConfigs(Host host, @Nullable String directory, Tooling tooling)
      throws WrongCall, SettingsException, IOException {
    Path folder = folder(host, directory);
    Path file = config == null ? ProjectSettings.find(folder) : host.resolve(config);
    ProjectSettings settings =
        file == null
            ? ProjectSettings.defaults(folder)
            : ProjectSettings.read(file, host.show(file));
    return Project.of(folder, settings, tooling.invocation(/* isServing= */ false, null));
  }

  /** The nearest folder with settings or packages, or else the working directory. */
  static @Nullable String rootOf(Path component) {
    for (Path folder = component.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(ProjectSettings.FILE_NAME))
          || Files.exists(folder.resolve("package.json"))) {
        return folder.toString();
      }
    }
    return null;
  }

  private static Path folder(Host host, @Nullable String directory) throws WrongCall {
    Path folder = directory == null ? host.directory() : host.resolve(directory);
    if (!Files.isDirectory(folder)) {
      throw new WrongCall(
          "There is no folder " + host.show(folder) + ". Name the one that holds index.html.");
    }
    return folder;
  }

  /** The settings with the command line's on top. */
  ProjectSettings overridden(Host host, ProjectSettings given) throws WrongCall, SettingsException {
    return given;
  }
}
