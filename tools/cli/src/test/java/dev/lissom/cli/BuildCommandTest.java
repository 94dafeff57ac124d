package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandTest extends AppFixture {
  @Test
  void writesHashedFilesMapsAManifestAndATable() throws IOException {
    write("public/.well-known/a.txt", "as it is");
    write("src/Late.svelte", STYLED);
    write("src/app.css", "body { margin: 0 }");
    write(
        "src/main.js",
        "import './app.css'; import { mount } from 'svelte'; import('./Late.svelte').then(mount);");

    Run run = run("build", "--base", "shop");

    assertThat(run.out())
        .containsPattern("assets/Late-\\w{10}\\.js +0\\.\\d kB +0\\.\\d kB\n")
        .endsWith("Built dist\n");
    JsonNode manifest = json(read("dist/.lissom/manifest.json"));
    JsonNode entry = manifest.get("entries").get("src/main.js");
    assertThat(manifest.get("version").asInt()).isEqualTo(1);
    assertThat(read("dist/index.html"))
        .contains("src=\"/shop/" + entry.get("file").asText())
        .contains("\"stylesheet\" href=\"/shop/" + entry.at("/css/0").asText())
        .contains("\"modulepreload\" href=\"/shop/" + entry.at("/imports/0").asText());
    assertThat(read("dist/" + entry.at("/css/0").asText())).doesNotContain("color:red");
    assertThat(built(".css")).containsOnlyOnce("color:red");
    assertThat(built(".js.map")).contains("\"../src/Late.svelte\"", "\"../node_modules/svelte/");
    assertThat(read("dist/.well-known/a.txt")).isEqualTo("as it is");
  }

  @Test
  void aChangeRenamesTheFilesThatLeadToItAndNoOthers() throws IOException {
    write("src/a.js", "export default 1;");
    write("src/b.js", "export default 2;");
    bundle("import('./a.js'); import('./b.js');");
    List<String> before = filesIn("dist/assets");

    write("src/a.js", "export default 3;");
    run("build");

    assertThat(filesIn("dist/assets").stream().filter(before::contains))
        .hasSize(2)
        .allMatch(name -> name.startsWith("b-"));
    assertThat(filesIn("dist/assets")).hasSameSizeAs(before);
  }

  @Test
  void aFailedBuildLeavesTheLastOneWhole() throws IOException {
    run("build");
    Map<String, String> before = contentsOf("dist");
    write("src/App.svelte", BAD);
    write("src/main.js", "import './App.svelte';");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("src/App.svelte:2:1: error block_unclosed", "{#if open}");
    assertThat(contentsOf("dist")).isEqualTo(before);
  }

  @Test
  void buildsThatRunAtOnceLeaveOneWholeFolder() throws IOException {
    run("build");
    Map<String, String> whole = contentsOf("dist");

    assertThat(
            Stream.of(1, 2, 3, 4)
                .map(
                    n ->
                        CompletableFuture.supplyAsync(
                            () -> run("build"), task -> new Thread(task).start()))
                .toList())
        .allMatch(build -> build.join().status() == 0);
    assertThat(contentsOf("dist")).isEqualTo(whole);
    assertThat(folder.toFile().list()).containsOnly("dist", "index.html", "src");
  }

  @Test
  void aRepositoryInTheOutputIsKept() throws IOException {
    write("dist/.git/HEAD", "main");
    write("dist/stale.js", "");

    run("build");

    assertThat(filesIn("dist")).contains(".git/HEAD", "index.html").doesNotContain("stale.js");
  }

  @Test
  void warningsDoNotStopIt() throws IOException {
    write("src/App.svelte", WARNS);
    write("src/main.js", "import './App.svelte';");

    Run run = run("build");

    assertThat(run.err()).contains("src/App.svelte:2:8: warning css_unused_selector");
    assertThat(run.out()).endsWith("Built dist: 0 errors, 1 warning\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          import './gone.js'                       | 1:8  | import_unresolved | `./gone.js`
          import '$lib/gone.js'                    | 1:8  | import_unresolved | `$lib/gone.js`
          import './gone.png'                      | 1:8  | import_unresolved | `./gone.png`
          import 'svelte/gone'                     | 1:8  | import_unresolved | `svelte/gone`
          'é'; import 'left-out/x'                 | 1:13 | package_missing   | lissom add left-out
          import '$app/navigation'                 | 1:8  | needs_node        | SvelteKit
          import 'virtual:pwa'                     | 1:8  | needs_node        | Vite plugin
          import 'node:fs'                         | 1:8  | needs_node        | module of Node
          import './a.sss'                         | 1:8  | needs_node        | SugarSS
          import { init } from 'svelte/internal'; init() | 1:10 | import_unresolved | Svelte 4's private
          import './a.yaml'                        | 1:8  | import_unknown_type | ?raw
          let 1                                    | 1:5  | bundle_error      | Expected
          """)
  void aFaultInAScriptIsNamedAndPlaced(String main, String place, String code, String words)
      throws IOException {
    write("src/a.sss", "");
    write("src/a.yaml", "");
    write("src/main.js", main);

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("src/main.js:" + place + ": error " + code, words);
    assertThat(folder.resolve("dist")).doesNotExist();
  }

  @Test
  void aClassThatStandsForAComponentOfSvelte4IsAnError() throws IOException {
    write("package.json", "{\"devDependencies\": {\"svelte\": \"^4.2.0\"}}");
    write("src/A.svelte", "<p>a</p>");
    write(
        "src/main.js",
        "import A from './A.svelte';\nwindow.B = new Proxy(class {}, { construct: (_, [all]) => new A(all) });");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("src/main.js:2:12: error bundle_error", "only Svelte 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.svelte | <script>import x from './gone';</script>{x}               | 2:23 | `./gone`
          A.svelte | <style>@import './gone.css';</style>                      | 2:   | gone.css
          """)
  void aFaultIsPlacedInTheTextThatTheUserWrote(String file, String text, String place, String words)
      throws IOException {
    write("src/" + file, "\n" + text);
    write("src/main.js", "import './" + file + "';");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("src/" + file + ":" + place, words).doesNotContain("lissom add");
  }

  @Test
  void aUrlInCssThatNamesNoFileStaysWithAWarning() throws IOException {
    write("src/a.css", "p { background: url(gone.png), url($lib/gone.png), url(/api/logo.png) }");
    write("src/main.js", "import './a.css';");

    assertThat(run("build").err()).contains("src/a.css:1:21: warning asset_missing");
    assertThat(built(".css")).contains("url(gone.png),url($lib/gone.png),url(/api/logo.png)");
  }

  @Test
  void aWorkerMayStartItselfButNotByWayOfAnother() throws IOException {
    write("src/a.js", "import A from './a.js?worker'; new A();");
    assertThat(bundle("import A from './a.js?worker'; new A();")).contains("self.location.href");

    write("src/a.js", "import Main from './main.js?worker'; new Main();");
    assertThat(run("build").err()).contains("error import_cycle");
  }

  @Test
  void wrongCallsSayWhatToDo() throws IOException {
    assertThat(run("build", "gone").err()).contains("There is no folder gone");
    assertThat(run("build", "src").err()).contains("There is no index.html", "lissom new");
    assertThat(run("build", "--base", "/a\"b").status()).isEqualTo(2);
    assertThat(run("build", ".", "src").status()).isEqualTo(2);

    write("dist", "a file");
    assertThat(run("build").err()).contains("dist is in the way");

    write("index.html", "\n<script type=module src=/gone.js></script>");
    assertThat(run("build").err()).contains("index.html:2:25: error import_unresolved");

    write("lissom.json", "{\"binaries\": {\"esbuild\": \"tools/esbuild\"}}");
    assertThat(run("build").err())
        .containsSubsequence(
            "Running ", "`binaries`", "is named as esbuild, but is not an executable file");
  }

  @Test
  void newWritesOnlyIntoAnEmptyFolder() throws IOException {
    assertThat(run("new", "My App").out()).contains("lissom dev 'My App'");
    assertThat(json(read("My App/package.json")).get("name").asText()).isEqualTo("my-app");
    assertThat(filesIn("My App")).contains(".gitignore");
    assertThat(run("build", "My App").out()).endsWith("dist\n");

    assertThat(run("new", "src").status()).isEqualTo(2);
    assertThat(run("new", "index.html").status()).isEqualTo(2);
    assertThat(filesIn("src")).containsExactly("main.js");
  }
}
