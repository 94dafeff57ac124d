package com.example;

import static com.example.Visitor.data;
import static com.example.Visitor.find;
import static com.example.Visitor.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "lissom.dev.enabled=true",
      "lissom.engines=1",
      "server.forward-headers-strategy=framework"
    })
@ExtendWith(OutputCaptureExtension.class)
class DevelopmentTest {
  @LocalServerPort int port;

  @Test
  void aNewPageNeedsNoRestart() throws IOException {
    Visitor visitor = new Visitor(port);
    Path file = Files.writeString(Path.of("src/main/svelte/pages/Fresh.svelte"), "<p>Fresh</p>");
    try {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> visitor.get("/trial/pages/Fresh").body().contains("<p>Fresh</p>"));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aPageGetsThePropsThatItDeclaresNow(CapturedOutput log) throws IOException {
    Visitor visitor = new Visitor(port);
    String url = "/trial/clinic/pages/Edited";
    Path file = Path.of("src/main/svelte/pages/clinic/Edited.svelte");
    Files.writeString(file, "<p>Edited</p>");
    try {
      await().atMost(Duration.ofMinutes(1)).until(() -> visitor.get(url).statusCode() == 200);
      assertThat(data(visitor.get(url).body()).path("props")).hasToString("{\"site\":\"Clinic\"}");

      Files.writeString(file, "<script>let { title } = $props()</script>{title}");
      assertThat(visitor.get(url).body()).contains("\"title\"").doesNotContain(Clinic.HASH);
      assertThat(log).doesNotContain("Edited.svelte:");

      Files.writeString(file, "<script>let props = $props()</script>{props.title}");
      visitor.get(url);
      assertThat(visitor.get(url).body()).contains(Clinic.HASH);
      assertThat(log)
          .containsOnlyOnce("pages/clinic/Edited.svelte:1:")
          .contains("page_takes_all_props");
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void onlyPagesOfThisMachineMayReadTheSources() {
    Visitor visitor = new Visitor(port);
    HttpResponse<String> page = visitor.get("/trial/notes");
    visitor.get("/trial/notes", "X-Forwarded-Host", "stranger.example");
    String script = find("type=\"module\" src=\"(.*?)\"", page.body());
    String own = "http://localhost:" + port;
    String allowed = "Access-Control-Allow-Origin";

    assertThat(header(visitor.get(script, "Origin", own), allowed)).isEqualTo(own);
    assertThat(header(visitor.get(script, "Origin", "http://stranger.example"), allowed)).isEmpty();
    assertThat(header(page, "Content-Security-Policy"))
        .startsWith("default-src 'self' " + find("(http://[^/]*)", script) + ";");
    assertThat(visitor.get(find("img src=\"(.*?)\"", page.body())).body()).contains("<circle");
    assertThat(visitor.get("/trial/read%20me.txt").body()).isEqualTo("Public\n");
  }

  @Test
  void theAppCannotSeeTheTools() {
    assertThatThrownBy(() -> Class.forName("dev.lissom.compiler.Lissom"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
