package dev.lissom.build.internal.tailwind;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A glob, as in {@code .gitignore} and {@code @source}, that starts from a folder. */
final class PathPattern {
  private final String prefix;
  private final Pattern pattern;

  PathPattern(Path folder, String glob) {
    String name = folder.toString();
    prefix = name.endsWith(File.separator) ? name : name + File.separator;
    pattern = compile(glob);
  }

  static boolean isLiteral(String glob) {
    return glob.chars().noneMatch(c -> c == '*' || c == '?' || c == '{');
  }

  boolean matches(Path path) {
    String name = path.toString();
    return name.startsWith(prefix)
        && pattern
            .matcher(name.substring(prefix.length()).replace(File.separatorChar, '/'))
            .matches();
  }

  private static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      int close = c == '[' ? glob.indexOf(']', at + 2) : -1;
      if (glob.startsWith("**", at) && (at == 0 || glob.charAt(at - 1) == '/')) {
        boolean isFolders = glob.startsWith("**/", at);
        regex.append(isFolders ? "(?:.*/)?" : ".+");
        at += isFolders ? 2 : 1;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (close > 0) {
        regex.append(glob.substring(at, close + 1).replace("[!", "[^"));
        at = close;
      } else if (c == '{' || (braces > 0 && (c == ',' || c == '}'))) {
        regex.append(c == '{' ? "(?:" : c == ',' ? "|" : ")");
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      } else {
        char literal = c == '\\' && at + 1 < glob.length() ? glob.charAt(++at) : c;
        regex
            .append(literal > 127 || Character.isLetterOrDigit(literal) ? "" : "\\")
            .append(literal);
      }
    }
    try {
      return Pattern.compile(regex.toString());
    } catch (PatternSyntaxException e) {
      return Pattern.compile(glob, Pattern.LITERAL);
    }
  }
}
