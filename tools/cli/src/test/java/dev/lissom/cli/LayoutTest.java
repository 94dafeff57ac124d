package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an app's files are, and what a build may do to the folder that it writes to. */
class LayoutTest extends AppFixture {
  @Test
  void followsTheSettingsToEachFolder() throws IOException {
    write(
        "lissom.json",
        """
        {"root": "web", "outDir": "server/static", "publicDir": "files", "envDir": "env",
         "mode": "staging", "assetsInclude": "**/*.glb", "extensions": [".js", ".svelte"]}""");
    write("web/index.html", "<script type=module src=/main.js></script>");
    write(
        "web/main.js",
        "import A from './A'; import m from './m.glb';"
            + "console.log(A, m, import.meta.env.VITE_AT + import.meta.env.MODE);");
    write("web/A.svelte", GOOD);
    write("web/m.glb", "model");
    write("files/robots.txt", "robots");
    write("env/.env.staging", "VITE_AT=at-");

    assertThat(run("build").out()).contains("Built server/static");
    assertThat(contentsOf("server/static")).containsEntry("robots.txt", "robots");
    assertThat(contentsOf("server/static").values())
        .contains("model")
        .anyMatch(text -> text.contains("at-staging") && text.contains("/assets/m-"));
  }

  @Test
  void eachPageFindsItsOwnFilesAndSharesTheRest() throws IOException {
    write("lissom.json", "{\"input\": [\"index.html\", \"admin/index.html\"], \"base\": \"./\"}");
    write(
        "admin/index.html",
        """
        <img src="logo.svg"><script type=module src="/src/main.js"></script>
        <script type=module>import './own.js';</script>""");
    write("admin/logo.svg", "<svg/>");
    write("admin/own.js", "console.log('own!');");

    assertThat(run("build").err()).isEmpty();
    assertThat(read("dist/index.html")).contains("\"./assets/main-");
    assertThat(read("dist/admin/index.html")).contains("\"../assets/logo-", "../assets/main-");
    assertThat(built(".js")).containsOnlyOnce("first").contains("own!");
  }

  @Test
  void aPageInAFolderTellsSourcesFromPublicFiles() throws IOException {
    write("lissom.json", "{\"input\": \"admin/index.html\"}");
    write(
        "admin/index.html",
        """
        <img src="logo.svg"><script type=module src="../src/main.js"></script>
        <script type=module src="../plain.js"></script>""");
    write("admin/logo.svg", "<svg/>");
    write("public/logo.svg", "<svg></svg>");
    write("public/plain.js", "");

    assertThat(run("build").err()).isEmpty();
    assertThat(read("dist/admin/index.html"))
        .contains("\"/assets/logo-", "\"/assets/main-", "\"../plain.js\"");
  }

  @Test
  void aScriptAloneIsListedForABackEnd() throws IOException {
    write("lissom.json", "{\"input\": \"src/main.js\"}");

    assertThat(run("build").status()).isZero();
    assertThat(filesIn("dist")).doesNotContain("index.html");
    String script =
        json(read("dist/.lissom/manifest.json")).at("/entries/src~1main.js/file").asText();
    assertThat(read("dist/" + script)).contains("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "src", "public", "public/build"})
  void removesOnlyWhatTheLastBuildWrote(String out) throws IOException {
    write(out + "/CNAME", "mine");
    write(out + "/assets/mine.js", "mine");
    assertThat(run("build", "--out-dir", out).status()).isZero();
    List<String> first = filesIn(out);

    write("src/main.js", "console.log('second');");
    assertThat(run("build", "--out-dir", out).status()).isZero();

    assertThat(contentsOf(out))
        .hasSameSizeAs(first)
        .containsEntry("CNAME", "mine")
        .containsEntry("assets/mine.js", "mine");
    assertThat(contentsOf(out).values()).noneMatch(text -> text.contains("first"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import(`/${name}.json`)",
        "import('/' + name)",
        "new URL(`/${name}`, import.meta.url)",
        "new URL('../' + name, import.meta.url)"
      })
  void aComputedUrlOfTheSitePublishesNoFileOfTheProject(String use) throws IOException {
    write("keys.json", "{\"key\": \"hush\"}");

    assertThat(bundle("window.get = (name) => " + use + ";")).contains("window.get");
    assertThat(built("")).doesNotContain("hush");
  }

  @Test
  void aPublicFileThatHasGoneLeavesTheOutput() throws IOException {
    write("public/old.txt", "old");
    run("build", "--out-dir", "static");
    assertThat(filesIn("static")).contains("old.txt");

    Files.delete(folder.resolve("public/old.txt"));
    run("build", "--out-dir", "static");
    assertThat(filesIn("static")).contains("index.html").doesNotContain("old.txt");
  }

  @Test
  void aManifestCannotHaveFilesElsewhereRemoved() throws IOException {
    String page = folder.resolve("index.html").toString().replace('\\', '/');
    write("static/.lissom/manifest.json", "{\"files\": [\"../src/main.js\", \"" + page + "\"]}");

    assertThat(run("build", "--out-dir", "static").status()).isZero();
    assertThat(filesIn(".")).contains("src/main.js", "index.html");
  }

  @Test
  void distIsKeptOnRequest() throws IOException {
    write("lissom.json", "{\"emptyOutDir\": false}");
    write("dist/CNAME", "mine");

    assertThat(run("build").status()).isZero();
    assertThat(filesIn("dist")).contains("CNAME", "index.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dist", "dist/static"})
  void distIsKeptIfThePublicFilesLieInIt(String publicDir) throws IOException {
    write("lissom.json", "{\"publicDir\": \"" + publicDir + "\"}");
    write(publicDir + "/robots.txt", "mine");

    assertThat(run("build").status()).isZero();
    assertThat(read(publicDir + "/robots.txt")).isEqualTo("mine");
    assertThat(filesIn("dist")).contains("robots.txt", "index.html");
  }

  @Test
  void theAppsOwnFolderIsRefused() throws IOException {
    String page = read("index.html");

    Run run = run("build", "--out-dir", ".");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("output_invalid");
    assertThat(read("index.html")).isEqualTo(page);
  }

  @Test
  void aMissingRootOrPageIsNamed() throws IOException {
    write("lissom.json", "{\"root\": \"nowhere\"}");
    assertThat(run("build").err()).contains("`root` names", "nowhere");

    write("lissom.json", "{\"input\": \"nothing.html\"}");
    assertThat(run("build").err()).contains("There is no nothing.html", "`input`");
  }
}
