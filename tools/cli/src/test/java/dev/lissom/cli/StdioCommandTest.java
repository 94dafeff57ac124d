package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StdioCommandTest extends CommandLineFixture {
  @Test
  void answersWithCodeMapsAndMetadata() {
    JsonNode reply = ask(request(7, "component", STYLED, Map.of("filename", "App.svelte"))).get(0);

    assertThat(reply.get("id").asInt()).isEqualTo(7);
    assertThat(reply.at("/js/code").asText()).contains("function App(");
    assertThat(reply.at("/js/map/sourcesContent/0").asText()).isEqualTo(STYLED);
    assertThat(reply.at("/css/map/version").asInt()).isEqualTo(3);
    assertThat(reply.at("/css/hasGlobal")).hasToString("false");
    assertThat(reply.get("warnings")).hasToString("[]");
    assertThat(reply.get("metadata")).hasToString("{\"runes\":false}");
  }

  @Test
  void carriesOnAfterEveryKindOfFault() {
    List<JsonNode> replies =
        ask(
            "not JSON",
            "[".repeat(10_000),
            request("a", "sheet", "", Map.of()),
            request("b", "component", BAD, Map.of()),
            request("c", "component", GOOD, Map.of("dev", 1)),
            request("d", "module", MODULE, Map.of()));

    assertThat(replies)
        .extracting(reply -> reply.get("id").asText() + " " + reply.at("/error/code").asText())
        .containsExactly(
            "null invalid_request",
            "null invalid_request",
            "a invalid_request",
            "b block_unclosed",
            "c options_invalid_value",
            "d ");
    assertThat(replies.get(3).at("/error/start/line").asInt()).isEqualTo(2);
  }

  @Test
  void generatesNothingOnRequest() {
    JsonNode reply = ask(request(1, "component", WARNS, Map.of("generate", false))).get(0);

    assertThat(reply.get("js").isNull()).isTrue();
    assertThat(reply.at("/warnings/0/code").asText()).isEqualTo("css_unused_selector");
  }

  @Test
  void warnsOfAnOptionOnce() {
    String request = request(1, "component", GOOD, Map.of("accessors", true));

    assertThat(ask(request, request))
        .extracting(reply -> reply.findValuesAsText("severity").size())
        .containsExactly(1, 0);
  }

  @Test
  void keepsTheWarningOfAnOptionForTheFirstFileThatCompiles() {
    Map<String, Object> options = Map.of("compatibility", Map.of("componentApi", 4));

    assertThat(ask(request(1, "component", "<p", options), request(2, "component", GOOD, options)))
        .flatExtracting(reply -> reply.path("warnings").findValuesAsText("code"))
        .containsExactly("options_deprecated_component_api");
  }

  @Test
  void takesTheScopingClassAndTellsWhatAFunctionWouldGet() {
    String source = "<p>a</p><style>p{top:0}</style>";
    Map<String, Object> options = Map.of("filename", "ui/Note.svelte", "cssHash", "mine");
    JsonNode reply = ask(request(1, "component", source, options)).get(0);

    assertThat(reply.at("/css/code").asText()).isEqualTo("p.mine{top:0}");
    assertThat(reply.at("/metadata/cssHash").toString())
        .isEqualTo("{\"name\":\"Note\",\"filename\":\"ui/Note.svelte\",\"css\":\"p{top:0}\"}");
  }

  @Test
  void takesAnInputMapAsText() {
    String map = "{\"version\":3,\"sources\":[\"a.pug\"],\"mappings\":\"AAAA\"}";
    JsonNode reply = ask(request(1, "component", GOOD, Map.of("sourcemap", map))).get(0);

    assertThat(reply.at("/js/map/sources/0").asText()).isEqualTo("a.pug");
  }

  @Test
  void answersEachLongLineOnceOnSeveralThreads() {
    StringBuilder lines = new StringBuilder();
    for (int id = 0; id < 30; id++) {
      lines.append(request(id, "component", "é😀".repeat(id * 1_000), Map.of())).append("\r\n");
    }
    input = lines.toString().getBytes(UTF_8);

    Map<Integer, String> sources = new HashMap<>();
    List<String> replies = run("stdio", "--threads", "4").out().lines().toList();
    for (String line : replies) {
      JsonNode reply = json(line);
      sources.put(reply.get("id").asInt(), reply.at("/js/map/sourcesContent/0").asText());
    }

    assertThat(replies).hasSize(30);
    assertThat(sources)
        .hasSize(30)
        .allSatisfy((id, source) -> assertThat(source).isEqualTo("é😀".repeat(id * 1_000)));
  }

  @Test
  void aRealProcessAnswersBeforeItsInputEnds() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    ProcessBuilder builder =
        new ProcessBuilder(java, "-cp", classes, Main.class.getName(), "stdio");
    builder.environment().put("LC_ALL", "C");
    Process process = builder.directory(folder.toFile()).start();
    try (BufferedReader out =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      try (OutputStream in = process.getOutputStream()) {
        in.write((request(1, "component", "<p>é</p>", Map.of()) + "\n").getBytes(UTF_8));
        in.flush();
        assertThat(json(out.readLine()).at("/js/code").asText()).contains("<p>é</p>");
      }
      assertThat(out.readLine()).isNull();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroy();
    }
  }

  private List<JsonNode> ask(String... lines) {
    input = String.join("\n", lines).getBytes(UTF_8);
    Run run = run("stdio", "--threads", "1");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    return run.out().lines().map(CommandLineFixture::json).toList();
  }

  private static String request(Object id, String kind, String source, Map<String, ?> options) {
    Map<String, ?> request = Map.of("id", id, "kind", kind, "source", source, "options", options);
    return new ObjectMapper().valueToTree(request).toString();
  }
}
