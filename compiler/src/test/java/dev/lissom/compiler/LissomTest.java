package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;

class LissomTest {
  private static final String STYLED = "<h1>Hi</h1><style>h1 { color: red }</style>";
  private static final CompileOptions APP =
      CompileOptions.builder().filename("src/App.svelte").build();

  @Test
  void compilesAComponentToCodeAndScopedCss() {
    CompileResult result = Lissom.compile(STYLED, APP);

    assertThat(result.js().code()).contains("svelte/internal/client", "function App(");
    assertThat(result.css().orElseThrow().code()).contains("h1.svelte-");
    assertThat(result.warnings()).isEmpty();
    assertThat(result.runes()).isFalse();
    assertThat(result.hasGlobalCss()).isFalse();
  }

  @Test
  void reportsRunesModeAndGlobalRules() {
    String source = "<script>let n = $state(0);</script>{n}<style>:global(a) { top: 0 }</style>";
    CompileResult result = Lissom.compile(source, APP);

    assertThat(result.runes()).isTrue();
    assertThat(result.hasGlobalCss()).isTrue();
  }

  @Test
  void takesAModuleForTypeScriptByItsName() {
    String source = "export const box: { n: number } = $state({ n: 0 });";
    CompileOptions typed = CompileOptions.builder().filename("box.svelte.ts").build();
    CompileOptions plain = CompileOptions.builder().filename("box.svelte.js").build();

    assertThat(Lissom.compileModule(source, typed).js().code())
        .contains("$.proxy(")
        .doesNotContain("number");
    assertThatThrownBy(() -> Lissom.compileModule(source, plain))
        .hasMessageContaining("js_parse_error");
  }

  @Test
  void anErrorCarriesItsPlaceAndItsFix() {
    Diagnostic error = errorOf("\uFEFF<p>Hi</p>\r\n  {#if open}");

    assertThat(error.severity()).isEqualTo(Diagnostic.Severity.ERROR);
    assertThat(error.code()).isEqualTo("block_unclosed");
    assertThat(error.file()).isEqualTo("src/App.svelte");
    assertThat(error.start()).isEqualTo(new Diagnostic.Position(2, 2, 13));
    assertThat(error.fix()).isNotBlank();
  }

  @Test
  void onlyChecksWhenNothingIsToBeGenerated() {
    CompileOptions options = APP.toBuilder().generate(CompileOptions.Generate.NONE).build();
    CompileResult result = Lissom.compile("<p></p><style>a { top: 0 }</style>", options);

    assertThat(result.js().code()).isEmpty();
    assertThat(result.css()).isEmpty();
    assertThat(result.warnings())
        .extracting(Diagnostic::code)
        .containsExactly("css_unused_selector");
  }

  @Test
  void theFilterChoosesTheWarnings() {
    String source = "<p></p><style>a { top: 0 }\nb { top: 0 }</style>";
    CompileOptions options = APP.toBuilder().warningFilter(w -> w.start().line() == 2).build();

    assertThat(Lissom.compile(source, APP).warnings()).hasSize(2);
    assertThat(Lissom.compile(source, options).warnings()).hasSize(1);
  }

  @Test
  void cssHashNamesTheScopingClass() {
    CompileOptions named =
        APP.toBuilder().cssHash((name, file, css, hash) -> name + "-" + hash.apply("abc")).build();
    CompileResult result = Lissom.compile(STYLED, named);

    assertThat(result.js().code()).contains("App-2nhvp3");
    assertThat(result.css().orElseThrow().code()).contains("h1.App-2nhvp3");
  }

  @Test
  void whatCssHashThrowsReachesTheCaller() {
    RuntimeException own = new IllegalStateException();
    CompileOptions options =
        APP.toBuilder()
            .cssHash(
                (name, file, css, hash) -> {
                  throw own;
                })
            .build();

    assertThatThrownBy(() -> Lissom.compile(STYLED, options)).isSameAs(own);
  }

  @Test
  void theRootDirectoryKeepsTheMachineOutOfTheCode() {
    CompileOptions dev = APP.toBuilder().dev(true).build();
    CompileOptions onWindows =
        dev.toBuilder().filename("C:\\app\\src\\App.svelte").rootDir("C:\\app").build();

    assertThat(Lissom.compile(STYLED, onWindows).js().code())
        .isEqualTo(Lissom.compile(STYLED, dev).js().code());
  }

  @Test
  void keepsAnInterruptForTheCaller() {
    Thread.currentThread().interrupt();
    CompileResult result = Lissom.compile("<b>".repeat(200) + "</b>".repeat(200), APP);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.js().code()).contains("<b><b>");
  }

  private static Diagnostic errorOf(String source) {
    return catchThrowableOfType(CompileException.class, () -> Lissom.compile(source, APP))
        .diagnostic();
  }
}
