package dev.lissom.compiler.internal.template.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** HTML's named characters. The table is searched as it is stored, so loading it costs one read. */
final class Entities {
  private Entities() {}

  /** What a name stands for; the name includes its semicolon, if one was written. */
  static @Nullable String find(String name) {
    // Most files use no others, and never load the table.
    return switch (name) {
      case "amp;" -> "&";
      case "lt;" -> "<";
      case "gt;" -> ">";
      case "quot;" -> "\"";
      case "nbsp;" -> "\u00A0";
      default -> Table.search(name.concat(" "));
    };
  }

  private static final class Table {
    private static final String LINES = load();

    private static String load() {
      try (InputStream in = Entities.class.getResourceAsStream("entities.txt")) {
        return new String(requireNonNull(in).readAllBytes(), StandardCharsets.ISO_8859_1);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** A binary search in which both bounds are always the start of a line. */
    static @Nullable String search(String prefix) {
      int low = 0;
      int high = LINES.length();
      while (low < high) {
        int start = LINES.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
        int end = LINES.indexOf('\n', start);
        String line = LINES.substring(start, end);
        if (line.startsWith(prefix)) {
          return decode(line.substring(prefix.length()).trim());
        }
        if (line.compareTo(prefix) < 0) {
          low = end + 1;
        } else {
          high = start;
        }
      }
      return null;
    }

    private static String decode(String units) {
      StringBuilder value = new StringBuilder(2);
      for (String unit : units.split(" ", -1)) {
        value.append((char) Integer.parseInt(unit, 16));
      }
      return value.toString();
    }
  }
}
