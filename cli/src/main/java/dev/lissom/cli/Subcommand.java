package dev.lissom.cli;

import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: settings, threads and an exit status. Either parser fills the fields. */
abstract class Subcommand extends WithHelp {
  static final int SUCCESS = 0;
  static final int FAULTS = 1;
  static final int WRONG_CALL = 2;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read this file instead of the nearest lissom.json.")
  @Nullable String config;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "Override a compiler option, as in runes=true. May be repeated.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many files to compile at once (default: one for each core).")
  @Nullable String threads;

  abstract int run(Host host)
      throws WrongCall, SettingsException, IOException, InterruptedException;

  /** Runs the command, and turns whatever goes wrong into a message and a status. */
  final int execute(Host host) {
    Channel err = host.err();
    try {
      return run(host);
    } catch (WrongCall e) {
      err.print("lissom: " + e.getMessage() + "\n");
      return WRONG_CALL;
    } catch (SettingsException e) {
      err.print(e.render(err.hasColor));
      return WRONG_CALL;
    } catch (IOException e) {
      err.print("lissom: Input or output failed: " + e.getMessage() + "\n");
      return FAULTS;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return FAULTS;
    } catch (RuntimeException | OutOfMemoryError e) {
      err.print(Faults.unexpected(e, null).render(null, err.hasColor));
      return FAULTS;
    }
  }

  /** Takes a flag for {@link QuickParser}; false if it is not one of this command's. */
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--config" -> config = parser.value();
      case "--option" -> overrides.add(parser.value());
      case "--threads" -> threads = parser.value();
      default -> {
        return false;
      }
    }
    return true;
  }

  boolean takePath(String path) {
    return false;
  }

  /** Whether everything that is required has been taken. */
  boolean isComplete() {
    return true;
  }

  final int threadCount() throws WrongCall {
    if (threads == null) {
      return Workers.defaultCount();
    }
    int count;
    try {
      count = Integer.parseInt(threads);
    } catch (NumberFormatException e) {
      count = 0;
    }
    if (count < 1 || count > Workers.MAX_THREADS) {
      throw new WrongCall(
          "--threads cannot be '"
              + threads
              + "'. Use a number from 1 to "
              + Workers.MAX_THREADS
              + ".");
    }
    return count;
  }

  /** The file that governs a folder: the one named, or its nearest, or the working directory's. */
  final @Nullable Path settingsFile(Host host, Path folder) throws WrongCall {
    if (config != null) {
      return host.resolve(config);
    }
    Path nearest = ProjectSettings.find(folder);
    return nearest != null ? nearest : ProjectSettings.find(host.directory());
  }

  /** The options of a settings file, with the command line's on top. */
  CompileOptions options(Host host, @Nullable Path settingsFile)
      throws WrongCall, SettingsException {
    ProjectSettings settings =
        settingsFile == null
            ? ProjectSettings.defaults(host.directory())
            : ProjectSettings.read(settingsFile, host.show(settingsFile));
    return overridden(host, settings).compilerOptions();
  }

  /** The app in a folder, or else in the working directory, with the command line's settings. */
  final Project project(Host host, @Nullable String directory)
      throws WrongCall, SettingsException, IOException {
    Path folder = directory == null ? host.directory() : host.resolve(directory);
    if (!Files.isDirectory(folder)) {
      throw new WrongCall(
          "There is no folder " + host.show(folder) + ". Name the one that holds index.html.");
    }
    Path named = config == null ? null : host.resolve(config);
    Project project =
        named == null
            ? Project.read(folder, System.getenv())
            : Project.of(folder, ProjectSettings.read(named, host.show(named)), System.getenv());
    return project.with(overridden(host, project.settings()));
  }

  private ProjectSettings overridden(Host host, ProjectSettings given)
      throws WrongCall, SettingsException {
    ProjectSettings settings = given;
    for (String override : overrides) {
      int equals = override.indexOf('=');
      if (equals < 1) {
        throw new WrongCall(
            "--option cannot be '" + override + "'. Write KEY=VALUE, as in dev=true.");
      }
      settings =
          settings.override(
              override.substring(0, equals), override.substring(equals + 1), host.directory());
    }
    return settings;
  }
}
