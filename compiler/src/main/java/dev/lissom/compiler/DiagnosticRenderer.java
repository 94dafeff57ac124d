package dev.lissom.compiler;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lays a diagnostic out as text. Columns count from 1 here, as editors count them. */
final class DiagnosticRenderer {
  /** The most that is shown of a long line, and how much of that comes before the span. */
  private static final int WINDOW = 120;

  private static final int LEAD = 40;

  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String CYAN = "36";

  private final Diagnostic diagnostic;
  private final boolean color;
  private final boolean isError;
  private final StringBuilder out = new StringBuilder();

  DiagnosticRenderer(Diagnostic diagnostic, boolean color) {
    this.diagnostic = diagnostic;
    this.color = color;
    isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  String oneLine() {
    heading(diagnostic.start());
    return out.append(". ").append(printable(diagnostic.fix())).toString();
  }

  String render(@Nullable String source) {
    Diagnostic.Position start = diagnostic.start();
    Diagnostic.Position end = diagnostic.end();
    if (source != null && start != null && end != null) {
      String text = source.startsWith("\uFEFF") ? source.substring(1) : source;
      Diagnostic.Position shown = asEditorsCount(text, start);
      heading(shown);
      out.append('\n');
      excerpt(text, shown, end);
    } else {
      heading(start);
      out.append('\n');
    }
    paint(CYAN, "  fix: ");
    return out.append(printable(diagnostic.fix())).append('\n').toString();
  }

  /** To Svelte, a file whose lines end in a lone carriage return is all one line. */
  private static Diagnostic.Position asEditorsCount(String source, Diagnostic.Position place) {
    if (place.line() > 1) {
      return place;
    }
    int at = place.character();
    int line = 1;
    int lineStart = 0;
    for (int i = source.indexOf('\r'); i >= 0 && i < at; i = source.indexOf('\r', i + 1)) {
      if (!source.startsWith("\n", i + 1)) {
        line++;
        lineStart = i + 1;
      }
    }
    return new Diagnostic.Position(line, at - lineStart, at);
  }

  private void heading(Diagnostic.@Nullable Position start) {
    String file = diagnostic.file();
    String place = file == null ? "" : printable(file) + ":";
    if (start != null) {
      place += start.line() + ":" + (start.column() + 1) + ":";
    }
    if (!place.isEmpty()) {
      paint(BOLD, place);
      out.append(' ');
    }
    paint(accent(), (isError ? "error " : "warning ") + diagnostic.code() + ":");
    out.append(' ').append(printable(diagnostic.message()));
  }

  private void excerpt(String source, Diagnostic.Position start, Diagnostic.Position end) {
    int at = start.character();
    int lineStart = at - start.column();
    if (lineStart < 0 || at > source.length()) {
      return;
    }
    int from = boundary(source, start.column() > WINDOW - LEAD ? at - LEAD : lineStart);
    int to = at;
    while (to < from + WINDOW && !endsLine(source, to)) {
      to++;
    }
    to = Math.max(at, boundary(source, to));
    int spanEnd = Math.max(at, Math.min(end.character(), to));
    String before = (from > lineStart ? "..." : "") + printable(source.substring(from, at));
    String span = printable(source.substring(at, spanEnd));
    String after = printable(source.substring(spanEnd, to)) + (endsLine(source, to) ? "" : "...");

    String number = "  " + start.line();
    paint(FAINT, number + " | ");
    out.append(before).append(span).append(after).append('\n');
    paint(FAINT, " ".repeat(number.length()) + " | ");
    out.append(" ".repeat(width(before)));
    paint(accent(), "^".repeat(Math.max(1, width(span))));
    out.append('\n');
  }

  private static boolean endsLine(String source, int index) {
    return index == source.length() || source.charAt(index) == '\n' || source.charAt(index) == '\r';
  }

  /** Steps back where an index would split a surrogate pair. */
  private static int boundary(String source, int index) {
    boolean splits =
        index > 0
            && index < source.length()
            && Character.isSurrogatePair(source.charAt(index - 1), source.charAt(index));
    return splits ? index - 1 : index;
  }

  /** Keeps users' text from steering the terminal, or from reordering what is shown. */
  private static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        shown.append("  ");
      } else if (c == '\n' || c == '\r') {
        shown.append(' ');
      } else if (Character.isISOControl(c) || setsDirection(c)) {
        shown.append("<U+").append(Integer.toHexString(0x10000 | c).toUpperCase(Locale.ROOT), 1, 5);
        shown.append('>');
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  private static boolean setsDirection(char c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  /** The cells that a terminal gives the text. */
  private static int width(String text) {
    int width = 0;
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int type = Character.getType(c);
      if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
        width += isWide(c) ? 2 : 1;
      }
    }
    return width;
  }

  /** The main blocks of East Asian scripts and of emoji. */
  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }

  private String accent() {
    return isError ? "1;31" : "1;33";
  }

  private void paint(String style, String text) {
    if (color) {
      out.append("\033[").append(style).append('m').append(text).append("\033[0m");
    } else {
      out.append(text);
    }
  }
}
