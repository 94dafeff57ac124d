package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.maps.DecodedMap;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest extends AppFixture {
  @Test
  void aMovedScriptsMapStillLeadsToItsSource() throws IOException {
    write(
        "lissom.json",
        "{\"entryFileNames\": \"a/b/app.js\", \"assetFileNames\": \"[name].[ext]\"}");
    write("src/logo.svg", "<svg/>");
    String code = bundle("import logo from './logo.svg';\nlog('é', logo);\n  marked();");

    assertThat(filesIn("dist"))
        .containsExactlyInAnyOrder(
            ".lissom/manifest.json", "index.html", "logo.svg", "a/b/app.js", "a/b/app.js.map");
    assertThat(code).contains("\"/logo.svg\"", "sourceMappingURL=app.js.map");
    assertThat(read("dist/.lissom/manifest.json")).contains("\"file\":\"a/b/app.js\"");
    DecodedMap map = DecodedMap.of(Json.parse(read("dist/a/b/app.js.map")), name -> name);
    assertThat(map.origin(0, code.indexOf("marked")))
        .isEqualTo(new DecodedMap.Origin("../../src/main.js", 2, 2));
  }

  @Test
  void twoFilesNeverShareAName() throws IOException {
    write("lissom.json", "{\"assetFileNames\": \"[name][extname]\"}");
    write("src/a/logo.svg", "first");
    write("src/b/Logo.svg", "second");

    String code = bundle("import a from './a/logo.svg'; import b from './b/Logo.svg'; log(a, b);");

    assertThat(code).containsSubsequence("\"/logo2.svg\"", "\"/Logo.svg\"");
    assertThat(contentsOf("dist"))
        .containsEntry("logo2.svg", "first")
        .containsEntry("Logo.svg", "second");
  }

  @Test
  void aFunctionMayNameAFileAfterItsSource() throws IOException {
    write("src/größe 1/a b.svg", "<svg/>");
    write("src/pages/[slug].js", "import './slug.css'; log('page');");
    write("src/pages/slug.css", "p { color: teal; }");
    write("src/main.js", "import a from './größe 1/a b.svg'; log(a, import('./pages/[slug].js'));");
    write("index.html", "<script type=\"module\" src=\"/src/main.js\"></script>");
    write(
        "vite.config.js",
        """
        const script = (chunk) => chunk.facadeModuleId.split('/').pop() + '.js';
        export default { build: { rollupOptions: { output: [{
          format: 'es', entryFileNames: script, chunkFileNames: script,
          assetFileNames: (asset) => asset.originalFileNames[0].replace(/\\.js$/, '.css'),
        }] } } };""");

    Run run = run("build");

    assertThat(run.err()).doesNotContain("warning", "error");
    assertThat(filesIn("dist"))
        .contains("index.html.js", "_slug_.js.js", "src/pages/_slug_.css", "src/gr__e_1/a_b.svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../[name].js", "/app.js", "a b.js", "[nmae].js", ".git/config"})
  void aPathThatIsNotPlainIsRefused(String pattern) throws IOException {
    write(
        "vite.config.js",
        "export default { build: { rollupOptions: { output: { entryFileNames: () => '%s' } } } };"
            .formatted(pattern));
    Run fromFunction = run("build");
    write("lissom.json", "{\"entryFileNames\": \"" + pattern + "\"}");
    Run fromSettings = run("build");

    assertThat(fromFunction.status()).isEqualTo(1);
    assertThat(fromFunction.err()).contains("output_invalid", pattern);
    assertThat(fromSettings.status()).isEqualTo(2);
    assertThat(fromSettings.err()).contains("lissom.json:1:2", "js/[name].js");
    assertThat(filesIn(".")).noneMatch(name -> name.startsWith("dist"));
  }
}
