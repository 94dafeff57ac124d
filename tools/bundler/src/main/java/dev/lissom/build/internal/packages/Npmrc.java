package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of an {@code .npmrc}, with no variable filled in. */
record Npmrc(Path file, int line, String key, String value) {
  static final String NAME = ".npmrc";

  static List<Npmrc> read(Path file) throws PackageException {
    List<Npmrc> settings = new ArrayList<>();
    int number = 0;
    for (String line : Texts.read(file).split("\\R", -1)) {
      number++;
      int equals = line.indexOf('=');
      if (equals > 0 && !line.strip().matches("[#;].*")) {
        String key = plain(line.substring(0, equals));
        settings.add(new Npmrc(file, number, key, plain(line.substring(equals + 1))));
      }
    }
    return settings;
  }

  /** Where a message says it is. */
  String place() {
    return "Line " + line + " of " + NAME;
  }

  /** Without its quotes, or else without a comment. */
  private static String plain(String text) {
    String stripped = text.strip();
    Matcher quoted = Pattern.compile("([\"'])(.*)\\1\\s*(?:[#;].*)?").matcher(stripped);
    return quoted.matches() ? quoted.group(2) : stripped.replaceFirst("\\s+[#;].*", "");
  }
}
