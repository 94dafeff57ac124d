package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An app with no lissom.json, whose settings come from Vite's and Svelte's configs. */
@Tag("slow")
class ConfigTest extends AppFixture {
  private static final String STATED =
      """
      import { resolve } from 'node:path';
      import url from 'url';
      import { defineConfig } from 'vite';
      import { svelte } from '@sveltejs/vite-plugin-svelte';
      const out = resolve(__dirname, 'server', '..', 'static');
      export default defineConfig({
        plugins: [svelte({ compilerOptions: { css: 'injected' } })],
        base: '/shop',
        build: { outDir: out },
        assetsInclude: [/\\.GLB$/i],
        define: { __A__: JSON.stringify('defined!'), 'import.meta.env.B': 2 },
        resolve: {
          alias: [
            { find: '@', replacement: url.fileURLToPath(new URL('./src', import.meta.url)) },
            { find: /^~(.*)/, replacement: '/src$1' },
          ],
        },
      });
      """;

  @Test
  void takesSettingsFromBothConfigs() throws IOException {
    write(
        "svelte.config.js",
        """
        import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
        const config = { preprocess: vitePreprocess(), compilerOptions: { css: 'injected' } };
        export default config;
        """);
    write(
        "vite.config.ts",
        """
        import path from 'node:path'
        import { fileURLToPath } from 'node:url'
        import { defineConfig, type UserConfig } from 'vite'
        import { svelte } from '@sveltejs/vite-plugin-svelte'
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

  /** The statement makes no difference, but that the file must then be run. */
  @ParameterizedTest
  @ValueSource(strings = {"", "void 0;"})
  void aConfigMeansTheSameWhetherItIsReadOrRun(String statement) throws IOException {
    write("vite.config.js", STATED + statement);
    write("src/A.svelte", STYLED);
    write("src/m.glb", "model");
    write(
        "src/main.js",
        """
        import A from '@/A.svelte'; import m from '~/m.glb';
        const { B, BASE_URL } = import.meta.env;
        console.log(A, m, __A__, B, BASE_URL);""");

    assertThat(run("build").err()).isEmpty();
    assertThat(String.join("", contentsOf("static").values()))
        .contains("\"defined!\"", "/shop/assets/m-", "B:2,BASE_URL:\"/shop\"");
    assertThat(filesIn("static")).noneMatch(name -> name.endsWith(".css"));
  }

  @Test
  void aConfigMayComputeFromTheModeAndTheProjectsFiles() throws IOException {
    write(".env.staging", "PLACE=harbour");
    write("package.json", "{\"version\": \"1.2.3\"}");
    write("config/out.ts", "export const out = (name: string) => `out-${name}`;");
    write(
        "vite.config.ts",
        """
        import { loadEnv } from 'vite';
        import { version } from './package.json';
        import { out } from './config/out';
        const folder = { name: 'folder', config: (_, { command }) => ({ build: { outDir: out(command) } }) };
        export default async ({ mode }) => ({
          plugins: [false, [folder], { name: 'dev', apply: 'serve', transform() {} }],
          define: { __A__: JSON.stringify(loadEnv(mode, process.cwd(), '').PLACE + version) },
        });
        """);
    write("src/main.js", "console.log(__A__, import.meta.env.MODE, import.meta.env.PROD);");

    assertThat(run("build", "--mode", "staging").err()).isEmpty();
    assertThat(String.join("", contentsOf("out-build").values()))
        .contains("\"harbour1.2.3\",\"staging\",!0");
  }

  @Test
  void settingsThatOnlySilenceWarningsLeaveTheConfigsInForce() throws IOException {
    write("vite.config.js", "export default { define: { __A__: '\"defined!\"' } };");
    write("svelte.config.js", "export default { onwarn() {} };");
    write("src/A.svelte", "<input autofocus value={__A__}>");
    write("src/main.js", "import A from './A.svelte'; console.log(A);");
    assertThat(run("build").err()).contains("a11y_autofocus", "`onwarn` is not run");

    write("lissom.json", "{\"ignoreWarnings\": [\"a11y_autofocus\", \"config_ignored\"]}");
    assertThat(run("build").err()).isEmpty();
    assertThat(built(".js")).contains("defined!");

    write("lissom.json", "{\"ignoreWarnings\": [\"a11y_autofocus\"], \"base\": \"/\"}");
    assertThat(run("build").err()).isEmpty();
    assertThat(built(".js")).doesNotContain("defined!");
  }

  @Test
  void whatHasNoEffectIsNamedUntilThereAreSettings() throws IOException {
    write(
        "vite.config.js",
        """
        import { visualizer } from 'rollup-plugin-visualizer';
        export default {
          plugins: [visualizer({ open: true }), { name: 'mine', closeBundle() {} }],
          build: { lib: { entry: 'a.js' } },
        };
        """);

    assertThat(run("build").err())
        .contains(
            "vite.config.js:1:28: warning needs_node: `rollup-plugin-visualizer`",
            "vite.config.js:3:49: warning needs_node: `mine`",
            "vite.config.js:4:12: warning config_ignored: `build.lib`");

    write("lissom.json", "{}");
    assertThat(run("build").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "throw new Error('No such stage');|:2:7: error tool_failed|No such stage",
        "export default { a: ), ] };|:2:21: error tool_failed|Unexpected",
        "export default 1;|: error config_invalid|export default {",
        "await new Promise(() => {});|: error tool_|promise",
        "fs.readFileSync('../outside.txt');|:2:4: error tool_refused|outside.txt",
        "fs.writeFileSync('made.txt', '');|:2:4: error tool_refused|writeFile",
        "(await import('node:child_process')).execSync('true');|error tool_refused|execSync",
        "await fetch('http://localhost:1/');|:2:7: error tool_refused|network",
        "import 'not-listed';|:2:8: error package_missing|not-listed"
      })
  void aConfigThatFailsIsAnErrorAtItsPlace(String code, String place, String cause)
      throws IOException {
    write("outside.txt", "secret");
    write("app/index.html", "");
    write("app/vite.config.js", "import fs from 'node:fs';\n" + code);

    Run run = run("build", "app");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("vite.config.js").contains(place, cause, "fix: ");
    assertThat(filesIn("app")).containsExactly("index.html", "vite.config.js");
  }

  @Test
  void aConfigThatLoopsIsStopped() throws IOException {
    write("vite.config.js", "export default () => {\n  while (true) {}\n};");

    assertThat(run("build").err()).startsWith("vite.config.js:2:").contains("tool_timeout");
  }

  @Test
  void anAppForSvelte4MakesItsComponentsWithNew() throws IOException {
    write("package.json", "{\"devDependencies\": {\"svelte\": \"^4.2.19\"}}");
    write("src/App.svelte", GOOD);
    write("src/main.js", "import App from './App.svelte'; new App({ target: document.body });");

    Run run = run("build");

    assertThat(run.err()).contains("asks for Svelte ^4.2.19. Svelte 5.").hasLineCount(1);
    assertThat(built(".js")).contains("new.target");
  }
}
