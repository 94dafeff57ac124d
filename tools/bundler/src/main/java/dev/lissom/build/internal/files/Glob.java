package dev.lissom.build.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds files by patterns, which have forward slashes and may hold {@code *}, {@code **}, {@code
 * ?}, {@code [a-z]}, {@code {a,b}} and groups such as {@code (a|b)} and {@code !(a)}.
 */
public final class Glob {
  /**
   * How a search goes.
   *
   * @param isExhaustive whether wildcards match hidden files and {@code node_modules} too
   */
  public record Options(boolean isCaseSensitive, boolean isExhaustive) {
    public static final Options USUAL = new Options(true, false);
  }

  private final Pattern wanted;
  private final String pattern;
  private final Options options;
  private final Set<Path> ancestors = new HashSet<>();
  private final List<Path> found = new ArrayList<>();

  private Glob(String pattern, Options options) {
    this.pattern = pattern;
    this.options = options;
    wanted = regex(pattern, options.isCaseSensitive);
  }

  /**
   * The files that match, in order. The pattern starts from the folder.
   *
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public static List<Path> find(Path folder, String pattern, Options options) throws IOException {
    int fixed = fixedLength(pattern);
    Path start = folder.resolve(pattern.substring(0, fixed).replace("\\", "")).normalize();
    String rest = pattern.substring(fixed);
    Glob glob = new Glob(rest, options);
    if (Files.isDirectory(start)) {
      glob.collect(start, "", rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length);
    }
    Collections.sort(glob.found, Comparator.comparing(Path::toString));
    return glob.found;
  }

  /** Whether a pattern that starts from the folder matches the file, hidden or not. */
  public static boolean matches(Path folder, String pattern, Path file, Options options) {
    int fixed = fixedLength(pattern);
    Path start = folder.resolve(pattern.substring(0, fixed).replace("\\", "")).normalize();
    return file.startsWith(start)
        && regex(pattern.substring(fixed), options.isCaseSensitive)
            .matcher(start.relativize(file).toString().replace(File.separatorChar, '/'))
            .matches();
  }

  /**
   * Matches whole paths with forward slashes. A pattern starts from the folder, or with {@code **}.
   */
  public static Pattern ofPaths(Path folder, String pattern) {
    boolean isAnywhere = pattern.startsWith("**") || pattern.startsWith("/");
    String start =
        isAnywhere ? "" : Pattern.quote(folder.toString().replace(File.separatorChar, '/') + "/");
    return Pattern.compile(
        "^" + start + translate(pattern.startsWith("./") ? pattern.substring(2) : pattern) + "$");
  }

  /** A pattern that matches this text alone. */
  public static String literal(String text) {
    return text.replaceAll("[*?\\[\\]{}()|!+@\\\\]", "\\\\$0");
  }

  /** The length of the folders before the first wildcard. */
  private static int fixedLength(String pattern) {
    int wild = 0;
    while (wild < pattern.length()
        && "*?[{".indexOf(pattern.charAt(wild)) < 0
        && !isGroup(pattern, wild)) {
      wild += pattern.charAt(wild) == '\\' ? 2 : 1;
    }
    return pattern.lastIndexOf('/', wild) + 1;
  }

  private void collect(Path folder, String path, int levels) throws IOException {
    // A link may lead back up.
    Path real = folder.toRealPath();
    if (!ancestors.add(real)) {
      return;
    }
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = String.valueOf(child.getFileName());
        if (isPassedOver(name)) {
          continue;
        }
        if (levels > 1 && Files.isDirectory(child)) {
          collect(child, path + name + "/", levels - 1);
        } else if (wanted.matcher(path + name).matches() && Files.isRegularFile(child)) {
          found.add(child);
        }
      }
    }
    ancestors.remove(real);
  }

  private boolean isPassedOver(String name) {
    return !options.isExhaustive
        && (name.equals("node_modules")
            || (name.startsWith(".") && !("/" + pattern).contains("/.")));
  }

  /** Brackets with no choice in them and no sign before them are part of a name. */
  private static boolean isGroup(String glob, int at) {
    int close = glob.charAt(at) == '(' ? glob.indexOf(')', at) : -1;
    return close >= 0
        && (glob.substring(at, close).contains("|")
            || (at > 0 && "?*+@!".indexOf(glob.charAt(at - 1)) >= 0));
  }

  private static Pattern regex(String glob, boolean isCaseSensitive) {
    return Pattern.compile(translate(glob), isCaseSensitive ? 0 : Pattern.CASE_INSENSITIVE);
  }

  private static String translate(String glob) {
    StringBuilder regex = new StringBuilder();
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      boolean hasSign = "?*+@!".indexOf(c) >= 0 && at + 1 < glob.length() && isGroup(glob, at + 1);
      if (hasSign || c == '{' || isGroup(glob, at)) {
        List<String> choices = new ArrayList<>();
        at = choices(glob, hasSign ? at + 1 : at, choices);
        String group = "(?:" + String.join("|", choices) + ")";
        if (c == '!') {
          String rest = translate(glob.substring(at + 1));
          return regex + "(?!" + group + rest + "$)[^/]*" + rest;
        }
        regex.append(group).append(hasSign && c != '@' ? String.valueOf(c) : "");
      } else if (glob.startsWith("**", at)) {
        boolean isFolders = glob.startsWith("**/", at);
        regex.append(isFolders ? "(?:.*/)?" : ".*");
        at += isFolders ? 2 : 1;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[' && glob.indexOf(']', at) > at + 1) {
        int close = glob.indexOf(']', at);
        regex.append(glob.substring(at, close + 1).replace("[!", "[^"));
        at = close;
      } else {
        at += c == '\\' && at + 1 < glob.length() ? 1 : 0;
        regex.append(Pattern.quote(String.valueOf(glob.charAt(at))));
      }
    }
    return regex.toString();
  }

  /** Adds the choices in the brackets that open here, and returns the place where they close. */
  private static int choices(String glob, int open, List<String> choices) {
    char separator = glob.charAt(open) == '{' ? ',' : '|';
    int start = open + 1;
    int depth = 0;
    for (int at = start; at < glob.length(); at++) {
      char c = glob.charAt(at);
      depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      if (depth < 0 || (depth == 0 && c == separator)) {
        choices.add(translate(glob.substring(start, at)));
        start = at + 1;
      }
      if (depth < 0) {
        return at;
      }
    }
    throw new IllegalArgumentException("A bracket is not closed");
  }
}
