package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the extensions of the markup mean for the compiler's results. */
class MarkupExtensionsTest {
  private static final String TYPESCRIPT =
      "<script lang='ts'>import type { Imported } from './a'; type Row = {};</script>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#each o as k:v}{k}{v}{/each}",
        "{#for x of xs}{x}{/for}",
        "{#for k in o}{k}{/for}",
        "{#range 1...1000001 as n}{n}{/range}",
        "{#range 1..=b as n step 2}{n}{/range}",
        "{#switch b}{:case 1, '1'}a{:case 2}<!-- nothing -->{:default}c{/switch}",
        "{#with a as b}{$b}{/with}",
        "{#with a = b}<input bind:value={a} />{/with}",
        "{#await p}a{:finally}b{/await}",
        "<input {...this} />",
        "{@debug a.b}"
      })
  void aFormKeepsTheModeRaisesNoWarningAndCanBeTurnedOff(String markup) {
    CompileResult runes = compile("<script>let { b } = $props();</script>" + markup);
    CompileResult legacy = compile("<script>export let b; b;</script>" + markup);

    assertThat(compile(markup).runes()).isFalse();
    assertThat(legacy.runes()).isFalse();
    assertThat(runes.runes()).isTrue();
    assertThat(legacy.warnings())
        .map(warning -> warning.start().character() + " " + warning.code())
        .containsExactly("8 legacy_mode_deprecated");
    assertThat(runes.warnings()).isEmpty();

    CompileOptions off = CompileOptions.builder().extensions(false).build();
    if (markup.contains("this")) {
      assertThat(Lissom.compile(markup, off).js().code()).contains("...this");
    } else {
      assertThatThrownBy(() -> Lissom.compile(markup, off)).isInstanceOf(CompileException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#each 1..n as x}{x}{/each}",
        "{#each xs as x, i (x)}{x}{/each}{@debug a, b}",
        "<p bind:this={a} onclick={function () { this.remove(); }}></p>",
        "<script>const self = this;</script>",
        "<script lang='ts'></script>{#each xs as x: { a: A }}{x}{/each}"
      })
  void plainSvelteIsLeftAlone(String source) {
    CompileOptions off = CompileOptions.builder().extensions(false).build();

    assertThat(compile(source).js().code()).isEqualTo(Lissom.compile(source, off).js().code());
  }

  @Test
  void aModuleHoldsOnlyTheHelpersThatItUsesAndEachOnce() {
    String code = compile("{#for a in b}{a}{/for}{#for c in d}{c}{/for}").js().code();

    assertThat(code).containsOnlyOnce("Object.keys").doesNotContain("Object.entries", "RangeError");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {#each o as k: v}{v}{/each} | v | {#for k: v in o}
          {#each o.p as k: { a, b }, i}{b.c}{/each} | { a, b } | {#for k: { a, b } in o.p}
          {#each o as k: [a] (a)}{k}{/each} | [a] | {#for k: [a] in o}
          {#each o as k: v}{#range v}.{/range}{/each} | v | {#for k: v in o}
          """)
  void aTypeThatIsReadAsAValueIsWarnedOf(String markup, String type, String fix) {
    String source = TYPESCRIPT + markup;

    assertThat(compile(source).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("each_ambiguous_annotation");
              assertThat(text(source, warning)).isEqualTo(type);
              assertThat(warning.fix()).contains(fix);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#each o as k: string}{k.string}{/each}",
        "{#each o as k: Row}{Row}{/each}",
        "{#each o as k: Imported}{Imported}{/each}",
        "{#each o as k: v[]}{v}{/each}",
        "{#each o as k: v}{k as v}{/each}",
        "{#each o as k: v}{xs.map((v) => v)}{/each}",
        "{#with 1 as v}{#each o as k: v}{v}{/each}{/with}",
        "<!-- svelte-ignore each_ambiguous_annotation -->{#each o as k: v}{v}{/each}"
      })
  void anyOtherTypeIsNot(String markup) {
    assertThat(compile(TYPESCRIPT + markup).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          {:case 1}a{:case 2, 1.0}b ~ switch_duplicate_case ~ 1.0
          {:case 'a'}a{:case `a`}b ~ switch_duplicate_case ~ `a`
          {:case 1} {:case 2}b ~ switch_empty_case ~ {:case 1}
          {:case 'a' || 'b'}a ~ switch_mistaken_case ~ 'a' || 'b'
          {:case [1, 2]}a ~ switch_mistaken_case ~ [1, 2]
          """)
  void aCaseThatCannotDoWhatItSeemsToIsWarnedOf(String cases, String code, String place) {
    String source = "{#switch a}" + cases + "{/switch}";

    assertThat(compile(source).warnings())
        .map(warning -> warning.code() + " " + text(source, warning))
        .containsExactly(code + " " + place);
  }

  @Test
  void selectorsSeeTheCasesAsAlternatives() {
    String source =
        "<h1>a</h1>{#switch n}{:case 1}<h2>b</h2>{:default}<h3>c</h3>{/switch}<p>d</p>"
            + "<style>h1 + h3, h2 + p, h2 + h3, h1 + p { top: 0 }</style>";

    assertThat(compile(source).warnings())
        .map(warning -> text(source, warning))
        .containsExactly("h2 + h3", "h1 + p");
  }

  @Test
  void warningsInsideAreRaisedOnceAndPointAtTheSource() {
    String source =
        """
        <script>let n = $state(0);</script>
        {#with 1 as a} {/with}
        {#await p then}<i></i>{:catch}<i></i>{:finally}<b />{/await}
        <!-- svelte-ignore element_invalid_self_closing_tag -->
        {#range 2}{#with a}<u />{/with}{/range}
        {let first = this.title}
        """;
    List<Diagnostic> warnings = compile(source).warnings();

    assertThat(warnings)
        .map(warning -> warning.code() + " " + text(source, warning))
        .containsExactly(
            "block_empty  ",
            "element_invalid_self_closing_tag <b />",
            "state_referenced_locally this");
    assertThat(warnings.get(2).message()).contains("`this`");
  }

  @Test
  void aSelectorThatABlockRulesOutIsUnused() {
    String source =
        "<h1>a</h1>{#with 1 as a}<h2>b</h2>{/with}{#range n}<h3>c</h3>{/range}<p>d</p>"
            + "<style>h1 + p, h2 + p, h3 + h3, h2 + h2 { top: 0 }</style>";

    assertThat(compile(source).warnings())
        .map(warning -> text(source, warning))
        .containsExactly("h1 + p", "h2 + h2");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLIENT", "SERVER"})
  void blocksNestAsDeeplyAsSveltesOwn(CompileOptions.Generate side) {
    for (int depth : List.of(95, 600)) {
      String source = "{#with a = a}".repeat(depth) + "{$a}" + "{/with}".repeat(depth);

      assertThat(
              Lissom.compile(source, CompileOptions.builder().generate(side).build()).js().code())
          .contains("store_get");
    }
  }

  private static CompileResult compile(String source) {
    return Lissom.compile(source, CompileOptions.defaults());
  }

  private static String text(String source, Diagnostic diagnostic) {
    return source.substring(diagnostic.start().character(), diagnostic.end().character());
  }
}
