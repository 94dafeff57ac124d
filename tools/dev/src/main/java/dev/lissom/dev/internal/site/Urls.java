package dev.lissom.dev.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes names into addresses. */
public final class Urls {
  private static final String PLAIN = "/-._~@";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Urls() {}

  /** Encodes all that could mean something in a URL, or in the HTML, CSS or script around one. */
  public static String encodePath(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte unit : path.getBytes(UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || PLAIN.indexOf(unit) >= 0)) {
        encoded.append((char) unit);
      } else {
        encoded.append('%').append(HEX.toHexDigits(unit));
      }
    }
    return encoded.toString();
  }

  /** Where a local server puts an app whose base may be relative, or on another host. */
  public static String pathOfBase(String base) {
    int host = base.indexOf("//");
    if (host >= 0 && base.indexOf('/') == host) {
      return base.substring(base.indexOf('/', host + 2));
    }
    return base.startsWith("/") ? base : "/";
  }

  /** Decodes a path, in which a plus sign is itself; null if it is malformed. */
  public static @Nullable String decodePath(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
