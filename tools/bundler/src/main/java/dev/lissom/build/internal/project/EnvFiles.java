package dev.lissom.build.internal.project;

import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    Map<String, String> all = load(project.envFolder(), project.mode(mode), project.variables());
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

  static Map<String, String> load(Path folder, String mode, Map<String, String> process) {
    Map<String, String> all = new HashMap<>(process);
    String ending = "." + mode;
    for (String name : List.of(".env", ".env.local", ".env" + ending, ".env" + ending + ".local")) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)) {
        Matcher line = Syntax.ASSIGNMENT.matcher(TextFiles.read(file, name).replace("\r\n", "\n"));
        while (line.find()) {
          if (!process.containsKey(line.group(1))) {
            all.put(line.group(1), value(line.group(2).trim(), all));
          }
        }
      }
    }
    return all;
  }

  private static String value(String written, Map<String, String> known) {
    String text = written;
    char quote = text.length() < 2 ? ' ' : text.charAt(0);
    if ("\"'`".indexOf(quote) >= 0 && text.charAt(text.length() - 1) == quote) {
      text = text.substring(1, text.length() - 1);
      text = quote == '"' ? text.replace("\\n", "\n").replace("\\r", "\r") : text;
    }
    Matcher reference = Syntax.REFERENCE.matcher(text);
    StringBuilder expanded = new StringBuilder();
    while (reference.find()) {
      String name = reference.group(1) != null ? reference.group(1) : reference.group(3);
      String found = name == null ? "$" : known.getOrDefault(name, "");
      boolean usesDefault = found.isEmpty() && reference.group(2) != null;
      reference.appendReplacement(
          expanded, Matcher.quoteReplacement(usesDefault ? reference.group(2) : found));
    }
    return reference.appendTail(expanded).toString();
  }

  /** Compiled only if there is a file. */
  private static final class Syntax {
    static final Pattern ASSIGNMENT =
        Pattern.compile(
            "(?m)^[ \\t]*(?:export[ \\t]+)?([\\w.-]+)[ \\t]*=[ \\t]*"
                + "('[^']*'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*`|[^#\\n]*)");
    static final Pattern REFERENCE =
        Pattern.compile("\\\\\\$|\\$\\{(\\w+)(?::?-([^}]*))?}|\\$([A-Za-z_]\\w*)");
  }
}
