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
