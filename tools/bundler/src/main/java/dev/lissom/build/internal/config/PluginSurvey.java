package dev.lissom.build.internal.config;

import dev.lissom.build.internal.report.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sorts a config's plugins into those that are run, left out, or missed. */
final class PluginSurvey {
  private static final List<String> PAGE_HOOKS =
      List.of("resolveId", "load", "transform", "transformIndexHtml");
  private static final List<String> PREPROCESSOR_HOOKS = List.of("markup", "script", "style");

  /** They run in a build alone. */
  private static final List<String> OUTPUT_HOOKS = List.of("renderChunk", "generateBundle");

  /** They work on the folder or answer requests, and are never run. */
  private static final List<String> LACKED_BY_BUILD = List.of("writeBundle", "closeBundle");

  private static final List<String> LACKED_BY_DEV = List.of("configureServer");

  /** A plugin with no other keys has done its work once the config is read. */
  private static final Set<String> OF_CONFIG =
      Set.of("name", "config", "apply", "enforce", Values.FROM);

  /** What goes by one name: a package may give many plugins. */
  private static final class Named {
    final ConfigFile file;
    final String key;
    final Set<String> keys = new HashSet<>();
    @Nullable String failure;

    Named(ConfigFile file, String key) {
      this.file = file;
      this.key = key;
    }
  }

  private final Map<String, Named> plugins = new LinkedHashMap<>();
  private final Set<String> hooks = new TreeSet<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();

  /** Takes what stands under a key of a file. */
  void add(ConfigFile file, String key, Map<?, ?> facts) {
    String name = "";
    for (String part : List.of("name", Values.FROM, Values.PACKAGE)) {
      name = facts.get(part) instanceof String text ? text : name;
    }
    Named plugin = plugins.computeIfAbsent(name, absent -> new Named(file, key));
    facts.keySet().forEach(part -> plugin.keys.add(String.valueOf(part)));
    if (key.equals("preprocess") && PREPROCESSOR_HOOKS.stream().anyMatch(facts::containsKey)) {
      plugin.keys.add("transform");
    }
    if (facts.get(Values.FAILURE) instanceof String failure) {
      plugin.failure = failure.lines().findFirst().orElse("");
    }
  }

  /** Notes work that the page needs, and that Lissom does not do. */
  void miss(Problem error) {
    errors.add(error);
  }

  ConfigPlugins finish(ConfigPlugins.Origin origin, List<Problem> warnings) {
    plugins.forEach((name, plugin) -> judge(name, plugin, origin.isServing(), warnings));
    return new ConfigPlugins(hooks, leftOut, errors, origin);
  }

  private void judge(String name, Named plugin, boolean isServing, List<Problem> warnings) {
    String subject = name.isEmpty() ? "One of these" : "`" + name + "`";
    List<String> own = PAGE_HOOKS.stream().filter(plugin.keys::contains).toList();
    List<String> late = OUTPUT_HOOKS.stream().filter(plugin.keys::contains).toList();
    String need = plugin.keys.contains(Values.PACKAGE) ? ToolPackages.neededFor(name) : null;
    if (plugin.failure != null && (!own.isEmpty() || plugin.keys.contains(Values.HAS_HOOKS))) {
      String message = subject + " shapes the page, and cannot run here: " + plugin.failure;
      errors.add(placed(missed(message, "Do its work in a step before the build."), name, plugin));
    } else if (need != null) {
      String message = subject + " is a plugin that the page needs, and that Lissom cannot run";
      errors.add(placed(missed(message, need), name, plugin));
    } else if (!own.isEmpty() || (!late.isEmpty() && plugin.failure == null)) {
      hooks.addAll(own);
      hooks.addAll(isServing ? List.of() : late);
      for (String hook : isServing ? LACKED_BY_DEV : LACKED_BY_BUILD) {
        if (plugin.keys.contains(hook)) {
          String message = subject + " is run without its hook `" + hook + "`";
          Problem warning =
              Problem.warning("needs_node", message, "Do that work in a step of its own.");
          warnings.add(placed(warning.advisory(), name, plugin));
        }
      }
    } else if (!OF_CONFIG.containsAll(plugin.keys)) {
      if (!name.isEmpty()) {
        leftOut.add(name);
      }
      Problem warning =
          Problem.warning(
              "needs_node",
              subject
                  + " is a plugin that Lissom does not run, so the app is built without it"
                  + (plugin.failure == null ? "" : ": " + plugin.failure),
              "Do its work in a step before or after the build. " + ConfigPlugins.WAY_OUT);
      warnings.add(placed(warning, name, plugin));
    }
  }

  private static Problem missed(String message, String fix) {
    return Problem.error("needs_node", message, fix + " " + ConfigPlugins.WAY_OUT);
  }

  private static Problem placed(Problem problem, String name, Named plugin) {
    return name.isEmpty()
        ? plugin.file.atKey(problem, plugin.key)
        : plugin.file.atText(problem, name);
  }
}
