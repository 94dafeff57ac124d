package dev.lissom.render.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes the document that carries props and context to the engine and to the browser alike.
 *
 * <p>A number that a double cannot hold becomes a string. If it is an integer, its path is listed
 * under {@code bigints}, so no text of the user's can be taken for a marker.
 */
public final class PageData {
  private static final int VERSION = 1;

  /** A double holds any number of this many digits. */
  private static final int SAFE_DIGITS = 15;

  /** The shortest spelling of a double never has more digits than this. */
  private static final int DOUBLE_DIGITS = 17;

  private static final int SAFE_INTEGER_BITS = 53;

  private PageData() {}

  /** The document for two JSON objects, safe to stand in a {@code <script>} element. */
  public static String write(String props, String context) throws IOException {
    if (!props.stripLeading().startsWith("{")) {
      throw new IOException("They are not an object. Pass a map, a record or a bean.");
    }
    String json =
        "{\"version\":" + VERSION + ",\"props\":" + props + ",\"context\":" + context + "}";
    return escape(mayHaveLongNumber(json) ? protectNumbers(json) : json);
  }

  /** A quick look that spares most documents the parser. Digits in strings may set it off too. */
  private static boolean mayHaveLongNumber(String json) {
    int run = 0;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if ((c >= '0' && c <= '9') || c == '.') {
        if (++run > SAFE_DIGITS) {
          return true;
        }
      } else if (run > 0) {
        if (c == 'e' || c == 'E') {
          return true;
        }
        run = 0;
      }
    }
    return false;
  }

  private static String protectNumbers(String json) throws IOException {
    StringBuilder out = new StringBuilder(json.length() + 64);
    List<Deque<Object>> bigints = new ArrayList<>();
    int copied = 0;
    try (JsonParser parser = DefaultJson.parser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        boolean isInteger = token == JsonToken.VALUE_NUMBER_INT;
        if (!token.isNumeric() || (isInteger ? isSafe(parser) : fitsDouble(parser.getText()))) {
          continue;
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        out.append(json, copied, start).append('"').append(parser.getText()).append('"');
        copied = start + parser.getTextLength();
        if (isInteger) {
          bigints.add(path(parser.getParsingContext()));
        }
      }
    }
    out.append(json, copied, json.length() - 1);
    if (!bigints.isEmpty()) {
      out.append(",\"bigints\":").append(DefaultJson.write(bigints));
    }
    return out.append('}').toString();
  }

  private static boolean isSafe(JsonParser integer) throws IOException {
    return integer.getTextLength() <= SAFE_DIGITS
        || integer.getBigIntegerValue().abs().bitLength() <= SAFE_INTEGER_BITS;
  }

  /** Whether the nearest double, written to as many digits, is the same number. */
  private static boolean fitsDouble(String text) {
    double nearest = Double.parseDouble(text);
    if (Double.isInfinite(nearest)) {
      return false;
    }
    if (text.equals(Double.toString(nearest))) {
      return true;
    }
    BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
    return exact.precision() <= DOUBLE_DIGITS
        && new BigDecimal(nearest).round(new MathContext(exact.precision())).compareTo(exact) == 0;
  }

  private static Deque<Object> path(JsonStreamContext innermost) {
    Deque<Object> path = new ArrayDeque<>();
    for (JsonStreamContext at = innermost; !at.inRoot(); at = at.getParent()) {
      path.addFirst(at.inArray() ? at.getCurrentIndex() : at.getCurrentName());
    }
    return path;
  }

  /**
   * Escapes what could end the element or a line of script, and surrogates, since one that lacks
   * its pair would not survive the page's encoding. JSON has these only inside strings.
   */
  private static String escape(String json) {
    StringBuilder out = new StringBuilder(0);
    int copied = 0;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '<' || (c >= 0x2028 && (c <= 0x2029 || Character.isSurrogate(c)))) {
        out.append(json, copied, i).append("\\u").append(HexFormat.of().toHexDigits(c));
        copied = i + 1;
      }
    }
    return copied == 0 ? json : out.append(json, copied, json.length()).toString();
  }
}
