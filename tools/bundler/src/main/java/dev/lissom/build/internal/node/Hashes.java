package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** The hashes of Node's {@code crypto}. */
final class Hashes {
  private Hashes() {}

  /** Each part is text after a {@code t}, or bytes after a {@code b}. */
  static String hex(String algorithm, List<String> parts) throws IOException {
    String name = algorithm.toUpperCase(Locale.ROOT);
    boolean lacksDash = name.startsWith("SHA") && !name.contains("-");
    try {
      MessageDigest digest =
          MessageDigest.getInstance(lacksDash ? "SHA-" + name.substring(3) : name);
      for (String part : parts) {
        digest.update(part.substring(1).getBytes(part.startsWith("t") ? UTF_8 : ISO_8859_1));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("There is no hash `" + algorithm + "`", e);
    }
  }
}
