package dev.lissom.build.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Finds files by the patterns of {@code import.meta.glob}. */
public final class Glob {
  private Glob() {}

  /** The files that match, in order. A pattern has forward slashes, and starts from the folder. */
  public static List<Path> find(Path folder, String pattern) throws IOException {
    int wild = 0;
    while (wild < pattern.length() && "*?[{".indexOf(pattern.charAt(wild)) < 0) {
      wild++;
    }
    int fixed = pattern.lastIndexOf('/', wild) + 1;
    Path start = folder.resolve(pattern.substring(0, fixed)).normalize();
    String rest = pattern.substring(fixed);
    int levels = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(start)) {
      collect(start, "", levels, regex(rest), found);
    }
    Collections.sort(found, Comparator.comparing(Path::toString));
    return found;
  }

  /**
   * Matches whole paths with forward slashes. A pattern starts from the folder, or with {@code **}.
   */
  public static Pattern ofPaths(Path folder, String pattern) {
    boolean isAnywhere = pattern.startsWith("**") || pattern.startsWith("/");
    String start =
        isAnywhere ? "" : Pattern.quote(folder.toString().replace(File.separatorChar, '/') + "/");
    return Pattern.compile(
        "^" + start + regex(pattern.startsWith("./") ? pattern.substring(2) : pattern) + "$");
  }

  private static void collect(
      Path folder, String path, int levels, Pattern wanted, List<Path> found) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = String.valueOf(child.getFileName());
        if (name.startsWith(".") || name.equals("node_modules")) {
          continue;
        }
        if (levels > 1 && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          collect(child, path + name + "/", levels - 1, wanted, found);
        } else if (wanted.matcher(path + name).matches() && Files.isRegularFile(child)) {
          found.add(child);
        }
      }
    }
  }

  private static Pattern regex(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (glob.startsWith("**", at)) {
        boolean isFolders = glob.startsWith("**/", at);
        regex.append(isFolders ? "(?:.*/)?" : ".*");
        at += isFolders ? 2 : 1;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[' && glob.indexOf(']', at) > at + 1) {
        int close = glob.indexOf(']', at);
        regex.append(glob.substring(at, close + 1).replace("[!", "[^"));
        at = close;
      } else if (c == '{' || (braces > 0 && (c == '}' || c == ','))) {
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        regex.append(c == '{' ? "(?:" : c == '}' ? ")" : "|");
      } else {
        regex.append(Pattern.quote(String.valueOf(c)));
      }
    }
    return Pattern.compile(regex + ")".repeat(braces));
  }
}
