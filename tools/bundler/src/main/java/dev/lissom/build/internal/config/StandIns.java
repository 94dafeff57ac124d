package dev.lissom.build.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.JsonText;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives a config's imports the modules that stand in for Vite and for the packages of tools. */
final class StandIns {
  /** {@code loadEnv} asks for variables as a module, so that it works in any host. */
  private static final String VARIABLES = "lissom-variables+";

  /** A folder that is not there. What imports from it gets a plugin's own package. */
  private static final String REAL = "/(real)/";

  /** The packages of plugins that are run. A config goes on without them. */
  final Set<String> pluginPackages = ConcurrentHashMap.newKeySet();

  /** The packages that the user's modules have imported, and that are run. */
  final Set<String> realPackages = ConcurrentHashMap.newKeySet();

  private final Configs.Variables envFiles;

  StandIns(Configs.Variables envFiles) {
    this.envFiles = envFiles;
  }

  /** The source of a module, or null for the real package. */
  @Nullable String forConfig(String specifier, String importer) {
    if (specifier.startsWith(VARIABLES)) {
      String[] parts = specifier.split("\\+", -1);
      Path folder = Path.of(URLDecoder.decode(parts[1], UTF_8));
      return "module.exports = "
          + JsonText.of(envFiles.load(folder, URLDecoder.decode(parts[2], UTF_8)));
    }
    if (ToolPackages.isVite(specifier)) {
      return "module.exports = require('lissom:config').vite;";
    }
    if (importer.contains("/node_modules/") || importer.contains(REAL)) {
      return null;
    }
    if (!ToolPackages.contains(specifier)) {
      realPackages.add(specifier);
      return null;
    }
    if (!ToolPackages.isRun(specifier)) {
      return made("noted", specifier);
    }
    if (ToolPackages.isForPolyfills(specifier)) {
      return made("polyfills", specifier);
    }
    pluginPackages.add(specifier);
    String folder = importer.substring(0, importer.lastIndexOf('/'));
    return made("pluginPackage", specifier, folder + REAL + "index.js");
  }

  /** For the PostCSS plugins that a config holds, which are then wanted themselves. */
  @Nullable String forPostcss(String specifier, String importer) {
    if (ToolPackages.isRun(specifier) && !importer.contains("/node_modules/")) {
      return made("noted", specifier);
    }
    return ToolPackages.isForPostcss(specifier) ? null : forConfig(specifier, importer);
  }

  private static String made(String function, String... arguments) {
    return "module.exports = require('lissom:config').%s(...%s);"
        .formatted(function, JsonText.of(List.of(arguments)));
  }
}
