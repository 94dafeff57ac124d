package com.example;

import static com.example.Visitor.data;
import static com.example.Visitor.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class FailuresTest extends OverHttp {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @Autowired MeterRegistry meters;

  @AfterEach
  void theNextRequestSucceeds() {
    HttpResponse<String> next = visitor.get("/trial/notes");

    assertThat(next.statusCode()).isEqualTo(200);
    assertThat(next.body()).contains("<p>Hello</p>");
  }

  @Test
  void aPageThatThrowsGivesTheErrorPage() {
    HttpResponse<String> page = visitor.get("/trial/pages/Throws");

    assertThat(page.statusCode()).isEqualTo(500);
    assertThat(page.body()).contains("Sorry: 500").doesNotContain("Half a page", "Throws.svelte");
    assertThat(renders("Throws", "script_failed")).isEqualTo(1);
  }

  @Test
  void aPageThatNeverEndsExhaustsThePoolUntilItIsStopped() {
    CompletableFuture<HttpResponse<String>> endless = visitor.start("/trial/pages/Endless");
    await().atMost(PATIENCE).until(() -> meters.get("lissom.engines.busy").gauge().value() == 1);
    HttpResponse<String> refused = visitor.get("/trial/notes");

    assertThat(refused.statusCode()).isEqualTo(503);
    assertThat(header(refused, "Retry-After")).isEqualTo("1");
    assertThat(refused.body()).contains("<h1>503 Service Unavailable</h1>");
    assertThat(endless.join().statusCode()).isEqualTo(500);
    assertThat(renders("Endless", "timed_out")).isEqualTo(1);
    assertThat(renders("notes/Show", "busy")).isEqualTo(1);
    assertThat(meters.get("lissom.engines.replaced").functionCounter().count()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</script><script>alert(1)</script>",
        "<!--<script>",
        "\"><script>\u2028\u2029\ud83d\ude00",
        "</title>%lissom.body% %lissom.head% $1 \\"
      })
  void hostileTextStaysText(String text) throws IOException {
    String html = visitor.get("/trial/notes?text=" + URLEncoder.encode(text, UTF_8)).body();

    assertThat(data(html).at("/props/text").asText()).isEqualTo(text);
    assertThat(html)
        .contains("<p>" + text.replace("<", "&lt;") + "</p>")
        .containsOnlyOnce("lissom-data")
        .containsOnlyOnce("</title>")
        .doesNotContain("<script>", "<!--<");
    assertThat(html.substring(html.indexOf("lissom-data"))).doesNotContain("\u2028", "\u2029");
  }

  private long renders(String page, String outcome) {
    return meters.get("lissom.render").tags("page", page, "outcome", outcome).timer().count();
  }
}
