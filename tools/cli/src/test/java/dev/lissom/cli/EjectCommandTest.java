package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class EjectCommandTest extends CommandLineFixture {
  private static final String RANGE = "{#range 1..last as n}{n}{/range}";
  private static final String HELPERS = "lissom-helpers.svelte.js";

  @Test
  void mirrorsFolderWithItsOtherFiles() throws IOException {
    write("lib/ui/Stars.svelte", "\uFEFF" + RANGE);
    write("lib/Plain.svelte", GOOD.getBytes(UTF_16));
    write("lib/logo.png", new byte[] {(byte) 0x89, 0});
    write("lib/.env", "KEY=1");

    for (int i = 0; i < 2; i++) {
      assertThat(run("eject", "lib", "-o", "lib/out").err()).startsWith("Ejected 1 of 2 files");
    }

    assertThat(filesIn("lib/out"))
        .containsExactly(
            "Plain.svelte", HELPERS, "logo.png", "ui/Stars.svelte", "ui/Stars.svelte.map");
    assertThat(read("lib/out/ui/Stars.svelte"))
        .startsWith("\uFEFF<script>")
        .contains("'../" + HELPERS);
    assertThat(json(read("lib/out/ui/Stars.svelte.map")).at("/sources/0").asText())
        .isEqualTo("../../ui/Stars.svelte");
    assertThat(folder.resolve("lib/out/Plain.svelte")).hasBinaryContent(GOOD.getBytes(UTF_16));
    assertThat(folder.resolve("lib/out/logo.png")).hasBinaryContent(new byte[] {(byte) 0x89, 0});
  }

  @Test
  void writesNothingIfAnyFileFails() throws IOException {
    write("lib/A.svelte", RANGE);
    write("lib/B.svelte", "{#range 1..2 step 0}{/range}");

    Run copy = run("eject", "lib", "-o", "out");
    Run inPlace = run("eject", "lib", "--in-place");

    assertThat(List.of(copy.status(), inPlace.status())).containsOnly(1);
    assertThat(inPlace.err()).contains("B.svelte:1:", "Nothing was written");
    assertThat(filesIn("")).containsExactly("lib/A.svelte", "lib/B.svelte");
    assertThat(read("lib/A.svelte")).isEqualTo(RANGE);
  }

  @Test
  void laterRunsKeepHelpersAndTheUsersFiles() throws IOException {
    String second = "lib/lissom-helpers-2.svelte.js";
    write("lib/" + HELPERS, "export const mine = 1;");
    write("lib/A.svelte", RANGE);
    run("eject", "lib", "--in-place");
    String edited = read(second) + "// Café.\n";
    write(second, edited);
    write("lib/B.svelte", "<script>const n = $derived.fn((n) => n);</script>");

    assertThat(run("eject", "lib", "--in-place").status()).isZero();

    assertThat(read("lib/" + HELPERS)).isEqualTo("export const mine = 1;");
    assertThat(read(second)).startsWith(edited).contains("function withPrevious(");
    assertThat(read("lib/B.svelte")).contains("./lissom-helpers-2.svelte.js");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkedSourceImportsHelpersFromItsRealPlace() throws IOException {
    write("lib/A.svelte", RANGE);
    write("shared/B.svelte", RANGE);
    Files.createSymbolicLink(folder.resolve("lib/B.svelte"), folder.resolve("shared/B.svelte"));

    assertThat(run("eject", "lib", "--in-place").status()).isZero();

    assertThat(read("lib/A.svelte")).contains("'./" + HELPERS);
    assertThat(read("shared/B.svelte")).contains("'../lib/" + HELPERS);
  }

  @Test
  void namesWhatStandsInTheWayOfTheOutput() throws IOException {
    write("lib/ui/A.svelte", RANGE);
    write("one/ui/A.svelte/kept", "");
    write("two/ui", "");

    assertThat(run("eject", "lib", "-o", "one").err())
        .contains("A.svelte is a folder", "Remove it");
    assertThat(run("eject", "lib", "-o", "two").err()).contains("ui is a file", "Remove it");
  }

  @Test
  void takesOptions() throws IOException {
    write("A.svelte", "<input {...this} />");

    run("eject", "A.svelte", "-o", "out", "--no-maps", "--option", "runes=true");

    assertThat(filesIn("out")).containsExactly("A.svelte");
    assertThat(read("out/A.svelte")).contains("const props = $props();", "{...props}");
  }

  @Test
  void wantsOneDestinationThatIsNoSource() throws IOException {
    write("lib/A.svelte", RANGE);

    assertThat(run("eject", "lib").status()).isEqualTo(2);
    assertThat(run("eject", "lib", "-o", "out", "--in-place").status()).isEqualTo(2);
    assertThat(run("eject", "lib", "-o", "lib").err()).contains("which is a source");
    assertThat(read("lib/A.svelte")).isEqualTo(RANGE);
  }

  @Test
  void answersOverStdio() {
    String request =
        "{'id':1,'kind':'eject','source':'%s','options':{'filename':'A.svelte'},'helpers':'h'}\n"
            .replace('\'', '"');
    String requests =
        request.formatted(RANGE) + request.formatted("{#if a}") + request.formatted("{#range}");
    input = requests.getBytes(UTF_8);

    List<JsonNode> replies =
        run("stdio", "--threads", "1").out().lines().map(CommandLineFixture::json).toList();

    assertThat(replies.get(0).get("code").asText()).contains("import { range } from 'h';");
    assertThat(replies.get(0).get("helpers").asText()).contains("export function range(");
    assertThat(replies.get(0).at("/map/sourcesContent/0").asText()).isEqualTo(RANGE);
    assertThat(replies.get(1))
        .hasToString(
            "{\"id\":1,\"code\":\"{#if a}\",\"map\":null,\"helpers\":null,\"warnings\":[]}");
    assertThat(replies.get(2).at("/error/code").asText()).isEqualTo("range_invalid_syntax");
  }
}
