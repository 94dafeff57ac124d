package dev.lissom.dev.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The answer to a request. */
public sealed interface Resource {
  String SCRIPT = "text/javascript; charset=utf-8";
  String STYLE = "text/css; charset=utf-8";
  String PAGE = "text/html; charset=utf-8";

  /** A file as it is on disk; its name gives its type. */
  record OnDisk(Path file) implements Resource {}

  /**
   * Something made in memory.
   *
   * @param type a media type, or null to go by the name in the address
   * @param isImmutable whether its address will never give anything else
   */
  record Made(@Nullable String type, ByteBuffer body, boolean isImmutable) implements Resource {}

  /** Something that exists, but has faults. */
  record Broken(String reason) implements Resource {}

  static Resource text(String type, String text) {
    return new Made(type, ByteBuffer.wrap(text.getBytes(UTF_8)), /* isImmutable= */ false);
  }
}
