package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lissom.build.internal.maps.DecodedMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the pinned tools, which Lissom installs into its cache on first use. */
@Tag("slow")
class StylesTest extends AppFixture {
  @BeforeEach
  void reachTheRegistry() {
    variables = System.getenv();
  }

  @Test
  void compilesSassWithItsOptionsAndImports() throws IOException {
    write(
        "lissom.json",
        """
        {"css": {"scss": {
          "additionalData": "@use '$lib/ink' as *;",
          "loadPaths": ["vendor"],
          "silenceDeprecations": ["import"]
        }}}
        """);
    write("src/lib/_ink.scss", "$ink: #123456;");
    write("vendor/_gap.scss", "$gap: 7px;");
    write("node_modules/kit/package.json", "{\"sass\": \"main.scss\"}");
    write("node_modules/kit/main.scss", "$one: 1px;");
    write("node_modules/kit/more/_two.scss", "$two: 2px; u { background: url(dot.png) }");
    write("node_modules/kit/more/dot.png", "png");
    write(
        "src/app.scss",
        """
        @use 'pkg:kit' as kit;
        @import 'gap', 'kit', '~kit/more/two';
        p { color: $ink; margin: $gap kit.$one $two $one; }
        """);
    write("src/App.svelte", "<b></b>\n<style lang=\"scss\">b { color: $ink }</style>");

    bundle("import './app.scss'; import App from './App.svelte'; console.log(App);");

    assertThat(built(".css"))
        .contains("p{color:#123456;margin:7px 1px 2px}", "url(/assets/dot-")
        .containsPattern("b\\.svelte-\\w+\\{color:#123456}");
  }

