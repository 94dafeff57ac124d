package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViteConventionsTest extends AppFixture {
  @Test
  void importsDataTextAndUrls() throws IOException {
    write("src/a.json", "{\"used\": \"json!\", \"other\": \"dropped\"}");
    write("src/A.svelte", "<p>raw!</p>");
    write("src/a.bin", "bytes");
    write("src/b.css", "b { color: #ff0000 }");
    write("src/a.css", "@import './b.css';");
    write("src/c.module.css", ".card { top: 0 }");

    String code =
        bundle(
            """
            import { used } from './a.json';
            import raw from './A.svelte?raw';
            import url from './a.bin?url';
            import css from './a.css?inline';
            import classes from './c.module.css';
            console.log(used, raw, url, css, classes.card);
            """);

    assertThat(code)
        .contains("json!", "<p>raw!</p>", "b{color:red}", "card:")
        .containsPattern("\"/assets/a-\\w{10}\\.bin\"")
        .doesNotContain("dropped");
    assertThat(built(".bin")).isEqualTo("bytes");
    assertThat(built(".css")).contains("{top:0}").doesNotContain("red");
  }

  @Test
  void onlyPrefixedVariablesReachTheBrowser() throws IOException {
    write(
        ".env",
        "SECRET=hidden\nHOST=example.test\nVITE_A=overridden\nVITE_URL=//${HOST}/a # note\n");
    write(".env.production", "export VITE_A=\"two\\nlines\"\r\nVITE_TITLE='<b>#1'\n");
    write(".env.development", "VITE_A=development");
    write("index.html", read("index.html") + "<title>100% %VITE_TITLE% %SECRET%</title>");

    String code =
        bundle(
            """
            const { SECRET } = import.meta.env;
            console.log(SECRET, import.meta.env.VITE_URL, import.meta.env.VITE_UNSET);
            if (import.meta.env.DEV) console.log('only in development');
            """);

    assertThat(code)
        .contains("\"//example.test/a\"", "two\nlines", "MODE:\"production\"")
        .doesNotContain("hidden", "overridden", "development");
    assertThat(read("dist/index.html")).contains("100% &lt;b>#1 %SECRET%");
  }

  @Test
  void followsLibAliasesAndTheTsconfigThatIsReferredTo() throws IOException {
    write("lissom.json", "{\"alias\": {\"@\": \"./src\", \"stores\": \"svelte/store\"}}");
    write("tsconfig.json", "{\"references\": [{\"path\": \"./tsconfig.app.json\"}]}");
    write(
        "tsconfig.app.json",
        """
        { // not installed:
          "extends": "@tsconfig/svelte/tsconfig.json",
          "compilerOptions": { "paths": { "ui/*": ["./src/widgets/*"], }, },
        }""");
    write("src/lib/index.ts", "export const lib: string = 'lib!';");
    write(
        "src/lib/mode.svelte.ts",
        "enum Mode { On = 'enum!' } export const box = $state({ mode: Mode.On });");
    write(
        "src/widgets/A.svelte",
        "<script>import text from 'ui/note.txt?raw';</script><i>paths!</i>{text}");
    write("src/widgets/note.txt", "note!");

    String code =
        bundle(
            """
            import { lib } from '$lib';
            import { box } from '@/lib/mode.svelte';
            import { writable } from 'stores';
            import A from 'ui/A.svelte';
            console.log(lib, box, writable, A);
            """);

    assertThat(code).contains("lib!", "enum!", "paths!", "note!");
  }

  @Test
  void packagesGetSveltesConditionsAndTheEmbeddedRuntime() throws IOException {
    write("lissom.json", "{\"compilerOptions\": {\"runes\": true}}");
    write("node_modules/svelte/index.js", "export const onMount = 'second runtime';");
    write(
        "node_modules/kit/package.json",
        """
        {"exports": {".": {"svelte": "./Old.svelte", "default": "./no.js"},
          "./env": {"development": "./no.js", "browser": {"production": "./yes.js"}}}}""");
    write("node_modules/kit/Old.svelte", "<script>export let unused;</script><img src='legacy!'>");
    write(
        "node_modules/kit/yes.js", "export { onMount } from 'svelte'; console.log('conditions!');");

    String code =
        bundle(
            "import Old from 'kit'; import { onMount } from 'kit/env'; console.log(Old, onMount);");

    assertThat(code).contains("legacy!", "conditions!").doesNotContain("second runtime");
  }

  @Test
  void aLibrarysUnusedComponentsLeaveNoStyles() throws IOException {
    write(
        "node_modules/kit/package.json",
        "{\"svelte\": \"index.js\", \"sideEffects\": [\"Theme.svelte\"]}");
    write(
        "node_modules/kit/index.js",
        """
        import './Theme.svelte';
        export { default as Used } from './Used.svelte';
        export { default as Unused } from './Unused.svelte';
        """);
    for (String name : List.of("Theme", "Used", "Unused")) {
      write(
          "node_modules/kit/" + name + ".svelte",
          "<style>:global(." + name + ") { --a: '" + name + "' }</style>");
    }

    bundle("import { Used } from 'kit'; console.log(Used);");

    assertThat(built(".css")).contains(".Theme", ".Used").doesNotContain(".Unused");
  }

  @Test
  void globsNameFilesAsViteDoes() throws IOException {
    write("src/posts/a.md", "first!");
    write("src/posts/deep/b.md", "second!");
    write("src/posts/draft.md", "left out");
    write(
        "src/all.ts",
        """
        // import.meta.glob(nonsense)
        export default import.meta.glob<() => string>(['./posts/**/*.{md,txt}', '!**/draft.md'], {
          eager: true, query: '?raw', import: 'default',
        });
        """);

    assertThat(bundle("import all from './all'; console.log(all);"))
        .contains("\"./posts/a.md\":", "\"./posts/deep/b.md\":", "first!", "second!")
        .doesNotContain("left out");

    write("src/main.js", "import.meta.glob(location.hash);");
    assertThat(run("build").err()).contains("src/main.js: error glob_invalid");
  }

  @Test
  void readsWhatTheConfigFilesState() throws IOException {
    write(
        "svelte.config.js",
        """
        const config = { preprocess: vitePreprocess(), compilerOptions: { css: 'injected' } };
        export default config;
        """);
    write(
        "vite.config.ts",
        """
        import path from 'node:path'
        const base: string = '/app/'
        export default defineConfig(({ mode }) => {
          const pattern = /[}'"]/
          return {
            base,
            plugins: [svelte()],
            define: { __NAME__: JSON.stringify('defined!') },
            resolve: {
              alias: {
                a: path.resolve(__dirname, 'src', 'one'),
                b: fileURLToPath(new URL('./src/two', import.meta.url)),
                c: '/src/three',
              },
            },
            server: { port: 3000, proxy: { '/api': { target: 'http://localhost:8080', ws: true } } },
          } satisfies UserConfig
        })
        """);
    write("src/one/A.svelte", STYLED);
    write("src/two/index.js", "console.log('two!');");
    write("src/three/c.js", "console.log('three!');");

    String code =
        bundle("import A from 'a/A.svelte'; import 'b'; import 'c/c'; console.log(A, __NAME__);");

    assertThat(code).contains("color:", "two!", "three!", "defined!");
    assertThat(read("dist/index.html")).contains("\"/app/assets/main-");
  }

  @Test
  void reportsWhatTheConfigFilesDoNotStateUntilThereAreSettings() throws IOException {
    write(
        "vite.config.js",
        """
        export default {
          base: process.env.CI ? '/a/' : '/',
          plugins: [svelte(), VitePWA({ a: 1 })],
          build: { outDir: 'out' },
          ...more,
        };
        """);

    assertThat(run("build").err())
        .contains(
            "vite.config.js:2:9: warning config_unread",
            "vite.config.js:3:23: warning needs_node: `VitePWA`",
            "vite.config.js:4:20: warning config_ignored: `build.outDir`",
            "vite.config.js:5:3: warning config_unread");

    write("lissom.json", "{}");
    assertThat(run("build").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "export default",
        "export default {{[(`${",
        "export default { a: ), ] }",
        "const /",
        "export default new"
      })
  void aBrokenConfigFileIsOnlyAWarning(String text) throws IOException {
    write("vite.config.js", text);

    Run run = run("build");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("vite.config.js:1:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"alias\": []",
        "\"base\": \"../a\"",
        "\"proxy\": {\"/api\": \"8080\"}",
        "\"envPrefix\": \"\"",
        "\"define\": {\"A\": \"two words\"}",
        "\"binaries\": {\"node\": \"a\"}"
      })
  void aWrongSettingIsRefused(String setting) throws IOException {
    write("lissom.json", "{" + setting + "}");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("lissom.json:1:2: error settings_invalid");
  }
}
