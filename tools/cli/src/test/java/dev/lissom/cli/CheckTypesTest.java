package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CheckTypesTest extends CommandLineFixture {
  private static final String COUNT =
      "<script lang=\"ts\">let n: number = $prop();</script>{n.toFixed()}";

  @Test
  void reportsAsTheCompilerDoesAndWritesNothing() throws IOException {
    write(
        "A.svelte",
        "\uFEFF<script lang=\"ts\">\r\nconst user = { name: 'a' };\r\n</script>\r\n😀{user.Name}");
    write("b.ts", "\uFEFFexport const b: number = '😀', c: number = '';");

    Run run = run("check", "--types", ".");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("A.svelte:4:9: error ts2551: Property 'Name' does not exist on type")
        .contains("^^^^\n  fix: Did you mean 'name'?", "b.ts:1:14: error ts2322", "b.ts:1:32: ")
        .endsWith("Checked 2 files: 3 errors, 0 warnings\n");
    assertThat(filesIn(".")).containsExactly("A.svelte", "b.ts");
    assertThat(run("check", ".").status()).isZero();
    assertThat(errors("b.ts")).containsExactly("b.ts:1 ts2322", "b.ts:1 ts2322");
  }

  @Test
  void theTourPasses() {
    Run run = run("check", "--types", Path.of("../../examples/tour").toAbsolutePath().toString());

    assertThat(run.out()).isEqualTo("Checked 19 files\n");
  }

  @Test
  void followsTheTsconfigThatGovernsEachFileAndTheAliases() throws IOException {
    write("lissom.json", "{\"alias\": {\"@ui\": \"./ui\"}}");
    write(
        "tsconfig.json", "{\"files\": [], \"references\": [{\"path\": \"./tsconfig.app.json\"}]}");
    write(
        "tsconfig.app.json",
        """
        {
          // As an older project has it.
          "compilerOptions": {
            "strict": false, "checkJs": true, "noUnusedLocals": true, "noImplicitReturns": true,
            "moduleResolution": "node", "importsNotUsedAsValues": "error",
            "baseUrl": ".", "paths": {"~/*": ["src/*"]}
          },
          "include": ["src/**/*.ts", "src/**/*.svelte"],
          "exclude": ["src/old"]
        }
        """);
    write("ui/Count.svelte", COUNT);
    write("src/n.ts", "export const n = (untyped) => 1;");
    write("src/old/wrong.ts", "export const wrong: string = 1;");
    write("src/global.d.ts", "declare const BUILD: string;");
    write(
        "src/A.svelte",
        """
        <script>
          import Count from '@ui/Count.svelte';
          import { n } from '~/n';
          import { n as same } from 'src/n';
          const unused = 1;
          export let size = 1;
        </script>
        <Count n={n(same) + size} />{#if size}<slot />{/if}
        <Count n={BUILD} />
        """);

    write("src/B.svelte", "<script>let { open = $bindable() } = $props(); open = 1;</script>");

    assertThat(errors("src")).containsExactly("src/A.svelte:5 ts6133", "src/A.svelte:9 ts2322");
  }

  @Test
  void reportsAFaultInTheTsconfig() throws IOException {
    write("tsconfig.json", "{\"extends\": \"./gone.json\"}");
    write("A.svelte", GOOD);

    assertThat(run("check", "--types", ".").out()).contains("error ts5083", "gone.json");
  }

  @Test
  void leavesABrokenFileToTheCompilerAndStillChecksItsCallers() throws IOException {
    write("Count.svelte", COUNT + "{#if n.}<p>{missing}");
    write(
        "A.svelte",
        """
        <script lang="ts">import Count from './Count.svelte';</script>
        <Count n={1} />
        <Count n="one" />
        <style lang="postcss">:global(p) { color: red }</style>
        """);

    assertThat(errors("."))
        .filteredOn(error -> error.contains(" ts"))
        .containsExactly("A.svelte:3 ts2322");
    assertThat(errors("Count.svelte")).contains("Count.svelte:1 js_parse_error");
  }

  @Test
  void typesAPackagesComponentsByTheirDeclarationsOrElseTheirSource() throws IOException {
    write("node_modules/kit/package.json", "{\"name\": \"kit\"}");
    write("node_modules/kit/Count.svelte", COUNT);
    write("node_modules/kit/Old.svelte", GOOD);
    write(
        "node_modules/kit/Old.svelte.d.ts",
        """
        import { SvelteComponent } from 'svelte';
        export default class Old<T> extends SvelteComponent<{ of: T }, {}, { default: { it: T } }> {}
        """);
    write(
        "A.svelte",
        """
        <script lang="ts">
          import Count from 'kit/Count.svelte';
          import Old from 'kit/Old.svelte';
        </script>
        <Old of={1} let:it><Count n={it} /></Old>
        <Old of="a" let:it><Count n={it} /></Old>
        """);

    assertThat(errors(".")).containsExactly("A.svelte:6 ts2322");
  }

  @Test
  void runsNoMapperThatTheProjectNames() throws IOException {
    Path trace = folder.resolve("ran");
    write(
        "node_modules/mapper/package.json",
        "{\"name\": \"mapper\", \"version\": \"1.0.0\", \"typescript\": {\"contentMapper\": {\"exec\": [\"touch\", \"%s\"]}}}"
            .formatted(trace));
    write(
        "tsconfig.json",
        "{\"contentMappers\": [{\"package\": \"mapper\", \"extensions\": [\".svelte\", \".mapped\"]}]}");
    write("data.mapped", "");
    write("Count.svelte", COUNT);
    write(
        "A.svelte",
        "<script lang=\"ts\">import Count from './Count.svelte';</script><Count n=\"\" />");

    assertThat(errors(".")).containsExactly("A.svelte:1 ts2322");
    assertThat(trace).doesNotExist();
  }

  @Test
  @Timeout(120)
  void checksAgainAfterEachChangeEvenIfTypeScriptHasDied() throws Exception {
    write("Count.svelte", COUNT);
    write("n.ts", "export const n = 1;");
    write(
        "A.svelte",
        "<script lang=\"ts\">import Count from './Count.svelte'; import { n } from './n';</script>"
            + "<Count {n} />");
    PipedInputStream printed = new PipedInputStream();
    Host host =
        new Host(
            folder,
            InputStream.nullInputStream(),
            new Channel(new PipedOutputStream(printed), false, Map.of()),
            new Channel(OutputStream.nullOutputStream(), false, Map.of()));
    BufferedReader reports = new BufferedReader(new InputStreamReader(printed, UTF_8));
    Thread command =
        new Thread(() -> Main.run(host, "check", "--types", "--watch", "--format", "json", "."));
    command.start();
    try {
      awaitErrors(reports);
      write("n.ts", "export const n = 'one';");
      awaitErrors(reports, "A.svelte:1 ts2322");
      write("Count.svelte", COUNT.replace("number", "string"));
      awaitErrors(reports, "Count.svelte:1 ts2551");

      assertThat(typeScripts()).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
      typeScripts().forEach(process -> process.onExit().join());
      Files.delete(folder.resolve("Count.svelte"));
      awaitErrors(reports, "A.svelte:1 ts2307");
    } finally {
      command.interrupt();
      command.join();
    }
    assertThat(typeScripts()).isEmpty();
  }

  /** Those that this test has started. */
  private List<ProcessHandle> typeScripts() throws IOException {
    String root = folder.toRealPath().toString();
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().arguments().map(List::of).orElse(List.of()).contains(root))
        .toList();
  }

  /** One save may be seen as two changes, so a report may come twice. */
  private static void awaitErrors(BufferedReader reports, String... expected) throws IOException {
    List<String> errors;
    do {
      errors = errorsIn(reports.readLine());
    } while (!errors.equals(List.of(expected)));
  }

  private List<String> errors(String path) {
    return errorsIn(run("check", "--types", "--format", "json", path).out());
  }

  private static List<String> errorsIn(String report) {
    List<String> errors = new ArrayList<>();
    for (JsonNode found : json(report).get("diagnostics")) {
      if (found.get("severity").asText().equals("error")) {
        errors.add(
            "%s:%d %s"
                .formatted(
                    found.path("filename").asText(),
                    found.at("/start/line").asInt(),
                    found.get("code").asText()));
      }
    }
    return errors;
  }
}
