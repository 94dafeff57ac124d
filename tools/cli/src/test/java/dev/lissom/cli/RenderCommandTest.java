package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenderCommandTest extends CommandLineFixture {
  @Test
  void printsTheBodyAndLogsElsewhere() throws IOException {
    write("Name.svelte", "<script>let { name } = $props();</script><b>{name}</b>");
    write(
        "App.svelte",
        """
        <script>
          import Name from './Name.svelte';
          let { name, id } = $props();
          console.log('it is', { sure: true });
        </script>
        <p><Name {name} /> {id}</p>
        """);

    Run run =
        run("render", "App.svelte", "--props", "{\"name\": \"<é>\", \"id\": 9007199254740993}");

    assertThat(run)
        .isEqualTo(
            new Run(
                0,
                "<!--[--><p><b>&lt;é></b><!----> 9007199254740993</p><!--]-->\n",
                "it is {\"sure\":true}\n"));
  }

  @Test
  void printsHeadAndBodyAsJson() throws IOException {
    write("App.svelte", "<svelte:head><title>Hi</title></svelte:head><p>{await 'late'}</p>");

    Run run = run("render", "App.svelte", "--json", "--option", "experimental.async=true");

    assertThat(json(run.out()).get("head").asText()).endsWith("<title>Hi</title>");
    assertThat(json(run.out()).get("body").asText()).contains("late");
  }

  @Test
  void namesTheLineThatThrows() throws IOException {
    write("src/App.svelte", "<script>let { user } = $props();</script>\n\n<p>{user.name}</p>");

    Run run = run("render", "src/App.svelte");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("src/App.svelte:3: TypeError").hasLineCount(1);
  }

  @Test
  void reportsCompileErrors() throws IOException {
    write("App.svelte", BAD);

    Run run = run("render", "App.svelte");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("App.svelte:2:1: error block_unclosed");
  }

  @Test
  void refusesWrongCalls() throws IOException {
    write("App.svelte", GOOD);
    write("box.svelte.js", MODULE);

    assertWrong(run("render", "Gone.svelte"), "does not exist");
    assertWrong(run("render", "box.svelte.js"), "is not a component");
    for (String props : List.of("[1]", "{a: 1}", "{} {}", "")) {
      assertWrong(run("render", "App.svelte", "--props", props), "is not a JSON object");
    }
  }

  private static void assertWrong(Run run, String advice) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }
}
