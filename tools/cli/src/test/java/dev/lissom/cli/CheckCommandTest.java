package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandLineFixture {
  @Test
  void writesNothingAndLetsWarningsPass() throws IOException {
    write("A.svelte", WARNS);

    Run run = run("check", ".");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("A.svelte:2:8: warning css_unused_selector: ")
        .endsWith("Checked 1 file: 0 errors, 1 warning\n");
    assertThat(filesIn(".")).containsExactly("A.svelte");
    assertThat(run("check", ".", "--fail-on-warnings").status()).isEqualTo(1);
  }

  @Test
  void hasAVersionedFormatForTools() throws IOException {
    write("A.svelte", WARNS);
    write("B.svelte", BAD);

    Run run = run("check", ".", "--format", "json");
    JsonNode report = json(run.out());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("{\"version\":1,\"files\":2,\"errors\":1,\"warnings\":1,");
    assertThat(report.findValuesAsText("severity")).containsExactly("warning", "error");
    assertThat(report.findValuesAsText("filename")).containsExactly("A.svelte", "B.svelte");
    assertThat(report.at("/diagnostics/1/code").asText()).isEqualTo("block_unclosed");
    assertThat(report.at("/diagnostics/1/start"))
        .isEqualTo(json("{\"line\":2,\"column\":0,\"character\":10}"));
  }

  @Test
  void reportsEveryErrorOfAFileWhereCompileReportsOne() throws IOException {
    write("A.svelte", "<script>const a = 1; a = 2;</script>\n<img src=\"a.png\">\n<p>{user.}</p>");

    JsonNode report = json(run("check", ".", "--format", "json").out());

    assertThat(report.findValuesAsText("code"))
        .containsExactly("constant_assignment", "a11y_missing_attribute", "js_parse_error");
    assertThat(run("check", ".").out())
        .contains("A.svelte:1:22: error constant_assignment")
        .endsWith("Checked 1 file: 2 errors, 1 warning\n");
    assertThat(run("compile", ".", "-o", "out").err())
        .contains("js_parse_error")
        .doesNotContain("constant_assignment");
  }

  @Test
  void warnsOfAnOptionOnceForAllFiles() throws IOException {
    write("A.svelte", GOOD);
    write("B.svelte", GOOD);

    assertThat(run("check", ".", "--option", "hydratable=true").out())
        .containsOnlyOnce("options_removed_hydratable");
  }

  @Test
  void usesColourOnATerminalUnlessToldNotTo() throws IOException {
    write("A.svelte", BAD);

    assertThat(run("check", ".").out()).doesNotContain("\033");
    isTerminal = true;
    assertThat(run("check", ".").out()).contains("\033[1;31m");
    variables = Map.of("NO_COLOR", "1");
    assertThat(run("check", ".").out()).doesNotContain("\033");
    assertThat(run("--help").out()).doesNotContain("\033");
  }
}
