package dev.lissom.build.internal.packages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.SemverException;

/** What a dependency may ask for. */
final class Ranges {
  private static final Pattern RANGE = Pattern.compile("[\\s^~<>=v]*\\d[^/:]*");
  private static final Pattern ALIAS = Pattern.compile("^npm:(@?[^@]+)@");

  private Ranges() {}

  /** A range of versions, as against a tag, a path or an address. */
  static boolean isRange(String text) {
    return RANGE.matcher(text).matches();
  }

  static String withoutAlias(String text) {
    return ALIAS.matcher(text).replaceFirst("");
  }

  /** The package that is installed under this name. */
  static String target(String name, String text) {
    Matcher alias = ALIAS.matcher(text);
    return alias.find() ? alias.group(1) : name;
  }

  /** The folder or tarball that an install copies, if it is on this machine. */
  static @Nullable String copiedPath(String text) {
    if (text.startsWith("file:")) {
      return text.substring("file:".length());
    }
    return text.startsWith("./") || text.startsWith("../") ? text : null;
  }

  /** The name in {@code name@range}. */
  static String nameIn(String request) {
    int at = request.indexOf('@', 1);
    return at < 0 ? request : request.substring(0, at);
  }

  /** The range in {@code name@range}. */
  static String rangeIn(String request) {
    int at = request.indexOf('@', 1);
    return at < 0 ? "" : request.substring(at + 1);
  }

  static boolean satisfies(String version, String range) {
    try {
      Semver parsed = Semver.parse(version);
      return parsed == null || parsed.satisfies(range);
    } catch (SemverException | NumberFormatException e) {
      // pnpm is the judge of what cannot be read here.
      return false;
    }
  }
}
