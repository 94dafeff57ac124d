package dev.lissom.build.internal.project;

import dev.lissom.build.internal.files.DotEnv;
import dev.lissom.build.internal.json.Json;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads {@code .env} files by Vite's rules. */
public final class EnvFiles {
  private static final String PREFIX = "import.meta.env.";

  private EnvFiles() {}

  /** The value of {@code import.meta.env}; the mode is "development" or "production". */
  public static SortedMap<String, Object> importMetaEnv(
      Project project, String mode, boolean isServer) {
    SortedMap<String, Object> env = new TreeMap<>(exposed(project, mode));
    env.put("BASE_URL", project.app().base());
    env.put("MODE", project.mode(mode));
    env.put("DEV", mode.equals("development"));
    env.put("PROD", mode.equals("production"));
    env.put("SSR", isServer);
    project.app().defines().forEach((name, code) -> addDefined(env, name, code));
    return env;
  }

  /** A key of it that the settings define shows in the whole object too, if it is JSON. */
  private static void addDefined(Map<String, Object> env, String name, String code) {
    try {
      Object value = name.startsWith(PREFIX) ? Json.parse(code) : null;
      if (value != null) {
        env.put(name.substring(PREFIX.length()), value);
      }
    } catch (IOException notJson) {
      // It is still replaced where it is spelled out.
    }
  }

  /** The variables that may reach the browser. The process's own beat those of any file. */
  public static SortedMap<String, String> exposed(Project project, String mode) {
    Map<String, String> all =
        DotEnv.load(project.envFolder(), project.mode(mode), project.variables());
    SortedMap<String, String> exposed = new TreeMap<>();
    for (Map.Entry<String, String> variable : all.entrySet()) {
      for (String prefix : project.app().envPrefixes()) {
        if (variable.getKey().startsWith(prefix)) {
          exposed.put(variable.getKey(), variable.getValue());
        }
      }
    }
    return exposed;
  }
}
