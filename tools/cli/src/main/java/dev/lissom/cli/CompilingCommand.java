package dev.lissom.cli;

import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs the compiler, and so takes its options and a number of threads. */
abstract class CompilingCommand extends ProjectCommand {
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

  @Override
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

  @Override
  final ProjectSettings overridden(Host host, ProjectSettings given)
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

  /** Finds the sources of every path, each with the options of the project that it is in. */
  final Sources sources(Host host, List<String> paths, Sources sources)
      throws WrongCall, SettingsException {
    Map<@Nullable Path, CompileOptions> projects = new HashMap<>();
    for (String given : paths) {
      Path path = host.resolve(given);
      if (takesScripts() && TypeChecks.isScript(path)) {
        continue;
      }
      Path settingsFile = settingsFile(host, path);
      CompileOptions options = projects.get(settingsFile);
      if (options == null) {
        options = options(host, settingsFile);
        projects.put(settingsFile, options);
      }
      sources.add(path, options);
    }
    if (sources.inputs().isEmpty() && sources.unreadable().isEmpty() && !takesScripts()) {
      throw new WrongCall(
          "There is no .svelte, .svelte.js or .svelte.ts file in "
              + String.join(", ", paths)
              + ". Name the folder that holds the components.");
    }
    return sources;
  }

  /** Whether it has work for scripts that the compiler does not read. */
  boolean takesScripts() {
    return false;
  }
}
