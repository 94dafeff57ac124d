package dev.lissom.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/**
 * Hashes the script in which Svelte hands {@code hydratable} values to the browser. Svelte's own
 * hash is right only where Node's {@code Buffer} exists.
 */
public final class ScriptHashes {
  /** Svelte puts it first, and starts a component's own head with a comment. */
  private static final String OPENING = "\n\t\t<script>";

  private ScriptHashes() {}

  /** The sources for a Content Security Policy; none if the script is absent or has a nonce. */
  public static List<String> of(String head) {
    if (!head.startsWith(OPENING)) {
      return List.of();
    }
    String script = head.substring(OPENING.length(), head.indexOf("</script>"));
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return List.of("sha256-" + Base64.getEncoder().encodeToString(hash));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