  @Test
  void checksAndCompilesAComponentWithSass() throws IOException {
    write(
        "app/lissom.json",
        "{\"css\": {\"scss\": {\"additionalData\": \"@use '$lib/ink' as *;\"}}}");
    write("app/src/lib/_ink.scss", "$ink: #123456;");
    write(
        "app/src/A.svelte",
        "<b></b>\n<style lang='scss'>// Ink\nb { color: $ink }\ni { top: 0 }</style>");

    Run compiled = run("compile", "app/src", "-o", "out");

    assertThat(compiled.status()).isZero();
    assertThat(compiled.err()).contains("app/src/A.svelte:4:1: warning css_unused_selector");
    assertThat(read("out/A.svelte.css")).containsPattern("b\\.svelte-\\w+ \\{\\s*color: #123456");
    assertThat(read("out/A.svelte.css.map")).contains("\"../app/src/A.svelte\"");
    assertThat(run("check", "app/src").out()).contains("app/src/A.svelte:4:1", "1 warning");

    write("app/src/lib/_ink.scss", "$ink: $none;");
    Run checked = run("check", "app/src");

    assertThat(checked.status()).isEqualTo(1);
    assertThat(checked.out()).contains("app/src/lib/_ink.scss:1:7: error sass_error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          app.scss   | @use 'part';                                              | _part.scss:2:12 | sass_error
          app.scss   | p { color: red }¶@use 'part';                             | app.scss:2:1    | sass_error
          app.scss   | $a: 1;¶¶@import './absent.css';                           | app.scss:3:9    | import_unresolved
          App.svelte | <p></p>¶<style lang='sass'>¶  p¶    color: $no¶</style>   | App.svelte:4:12 | sass_error
          App.svelte | <style lang='scss'>$a: 1;¶¶¶¶</style>¶{#if a}             | App.svelte:6:1  | block_unclosed
          App.svelte | <style lang='scss'>$a: 1;¶¶¶a :global(b) c {d: e}</style> | App.svelte:4:1  | css_global_invalid_placement
          App.svelte | <style lang='sugarss'></style>                            | App.svelte:1:14 | needs_node
          App.svelte | <p></p>¶<style lang='stylus'>¶  @import 'no'¶</style>     | App.svelte:3:11 | stylus_error
          app.less   | p {¶  color: @no;¶}                                       | app.less:2:10   | less_error
          app.css    | @import 'tailwindcss';¶p { @apply p-2 no-such; }          | app.css:2:16    | tailwind_error
          app.css    | @import 'tailwindcss';¶@import './absent.css';            | app.css:2:10    | tailwind_error
          app.css    | @import 'tailwindcss';¶@plugin './plugin.js';             | plugin.js:2:9   | tool_failed
          App.svelte | <p></p>¶<style>¶@reference 'tailwindcss';¶p { @apply no-such; }</style> | App.svelte:4:12 | tailwind_error
          """)
  void leadsAnErrorToTheAuthorsLine(String name, String text, String place, String code)
      throws IOException {
    write("lissom.json", "{\"css\": {\"scss\": {\"additionalData\": \"$x: 1;\\n$y: 2;\"}}}");
    write("src/_part.scss", "// A part\np { color: $no; }");
    write("src/plugin.js", "export default () => {\n  throw new Error('broken');\n};");
    write("src/" + name, text.replace('¶', '\n'));
    write("src/main.js", "import './" + name + "';");

    Run run = run("build");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("src/" + place, code).doesNotContain("\tat ");
  }

  @Test
  void mapsRulesThroughEveryStep() throws IOException {
    write(
        "postcss.config.js",
        "export default { plugins: [{ postcssPlugin: 'top', Once: (css) => css.prepend('a{top:0}') }] };");
    write("src/parts/_card.scss", "$ink: red;\n\n.card {\n  color: $ink;\n}");
    write("src/app.scss", "@use 'parts/card';\n@reference 'tailwindcss';\n\n.wide { @apply p-2; }");
    write(
        "src/App.svelte",
        "<a></a><b class=\"own\"></b>\n<style lang=\"scss\">\n  $n: 1px;\n\n  .own { top: $n }\n</style>");
    write("src/main.js", "import './app.scss'; import App from './App.svelte'; console.log(App);");

    assertThat(run("build").status()).isZero();

    assertThat(List.of(originOf(".card"), originOf(".wide"), originOf(".own")))
        .containsExactly("src/parts/_card.scss:3", "src/app.scss:4", "src/App.svelte:5");
  }

  @Test
  void placesAPluginsErrorAndWarnings() throws IOException {
    write(
        "postcss.config.cjs",
        """
        module.exports = { plugins: [{ postcssPlugin: 'strict', Declaration(rule, { result }) {
          if (rule.important) throw rule.error('Too loud');
          if (rule.prop === 'zoom') rule.warn(result, 'Too old');
        } }] };
        """);
    write("src/part.css", "p {\n  zoom: 1;\n}");
    write("src/app.css", "@import './part.css';");
    write("src/main.js", "import './app.css';");
    assertThat(run("build").err()).contains("src/part.css:2:3", "postcss_warning", "Too old");

    write("src/part.css", "p {\n\n  top: 0 !important;\n}");

    assertThat(run("build").err()).contains("src/part.css:3:3", "postcss_error", "Too loud");
  }

  @Test
  void readsAConfigInYaml() throws IOException {
    write(".postcssrc", "plugins:\n  ./add.cjs:\n    rule: 'a{top:0}'\n  absent: false\n");
    write("add.cjs", "module.exports = ({ rule }) => (css) => css.append(rule);");
    write("src/app.css", "b{left:0}");

    bundle("import './app.css';");

    assertThat(built(".css")).contains("b{left:0}a{top:0}");
  }

  @Test
  void honoursTheAttributesOfSveltePreprocess() throws IOException {
    write("lissom.json", "{\"css\": {\"preprocess\": \"svelte-preprocess\"}}");
    write("src/theme.scss", "$top: 3px; body { top: $top }");
    write("src/App.svelte", "<style global src=\"./theme.scss\"></style>");

    bundle("import App from './App.svelte'; console.log(App);");

    assertThat(built(".css")).contains("body{top:3px}");
  }

  @Test
  void appliesTailwindInStylesThatAreInjectedOrInThePage() throws IOException {
    write("lissom.json", "{\"compilerOptions\": {\"css\": \"injected\"}}");
    write(
        "index.html",
        "<head><style>@reference 'tailwindcss'; b { @apply italic; }</style></head>"
            + "<script type=\"module\" src=\"/src/main.js\"></script>");
    write("src/App.svelte", "<p></p><style>@reference 'tailwindcss'; p { @apply flex; }</style>");

    String scripts = bundle("import App from './App.svelte'; console.log(App);");

    assertThat(scripts).containsPattern("display: ?flex").doesNotContain("@apply");
    assertThat(built(".css")).contains("b{font-style:italic}");
  }

  @Test
  void rendersWithTheBuildsScopesAndWithoutGlobalSheets() throws IOException {
    write(
        "src/App.svelte",
        "<p class=\"a__b\"></p><style lang=\"scss\">.a { &__b { top: 0 } }</style>");
    bundle("import App from './App.svelte'; console.log(App);");
    String scope = built(".css").replaceAll("(?s).*\\.(svelte-\\w+).*", "$1");
    write("src/broken.scss", "@use 'absent';");
    write("src/App.svelte", "<script>import './broken.scss';</script>" + read("src/App.svelte"));

    assertThat(run("render", "src/App.svelte").out()).contains("class=\"a__b " + scope + "\"");
  }

  @Test
  void startsAnAppWithTailwind() throws IOException {
    assertThat(run("new", "--tailwind", "shop").status()).isZero();

    assertThat(run("build", "shop").status()).isZero();

    String sheet =
        filesIn("shop/dist").stream().filter(name -> name.endsWith(".css")).findFirst().get();
    assertThat(read("shop/dist/" + sheet)).contains(".text-quiet{", ".line-through{");
  }

  /** A first use also tells of the install. */
  @Override
  String bundle(String main) throws IOException {
    write("src/main.js", main);
    Run run = run("build");
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("Installing "));
    assertThat(run.status()).isZero();
    return built(".js");
  }

  private String originOf(String selector) throws IOException {
    JsonNode map = json(built(".css.map"));
    List<String> sources = new ArrayList<>();
    map.get("sources").forEach(source -> sources.add(source.asText().replace("../", "")));
    String before = built(".css").substring(0, built(".css").indexOf(selector));
    int line = (int) before.chars().filter(c -> c == '\n').count();
    DecodedMap.Origin origin =
        DecodedMap.of(sources, map.get("mappings").asText())
            .origin(line, before.length() - before.lastIndexOf('\n') - 1);
    return origin.source() + ":" + (origin.line() + 1);
  }
}
