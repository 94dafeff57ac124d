package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompileCommandTest extends CommandLineFixture {
  @Test
  void mirrorsTheTreeAndKeepsLikeNamesApart() throws IOException {
    write("src/App.svelte", STYLED);
    write("src/lib/scope.svelte", GOOD);
    write("src/lib/scope.svelte.js", MODULE);
    write("src/lib/scope.svelte.ts", "export const n: number = 1;");

    Run run = run("compile", "src", "-o", "out");

    assertThat(run).isEqualTo(new Run(0, "", "Compiled 4 files to out\n"));
    assertThat(filesIn("out"))
        .containsExactly(
            "App.svelte.css",
            "App.svelte.css.map",
            "App.svelte.js",
            "App.svelte.js.map",
            "lib/scope.svelte.js",
            "lib/scope.svelte.js.js",
            "lib/scope.svelte.js.js.map",
            "lib/scope.svelte.js.map",
            "lib/scope.svelte.ts.js",
            "lib/scope.svelte.ts.js.map");
    assertThat(read("out/lib/scope.svelte.js.js")).contains("$.proxy(");
  }

  @Test
  void eachOutputLeadsBackToItsSource() throws IOException {
    write("my src/My App.svelte", STYLED);

    run("compile", "my src", "-o", "out");

    assertThat(read("out/My App.svelte.js")).endsWith("sourceMappingURL=My%20App.svelte.js.map\n");
    for (String map : List.of("out/My App.svelte.js.map", "out/My App.svelte.css.map")) {
      assertThat(json(read(map)).at("/sources/0").asText()).isEqualTo("../my src/My App.svelte");
    }
  }

  @Test
  void severalPathsAreMirroredFromTheFolderThatHoldsThemAll() throws IOException {
    write("src/a/Button.svelte", GOOD);
    write("src/b/Button.svelte", GOOD);

    Run run = run("compile", "src/a", "src/b/Button.svelte", "src/a/", "-o", "out", "--no-maps");

    assertThat(run.err()).startsWith("Compiled 2 files");
    assertThat(filesIn("out")).containsExactly("a/Button.svelte.js", "b/Button.svelte.js");
  }

  @Test
  void passesOverWhatIsNotASource() throws IOException {
    write("App.svelte", GOOD);
    for (String name :
        List.of("App.svelte.d.ts", "App.d.svelte.ts", "._App.svelte", "node_modules/x/A.svelte")) {
      write(name, BAD);
    }
    Files.createSymbolicLink(folder.resolve("loop"), folder);

    run("compile", ".", "-o", "out");

    assertThat(run("compile", ".", "-o", "out").err()).isEqualTo("Compiled 1 file to out\n");
    assertThat(run("check", "node_modules").status()).isEqualTo(1);
  }

  @Test
  void aBadFileStopsNoOtherAndKeepsItsEarlierOutput() throws IOException {
    write("src/A.svelte", GOOD);
    run("compile", "src", "-o", "out");
    String earlier = read("out/A.svelte.js");
    write("src/A.svelte", BAD);
    write("src/B.svelte", GOOD);

    Run run = run("compile", "src", "-o", "out");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("A.svelte:2:1: error block_unclosed: ", "2 | {#if open}\n    | ^", "fix: ")
        .endsWith("Compiled 1 of 2 files to out: 1 error, 0 warnings\n");
    assertThat(read("out/A.svelte.js")).isEqualTo(earlier);
    assertThat(filesIn("out")).contains("B.svelte.js");
  }

  @Test
  void aFailedWriteLeavesNothingHalfDone() throws IOException {
    write("src/A.svelte", STYLED);
    Files.createDirectories(folder.resolve("out/A.svelte.js"));

    Run run = run("compile", "src", "-o", "out");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("file_unwritable", "is in the way");
    assertThat(filesIn("out")).isEmpty();
  }

  @Test
  void removesWhatAnEarlierRunWroteAndThisOneDoesNot() throws IOException {
    write("src/A.svelte", STYLED);
    run("compile", "src", "-o", "out");
    write("src/A.svelte", GOOD);

    run("compile", "src", "-o", "out", "--no-maps");

    assertThat(filesIn("out")).containsExactly("A.svelte.js");
  }

  @Test
  void writesBesideASourceButNeverOverOne() throws IOException {
    write("A.svelte", STYLED);
    write("B.svelte", GOOD);
    write("B.svelte.js", MODULE);

    assertThat(run("compile", "A.svelte", "-o", ".").status()).isZero();
    assertThat(run("compile", "A.svelte", "-o", ".").status()).isZero();
    Run run = run("compile", "B.svelte", "-o", ".");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would replace B.svelte.js");
    assertThat(read("B.svelte.js")).isEqualTo(MODULE);
  }

  @Test
  void flagsChooseTheTarget() throws IOException {
    write("src/A.svelte", GOOD);

    run("compile", "src", "--output=out", "--generate", "server", "--dev");

    assertThat(read("out/A.svelte.js"))
        .contains("svelte/internal/server", "FILENAME", "src/A.svelte")
        .doesNotContain(folder.toString());
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws IOException {
    for (int i = 0; i < 40; i++) {
      write("src/C" + i + ".svelte", List.of(STYLED, WARNS, BAD).get(i % 3));
    }

    Run alone = run("compile", "src", "-o", "a", "--threads", "1");
    Run together = run("compile", "src", "-o", "b", "--threads", "8");

    assertThat(together.err()).isEqualTo(alone.err().replace("files to a", "files to b"));
    assertThat(filesIn("b")).isNotEmpty().isEqualTo(filesIn("a"));
    for (String name : filesIn("a")) {
      assertThat(read("b/" + name)).isEqualTo(read("a/" + name));
    }
  }

  @Test
  void readsFilesAsPeopleSaveThem() throws IOException {
    String text = "\uFEFF<p>café</p>\r\n";
    write("src/Marked.svelte", text);
    write("src/Wide.svelte", text.getBytes(StandardCharsets.UTF_16LE));
    write("src/Latin.svelte", "<p>café</p>".getBytes(StandardCharsets.ISO_8859_1));

    Run run = run("compile", "src", "-o", "out");

    assertThat(read("out/Marked.svelte.js")).contains("<p>café</p>");
    assertThat(read("out/Wide.svelte.js")).contains("<p>café</p>");
    assertThat(run.err()).contains("Latin.svelte:1:7: error encoding_invalid", "UTF-8");
  }
}
