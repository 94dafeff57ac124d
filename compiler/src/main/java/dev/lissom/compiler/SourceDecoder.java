package dev.lissom.compiler;

import dev.lissom.compiler.internal.diagnostic.EncodingCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.source.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns bytes into text, and refuses those that a lenient decoder would replace. */
final class SourceDecoder {
  private SourceDecoder() {}

  static String decode(byte[] bytes, String filename) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw unsupported("UTF-32", filename);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16LE, filename);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16BE, filename);
    }
    if (isUnmarkedUtf16(bytes)) {
      throw unsupported("UTF-16 without a byte-order mark", filename);
    }
    int from = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    // The lenient decoder is far quicker, and it can only have erred where it left this mark.
    String text = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
    return text.indexOf(0xFFFD) < 0
        ? text
        : strictly(bytes, from, StandardCharsets.UTF_8, filename);
  }

  private static String strictly(byte[] bytes, int from, Charset charset, String filename) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, /* endOfInput= */ true);
    String text = out.flip().toString();
    if (result.isError()) {
      int at = in.position();
      String found =
          HexFormat.ofDelimiter(" ")
              .withPrefix("0x")
              .withUpperCase()
              .formatHex(bytes, at, at + result.length());
      Fault fault =
          EncodingCode.ENCODING_INVALID.at(
              text.length(), text.length(), charset.name(), found + " at byte " + at);
      throw Findings.toException(fault, filename, new Source(text));
    }
    return text;
  }

  /** ASCII in UTF-16 is also valid UTF-8, in which every other character is NUL. */
  private static boolean isUnmarkedUtf16(byte[] bytes) {
    return bytes.length >= 4
        && (bytes[0] == 0) == (bytes[2] == 0)
        && (bytes[1] == 0) == (bytes[3] == 0)
        && (bytes[0] == 0) != (bytes[1] == 0);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static CompileException unsupported(String encoding, String filename) {
    Fault fault = EncodingCode.ENCODING_UNSUPPORTED.at(0, 0, encoding);
    return Findings.toException(fault, filename, new Source(""));
  }
}
