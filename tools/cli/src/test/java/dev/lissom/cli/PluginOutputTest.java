package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What plugins do to a build's files, and the maps that they give. */
@Tag("slow")
class PluginOutputTest extends PluginFixture {
  /** Puts two lines in front, with a map of the first three lines. */
  private static final String SHIFTED =
      "({ code: '\\n\\n' + code, map: { sources: [''], mappings: ';;AAAA;AACA;AACA' } })";

  @Test
  void aScriptsNameFollowsWhatRenderChunkMakesOfIt() throws IOException {
    String hook =
        "{ name: 'stamp', renderChunk: (code, { isEntry }) => code.replace('STAMP', '%s' + isEntry) }";
    plugins(hook.formatted("one"));
    assertThat(bundle("console.log('STAMP');")).contains("onetrue", "sourceMappingURL");
    String page = read("dist/index.html");

    plugins(hook.formatted("two"));

    assertThat(bundle("console.log('STAMP');")).contains("twotrue");
    assertThat(read("dist/index.html")).isNotEqualTo(page);
  }

  @Test
  void generateBundleAddsChangesAndRenamesFiles() throws IOException {
    plugins(
        """
        { name: 'mine', buildStart() { this.emitFile({ type: 'asset', fileName: 'a/b.bin', source: new Uint8Array([0, 255]) }); },
        generateBundle(options, bundle) {
          const entry = Object.values(bundle).find((file) => file.isEntry);
          entry.code = '/* é */' + entry.code;
          entry.fileName = 'app.js';
          this.emitFile({ type: 'asset', fileName: '404.html', source: bundle['index.html'].source });
        } }""");
    write("src/main.js", "console.log('ü');");

    Run run = run("build");

    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("dist/a/b.bin")).hasBinaryContent(new byte[] {0, -1});
    assertThat(read("dist/app.js")).startsWith("/* é */").contains("ü");
    assertThat(read("dist/index.html")).contains("\"/app.js\"").isEqualTo(read("dist/404.html"));
  }

  @Test
  void aGenerateBundleThatFailsIsNamedAndChangesNothing() throws IOException {
    plugins(
        """
        { name: 'mine', generateBundle(options, bundle) {
          bundle['index.html'].source = 'half';
          this.emitFile({ type: 'asset', fileName: 'half.txt', source: '' });
          fs.writeFileSync('a', '');
        } }""");

    Run run = run("build");

    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("vite.config.js:6:").contains("warning needs_node", "`mine`");
    assertThat(read("dist/index.html")).contains("<script");
    assertThat(folder.resolve("dist/half.txt")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "this.emitFile({ type: 'asset', fileName: '../a.txt', source: '' })|no place in the output",
        "for (const name in bundle) if (name.endsWith('.js')) delete bundle[name]|still links"
      })
  void anOutputThatCannotWorkIsAnError(String code, String words) throws IOException {
    plugins("{ name: 'mine', generateBundle(options, bundle) { " + code + " } }");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error tool_failed", words);
    assertThat(folder.resolve("dist")).doesNotExist();
    assertThat(folder.resolve("a.txt")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.js | let a;¶let 1; | a.js:2:1: error",
        "A.svelte | <p></p>¶{#if a} | A.svelte:2:1: error",
        "A.svelte | <p></p>¶<img src=a> | A.svelte:2:1: warning"
      })
  void aHooksMapLeadsAProblemToTheAuthorsLine(String name, String text, String place)
      throws IOException {
    plugins("{ name: 'shift', enforce: 'pre', transform: (code) => " + SHIFTED + " }");
    write("src/" + name, text.replace('¶', '\n'));
    write("src/main.js", "import './" + name + "';");

    assertThat(run("build").err()).startsWith("src/" + place).contains(text.split("¶", -1)[1]);
  }

  @Test
  void theMarkupAfterAPreprocessedScriptKeepsItsLines() throws IOException {
    write(
        "svelte.config.js",
        "export default { preprocess: { script: ({ content }) => ({ code: '\\n\\n' + content }) } };");
    write("src/A.svelte", "<script>let a;</script>\n{#if a}");
    write("src/main.js", "import './A.svelte';");

    assertThat(run("build").err()).startsWith("src/A.svelte:2:1: error");
  }

  @Test
  void theBundlesMapHoldsTheAuthorsText() throws IOException {
    plugins("{ name: 'shift', enforce: 'pre', transform: (code) => " + SHIFTED + " }");
    write("src/A.svelte", "<p>{window.mine}</p>");

    bundle("import A from './A.svelte'; console.log(A);");

    assertThat(built(".js.map")).contains("\"<p>{window.mine}</p>\"", "\"import A from");
  }

  @Test
  void theBundlesMapFollowsRenderChunk() throws IOException {
    plugins("{ name: 'shift', renderChunk: (code) => " + SHIFTED + " }");

    bundle("console.log('mine');");

    assertThat(built(".js.map")).contains("\"mappings\":\";;AAAA", "console.log('mine');");
  }
}
