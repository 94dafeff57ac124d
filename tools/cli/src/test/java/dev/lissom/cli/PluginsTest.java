package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugins and preprocessors in Vite's and Svelte's configs. */
@Tag("slow")
class PluginsTest extends PluginFixture {
  @Test
  void pluginsResolveAndLoadModules() throws IOException {
    plugins(
        """
        { name: 'made',
          configResolved(config) { this.warn('started'); globalThis.facts = config.command + config.base; },
          resolveId(id) {
            if (id === 'moved') return process.cwd() + '/src/there.js';
            if (id === 'cdn') return { id: '/cdn.js', external: true };
            if (id.startsWith('virtual:') || id === './kept.js') return '\\0' + id;
          },
          load(id) {
            if (id === '\\0virtual:facts') return `export default '${facts}'`;
            if (id === '\\0virtual:a.css') return '.made { top: 0 }';
            if (id === '\\0virtual:A.svelte') return '<b>made!</b><style>b { left: 1px }</style>';
          } },
        { name: 'svg', enforce: 'pre', load: { filter: { id: /one\\.svg$/ }, handler: () => 'export default "svg!"' } },
        { name: 'size', transform: (code, id) => id.endsWith('?size') ? `export default 'size${code.length}'` : null }
        """);
    write("src/there.js", "console.log('there!');");
    write("src/kept.js", "console.log('kept!');");
    write("src/one.svg", "<svg/>");
    write("src/two.svg", "<svg/>");
    write("src/a.dat", "12345");
    write(
        "src/main.js",
        """
        import facts from 'virtual:facts'; import A from 'virtual:A.svelte'; import 'virtual:a.css';
        import 'moved'; import 'cdn'; import './kept.js';
        import one from './one.svg'; import two from './two.svg'; import size from './a.dat?size';
        console.log(facts, A, one, two, size);""");

    Run run = run("build");

    assertThat(run.err()).contains("`made`: started").hasLineCount(1);
    assertThat(built(".js"))
        .contains("\"build/\"", "made!", "there!", "kept!", "\"/cdn.js\"")
        .contains("svg!", "/assets/two-", "size5");
    assertThat(built(".css")).contains(".made{", "left:1px");
  }

  @Test
  void transformsRunInTheirOrderAndAroundTheCompiler() throws IOException {
    plugins(
        """
        ...[['post', 'post'], ['usual'], ['pre', 'pre']].map(([name, enforce]) =>
          ({ name, enforce, transform: (code) => code.replace('MARK', name + ' MARK') })),
        { name: 'dev', apply: 'serve', transform: () => 'wrong' },
        { name: 'source', transform: (code) => code.replace('{WHO}', 'before!') },
        svelte(),
        { name: 'compiled', transform: { filter: { id: '**/*.svelte', code: 'svelte/internal' },
          handler: (code) => ({ code: code + ';console.log("after!")' }) } },
        { name: 'lines', transform: { filter: { id: { include: ['src/*.list'], exclude: /no/ } },
          handler: (code) => `export default ${JSON.stringify(code.split(' '))}` } }
        """);
    write("src/A.svelte", "<p>{WHO}</p>");
    write("src/a.list", "x y");
    write("src/a.css", "a::after { content: 'MARK' }");
    write("src/a.ts", "export const text: string = 'MARK';");

    String code =
        bundle(
            """
            import A from './A.svelte'; import list from './a.list'; import './a.css';
            import { text } from './a'; console.log(A, list, text);""");

    assertThat(code).contains("pre usual post MARK", "<p>before!</p>", "after!", "[\"x\",\"y\"]");
    assertThat(built(".css")).contains("pre usual MARK");
  }

  @Test
  void aHookMayParseAModuleWhoseTypesAreErased() throws IOException {
    plugins(
        """
        { name: 'kinds', transform(code, id) {
          if (id.endsWith('.ts')) return `${code};console.log('${this.parse(code).body.map((node) => node.type)}')`;
        } }""");
    write("src/a.ts", "type A = string; const a: A = 'a'; console.log(a);");

    assertThat(bundle("import './a';")).contains("\"VariableDeclaration,ExpressionStatement\"");
  }

  @Test
  void pluginsChangeThePage() throws IOException {
    plugins(
        """
        { name: 'late', transformIndexHtml: (html, { path }) => ({
          html: html.replace('</head>', `<title>${path} ${html.includes('/assets/')}</title></head>`),
          tags: [{ tag: 'meta', attrs: { content: 'a"b', on: true, off: false } }] }) },
        { name: 'early', transformIndexHtml: { order: 'pre', handler: () =>
          [{ tag: 'script', attrs: { type: 'module', src: '/src/more.js' }, injectTo: 'body' }] } }
        """);
    write("src/more.js", "console.log('more!');");

    assertThat(bundle("")).contains("more!");
    assertThat(read("dist/index.html"))
        .contains("<head><meta content=\"a&quot;b\" on>", "<title>/index.html true</title>");
  }

