package dev.lissom.cli;

import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works through files and folders of sources. */
abstract class SourceCommand extends CompilingCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = ".svelte, .svelte.js and .svelte.ts files, or folders of them.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "client|server",
      description = "Where the code will run (default: client).")
  @Nullable String generate;

  @Option(names = "--dev", description = "Add run-time checks and debugging information.")
  boolean dev;

  @Option(names = "--no-extensions", description = "Accept only Svelte's own language.")
  boolean noExtensions;

  @Mixin Installs installs = new Installs();
  @Mixin Deprecations deprecations = new Deprecations();

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--generate" -> generate = parser.value();
      case "--dev" -> dev = true;
      case "--no-extensions" -> noExtensions = true;
      case "--offline" -> installs.offline = true;
      case Deprecations.FLAG -> deprecations.areListed = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  final boolean takePath(String path) {
    return paths.add(path);
  }

  @Override
  boolean isComplete() {
    return !paths.isEmpty();
  }

  @Override
  CompileOptions options(Host host, @Nullable Path settingsFile)
      throws WrongCall, SettingsException {
    CompileOptions.Builder options = super.options(host, settingsFile).toBuilder();
    if (generate != null) {
      if (!generate.equals("client") && !generate.equals("server")) {
        throw new WrongCall("--generate cannot be '" + generate + "'. Use client or server.");
      }
      options.set("generate", generate);
    }
    if (dev) {
      options.dev(true);
    }
    if (noExtensions) {
      options.extensions(false);
    }
    return options.build();
  }

  final Sources sources(Host host) throws WrongCall, SettingsException {
    return sources(host, paths, new Sources(host, null));
  }
}
