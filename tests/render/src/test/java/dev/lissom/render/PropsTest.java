package dev.lissom.render;

import static dev.lissom.render.Bundles.failureOf;
import static dev.lissom.render.Bundles.html;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.render.RenderException.Reason;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class PropsTest {
  record Order(long orderId, @JsonProperty("on") LocalDate day, Optional<String> note) {}

  public static final class Bean {
    public int getSize() {
      return 3;
    }
  }

  private static ServerBundle bundle;
  private static Renderer renderer;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    bundle =
        new Bundles(folder)
            .component(
                "Show",
                """
                <script>
                  let { value } = $props();
                  const shown = JSON.stringify(value, (_, v) => typeof v === 'bigint' ? v + 'n' : v);
                </script>
                {@html shown}
                """)
            .component(
                "Text", "<script>let { text } = $props();</script><p title={text}>{text}</p>")
            .bundle();
    renderer = Renderer.builder(bundle).engines(1).build();
  }

  @AfterAll
  static void stop() {
    renderer.close();
  }

  @Test
  void recordsBeansAndCollections() {
    assertThat(seen(new Order(7, LocalDate.of(2026, 2, 3), Optional.empty())))
        .isEqualTo("{\"orderId\":7,\"on\":\"2026-02-03\",\"note\":null}");
    assertThat(seen(List.of(new Bean(), Set.of(true), new int[] {1})))
        .isEqualTo("[{\"size\":3},[true],[1]]");
  }

  @Test
  void datesKeepTheirOffsetAndNanoseconds() {
    String time = "2026-02-03T04:05:06.123456789+05:30";

    assertThat(seen(OffsetDateTime.parse(time))).isEqualTo('"' + time + '"');
    assertThat(seen(Instant.EPOCH)).isEqualTo("\"1970-01-01T00:00:00Z\"");
  }

  @Test
  void integersAreNeverRounded() {
    long safe = (1L << 53) - 1;

    assertThat(seen(List.of(safe, -safe, safe + 1, -safe - 1, Long.MIN_VALUE)))
        .isEqualTo(
            "[9007199254740991,-9007199254740991,\"9007199254740992n\",\"-9007199254740992n\","
                + "\"-9223372036854775808n\"]");
    assertThat(seen(Map.of("__proto__", List.of(0, Map.of("</a.b", BigInteger.TEN.pow(1100))))))
        .isEqualTo("{\"__proto__\":[0,{\"</a.b\":\"1" + "0".repeat(1100) + "n\"}]}");
    assertThat(seen("9007199254740993")).isEqualTo("\"9007199254740993\"");
  }

  @Test
  void numbersFarIntoALongDocumentAreFoundToo() {
    String padding = "x".repeat(100_000);

    assertThat(
            seen(List.of(padding, Long.MAX_VALUE, padding, Long.MAX_VALUE - 1))
                .replace(padding, ""))
        .isEqualTo("[\"\",\"9223372036854775807n\",\"\",\"9223372036854775806n\"]");
  }

  @Test
  void decimalsAreNeverRounded() {
    assertThat(seen(new BigDecimal("19.90"))).isEqualTo("19.9");
    for (String digits :
        List.of("0.12345678901234567891", "1E+400", "1E-400", "9007199254740993.0")) {
      assertThat(seen(new BigDecimal(digits))).isEqualTo('"' + digits + '"');
    }
  }

  @Test
  void everyFiniteDoubleStaysTheSameNumber() {
    double[] numbers =
        new Random(1)
            .longs(500)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();

    String[] seen = seen(numbers).replaceAll("[\\[\\]]", "").split(",", -1);

    assertThat(Arrays.stream(seen).mapToDouble(Double::parseDouble).toArray()).isEqualTo(numbers);
  }

  @Test
  void hostileTextStaysText() throws IOException {
    for (String text :
        List.of(
            "</script><script>alert(1)</script>",
            "<!--<script>",
            "\u2028\u2029",
            "\"'`${x}\\",
            "\0\n\ud800 😀")) {
      Rendered page = renderer.render("Text", Map.of("text", text));

      String content = text.replace("<", "&lt;");
      String attribute = content.replace("\"", "&quot;");
      assertThat(html(page)).isEqualTo("<p title=\"" + attribute + "\">" + content + "</p>");
      assertThat(page.data()).doesNotContain("<", "\u2028", "\u2029");
      String sent = new String(page.data().getBytes(UTF_8), UTF_8);
      assertThat(new ObjectMapper().readTree(sent).at("/props/text").asText()).isEqualTo(text);
    }
    assertThat(seen(1)).isEqualTo("1");
  }

  @Test
  void takesAMapperOfJackson3() {
    JsonMapper mapper =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
    Order order = new Order(Long.MAX_VALUE, LocalDate.of(2026, 2, 3), Optional.of("x"));

    try (Renderer own =
        Renderer.builder(bundle).engines(1).json(mapper::writeValueAsString).build()) {
      assertThat(html(own.render("Show", Map.of("value", order))))
          .contains(
              "\"order_id\":\"9223372036854775807n\"", "\"on\":\"2026-02-03\"", "\"note\":\"x\"");
    }
  }

  @Test
  void refusesWhatIsNoJsonObject() {
    Map<String, Object> cycle = new HashMap<>();
    cycle.put("self", cycle);

    for (Object props : List.of(List.of(1), "text", cycle, Map.of("a", new Object()))) {
      assertThat(failureOf(() -> renderer.render("Show", props)).reason())
          .isEqualTo(Reason.BAD_PROPS);
    }
    assertThat(seen(1)).isEqualTo("1");
  }

  private static String seen(Object value) {
    return html(renderer.render("Show", Map.of("value", value)));
  }
}
