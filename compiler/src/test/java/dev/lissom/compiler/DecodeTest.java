package dev.lissom.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  private static final String TEXT = "<p>é 日本 😀 \uFFFD</p>\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChoosesTheEncoding(String encoding) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));

    assertThat(Lissom.decode(bytes, "A.svelte")).isEqualTo(TEXT);
  }

  @Test
  void withoutAMarkItIsUtf8() {
    assertThat(Lissom.decode(TEXT.getBytes(UTF_8), "A.svelte")).isEqualTo(TEXT);
    assertThat(Lissom.decode(new byte[0], "A.svelte")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "610a63e920, A.svelte:2:2: error encoding_invalid: This is not valid UTF-8: 0xE9 at byte 3",
    "61e697, A.svelte:1:2: error encoding_invalid: This is not valid UTF-8: 0xE6 0x97 at byte 1",
    "fffe610062, A.svelte:1:2: error encoding_invalid: This is not valid UTF-16LE",
    "feff0061dc00, A.svelte:1:2: error encoding_invalid: This is not valid UTF-16BE",
    "3c007000, A.svelte:1:1: error encoding_unsupported: The file is in UTF-16 without",
    "fffe00003c000000, A.svelte:1:1: error encoding_unsupported: The file is in UTF-32"
  })
  void otherBytesAreRefusedByNameAndPlace(String hex, String message) {
    assertThatThrownBy(() -> Lissom.decode(HexFormat.of().parseHex(hex), "A.svelte"))
        .isInstanceOf(CompileException.class)
        .hasMessageStartingWith(message);
  }
}
