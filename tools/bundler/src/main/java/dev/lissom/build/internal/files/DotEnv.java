package dev.lissom.build.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.report.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code .env} files, whose values may refer to each other. */
public final class DotEnv {
  /** Values that each repeat the one before grow faster than any real file. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final int MAX_DEPTH = 100;

  private final Map<String, String> process;
  private final Map<String, String> written = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> expanded = new HashMap<>();
  private int depth;

  private DotEnv(Map<String, String> process) {
    this.process = process;
  }

  /**
   * The variables of a folder's files for a mode, and the process's own, which beat them.
   *
   * @throws ProblemException if a file is at fault
   */
  public static Map<String, String> load(Path folder, String mode, Map<String, String> process) {
    DotEnv env = new DotEnv(process);
    for (String name : List.of(".env", ".env.local", ".env." + mode, ".env." + mode + ".local")) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)) {
        env.read(name, TextFiles.read(file, name));
      }
    }
    return env.values();
  }

  /** Adds a file, which overrides those before it. */
  private void read(String file, String text) {
    Matcher line = Syntax.ASSIGNMENT.matcher(text.replace("\r\n", "\n").replace('\r', '\n'));
    while (line.find()) {
      written.put(line.group(1), unquoted(line.group(2).strip()));
      files.put(line.group(1), file);
    }
  }

  private Map<String, String> values() {
    Map<String, String> values = new HashMap<>(process);
    for (String name : new TreeSet<>(written.keySet())) {
      values.put(name, requireNonNull(valueOf(name)));
    }
    return values;
  }

  private @Nullable String valueOf(String name) {
    String value = process.getOrDefault(name, expanded.get(name));
    String text = written.get(name);
    if (value == null && text != null) {
      // A value that leads back to itself finds nothing there.
      expanded.put(name, "");
      value = expand(text, name);
      expanded.put(name, value);
    }
    return value;
  }

  private String expand(String text, String owner) {
    depth++;
    StringBuilder out = new StringBuilder();
    Matcher reference = Syntax.REFERENCE.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (depth > MAX_DEPTH || out.length() > MAX_LENGTH) {
        throw Problem.error(
                "env_too_large",
                "The value of `" + owner + "` is too long, or refers to too many others",
                "Write it out, or move it into a file that the app imports.")
            .in(requireNonNull(files.get(owner)))
            .raise();
      }
      boolean refers = text.charAt(at) == '$' && reference.region(at, text.length()).lookingAt();
      int close = refers && reference.group(1) != null ? closing(text, reference.end()) : -1;
      if (refers && reference.group(3) != null) {
        out.append(requireNonNullElse(valueOf(reference.group(3)), ""));
        at = reference.end();
      } else if (close >= 0) {
        String operator = reference.group(2);
        String value = requireNonNullElse(valueOf(reference.group(1)), "");
        boolean takesOther = operator.endsWith("+") != value.isEmpty();
        out.append(takesOther ? expand(text.substring(reference.end(), close), owner) : value);
        at = close + 1;
      } else {
        at += text.startsWith("\\$", at) ? 1 : 0;
        out.append(text.charAt(at++));
      }
    }
    depth--;
    return out.toString();
  }

  /** The place of the brace that ends a reference, or -1. */
  private static int closing(String text, int from) {
    int open = 1;
    for (int at = from; at < text.length(); at++) {
      open += text.startsWith("${", at) ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }

  private static String unquoted(String text) {
    char quote = text.length() < 2 ? ' ' : text.charAt(0);
    if ("\"'`".indexOf(quote) < 0 || text.charAt(text.length() - 1) != quote) {
      return text;
    }
    String inner = text.substring(1, text.length() - 1);
    return quote == '"' ? inner.replace("\\n", "\n").replace("\\r", "\r") : inner;
  }

  /** Compiled only if there is a file. A quote that is left open must not take in a secret. */
  private static final class Syntax {
    static final Pattern ASSIGNMENT =
        Pattern.compile(
            "(?md)^\\h*(?:export\\h+)?([\\w.-]+)\\h*=\\h*"
                + "((?:'[^']*'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*`)(?=\\h*(?:#|$))|[^#\\n]*)");
    static final Pattern REFERENCE =
        Pattern.compile("\\$\\{(\\w+)(:?[-+]|(?=}))|\\$([A-Za-z_]\\w*)");
  }
}