  @Test
  void preprocessorsRun() throws IOException {
    write(
        "svelte.config.js",
        """
        export default { preprocess: [{
          markup: ({ content }) => ({ code: content.replace('[b]', '<b>bold!</b>') }),
          script: ({ content, attributes }) => ({ code: content.replace('WHO', `'${attributes.who}'`), attributes: {} }),
          style: ({ content }) => ({ code: content.replace('$gap', '7px') }),
        }, { script: () => ({ dependencies: [] }) }] };""");
    write(
        "src/A.svelte",
        "<script who='me!'>console.log(WHO)</script>[b]<style>b { top: $gap }</style>");

    assertThat(bundle("import A from './A.svelte'; console.log(A);")).contains("<b ", "me!");
    assertThat(built(".css")).contains("top:7px");
  }

  @Test
  void aPackagesPluginIsRunWithItsConfig() throws IOException {
    installed(
        "vite-plugin-shout",
        """
        import { createFilter, transformWithEsbuild } from 'vite';
        export default ({ include }) => ({
          name: 'shout',
          config: () => ({ define: { __BY__: '"shout!"' }, esbuild: {} }),
          transform: (code, id) => createFilter(include)(id)
            ? transformWithEsbuild(code.toUpperCase(), id, { loader: 'text' }) : null,
        });""");
    config("import shout from 'vite-plugin-shout';", "shout({ include: '**/*.{say,tell}' })");
    write("src/a.say", "hello");

    assertThat(bundle("import a from './a.say'; console.log(a, __BY__);"))
        .contains("HELLO", "shout!");
  }

  @Test
  void aPackageThatCannotRunIsAnErrorIfItShapesThePage() throws IOException {
    String start = "import { execSync } from 'node:child_process'; execSync('true');";
    installed("vite-plugin-a", start + "export default () => ({ transform(code) {} });");
    installed("vite-plugin-b", start + "export default () => ({ closeBundle() {} });");
    String imports = "import a from 'vite-plugin-a'; import b from 'vite-plugin-b';";
    config(imports, "a(), b()");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("vite.config.js:1:15: error needs_node: `vite-plugin-a`", "execSync")
        .contains("warning needs_node: `vite-plugin-b`", "!process.env.LISSOM &&");

    config(imports, "!process.env.LISSOM && a(), b()");
    assertThat(run("build").status()).isZero();
  }

  @Test
  void copiedFilesAreMissed() throws IOException {
    config("import { viteStaticCopy } from 'vite-plugin-static-copy';", "viteStaticCopy({})");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error needs_node: `vite-plugin-static-copy`", "`public/`");
  }

  @Test
  void polyfillsAreMissedOnlyByCodeThatNeedsThem() throws IOException {
    config("import { nodePolyfills } from 'vite-plugin-node-polyfills';", "nodePolyfills()");
    assertThat(bundle("if (typeof Buffer !== 'undefined') Buffer.from('a');")).contains("Buffer");

    write("src/main.js", "console.log(Buffer.from('a'));");
    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("`vite-plugin-node-polyfills`", "main.js uses Node's `Buffer`");
  }

  @Test
  void markupInPugIsAnError() throws IOException {
    write("src/A.svelte", "<template lang=\"pug\">\np Hello\n</template>");
    write("src/main.js", "import './A.svelte';");

    assertThat(run("build").err()).startsWith("src/A.svelte:1:17: error needs_node");
  }

  @Test
  void theModulesOfAPwaDoNothing() throws IOException {
    config("import { VitePWA } from 'vite-plugin-pwa';", "VitePWA()");
    write(
        "src/main.js",
        """
        import { registerSW } from 'virtual:pwa-register';
        import { useRegisterSW } from 'virtual:pwa-register/svelte';
        import { pwaInfo } from 'virtual:pwa-info';
        registerSW()(); console.log(useRegisterSW(), pwaInfo);""");

    Run run = run("build");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning needs_node: `virtual:pwa-register` does nothing");
    assertThat(built(".js")).contains("needRefresh:");
  }

  @Test
  void anImportThatFailsNamesThePluginsLeftOut() throws IOException {
    config("import absent from 'vite-plugin-absent';", "absent()");
    write("src/a.toml", "");
    write("src/main.js", "import './a.toml';");

    assertThat(run("build").err())
        .contains("error import_unknown_type", "were left out: `vite-plugin-absent`.");
  }

  @Test
  void aPluginThatDoesNotShapeThePageMayFail() throws IOException {
    plugins(
        """
        { name: 'stamp', buildStart() { fs.writeFileSync('stamp', ''); } },
        { name: 'mine', transform() {} }""");

    Run run = run("build");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning needs_node: `stamp`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "transform() { throw new Error('No way'); }|tool_failed|`mine` failed in `transform`: No way",
        "load() { this.error('No way'); }|tool_failed|`mine` failed in `load`: No way",
        "transform() { this.emitFile({ type: 'chunk' }); }|tool_refused|this.emitFile",
        "renderChunk() { throw new Error('No way'); }|tool_failed|failed in `renderChunk`: No way",
        "load() { fs.readFileSync('../outside.txt'); }|tool_refused|outside.txt",
        "transformIndexHtml() { fs.writeFileSync('a', ''); }|tool_refused|writeFile",
        "resolveId() { while (true) {} }|tool_timeout|20 s"
      })
  void aHookThatFailsIsAnErrorAtItsLine(String hook, String code, String cause) throws IOException {
    plugins("{ name: 'mine', " + hook + " }");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("vite.config.js:3:").contains("error " + code, cause);
  }
}
