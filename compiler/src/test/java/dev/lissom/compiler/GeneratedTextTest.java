package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** What conformance cannot show, since it ignores comments and the spelling of numbers. */
class GeneratedTextTest {
  private static final CompileOptions SERVER =
      CompileOptions.builder()
          .filename("App.svelte")
          .generate(CompileOptions.Generate.SERVER)
          .build();

  @Test
  void keepsOnlyTheCommentsThatBundlersRead() {
    String code =
        script(
            """
            // ordinary
            /* @__NO_SIDE_EFFECTS__ */ function make() {}
            const made = /* @__PURE__ */ make();
            import(/* @vite-ignore */ path);
            import(
              // webpackChunkName: "late"
              './late.js');
            """);

    assertThat(code)
        .containsIgnoringWhitespaces("/* @__NO_SIDE_EFFECTS__ */ function make()")
        .contains("= /* @__PURE__ */ make()")
        .contains("import(/* @vite-ignore */ path)")
        .contains("import(/* webpackChunkName: \"late\"*/ './late.js')")
        .doesNotContain("ordinary");
  }

  @Test
  void anAnnotationStaysOnItsOwnCall() {
    assertThat(script("const x = (/* @__PURE__ */ make())();"))
        .contains("(/* @__PURE__ */ make())()");
  }

  @Test
  void aCommentNeverEndsAReturn() {
    assertThat(script("function f() { return ( /*! a\nb */ value ); }"))
        .contains("return /*! a b */ value;");
  }

  @Test
  void aLicenceOutlivesTheStatementAfterIt() {
    assertThat(script("/** @license MIT */ $effect(() => {});")).contains("/** @license MIT */");
  }

  @Test
  void everyNumberReadsBackAsItself() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong(0x7FF0_0000_0000_0000L))
              : random.nextInt(1_000_000) / 1000.0;
      String code = script("x = [" + value + "];");
      String printed = code.substring(code.indexOf('[') + 1, code.indexOf(']'));

      assertThat(Double.parseDouble(printed)).isEqualTo(value);
    }
  }

  @Test
  void foldsALongChainOfConstants() {
    StringBuilder source = new StringBuilder("<script>const a0 = 0;");
    for (int i = 1; i <= 10_000; i++) {
      source.append("const a%d = a%d + 1 + a%<d * 0;".formatted(i, i - 1));
    }

    assertThat(compile(source + "</script><p>{a10000}</p>")).contains("<p>10000</p>");
  }

  @Test
  void leavesCyclesAndHugeTextsToRunTime() {
    StringBuilder source = new StringBuilder("<script>const x = y, y = x, a0 = 'a';");
    for (int i = 1; i <= 60; i++) {
      source.append("const a%d = a%d + a%<d;".formatted(i, i - 1));
    }

    assertThat(compile(source + "</script>{x} {a60}")).contains("$.escape(x)", "$.escape(a60)");
  }

  private static String script(String code) {
    return compile("<script>" + code + "</script>");
  }

  private static String compile(String source) {
    return Lissom.compile(source, SERVER).js().code();
  }
}
