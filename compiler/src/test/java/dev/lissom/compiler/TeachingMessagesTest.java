package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people try in place of an extension, and the form that each is shown. */
class TeachingMessagesTest {
  private static final CompileOptions PLAIN = CompileOptions.builder().extensions(false).build();

  private static Diagnostic error(String source, CompileOptions options) {
    return catchThrowableOfType(CompileException.class, () -> Lissom.compile(source, options))
        .diagnostic();
  }

  private static String component(String code) {
    return code.startsWith("{") || code.startsWith("<") ? code : "<script>" + code + "</script>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {#rnage 1..5}{/range} | {#range 1..5 as n}
          {#swich a}{/switch} | {#switch value}
          {#match a}{/match} | {#switch value}
          {#wiht a as b}{/with} | {#with expression as name}
          {#let a = 1}{/let} | {#with
          {#fro a of b}{/for} | {#for item of items}
          {#foreach a as b}{/foreach} | {#each items as item}
          {#case 1} | {:case value}
          {#nonsense} | for, range, with or switch
          {@with a as b} | {#with
          {#await p}{:finaly}{/await} | {:finally}
          {#await p}{:cacth}{/await} | {:catch error}
          {#if a}{:elif b}{/if} | {:else if test}
          {#each a as b}{:empty}{/each} | {:else}
          {#each [0..4] as n}{/each} | {#range 0..4 as n}
          {#each (a...b) as n}{/each} | {#range a...b as n}
          let a = $state.async(f); | $derived.async(async
          let a = $derived.await(f); | $derived.async(async
          let a = $derived.by.async(f); | $derived.async(async
          let a = $derived.asnyc(f); | $derived.async
          $effect.pre.async(f); | $effect.async(async
          let a = $derived.previous(f); | $derived.fn(
          let a = $derived(b, same); | { equal:
          let a = $props.rest(); | $prop.rest()
          let a = $props(1); | $prop(16)
          let a = $bindable(1); | $prop.bindable()
          let a = $state(); $inspect(a).debug; | $inspect(value).debug()
          let a = $state(); $inspect(a).debugger(); | $inspect(value).debug()
          let a = $state(); $inspect.debug(a); | $inspect(value).debug()
          """)
  void anErrorOfSveltesKeepsItsCodeAndPlace(String code, String form) {
    Diagnostic extended = error(component(code), CompileOptions.defaults());
    Diagnostic plain = error(component(code), PLAIN);

    assertThat(extended.fix()).contains(form);
    assertThat(extended.code()).isEqualTo(plain.code());
    assertThat(extended.start()).isEqualTo(plain.start());
    assertThat(plain.fix())
        .doesNotContain(
            "#range",
            "#with",
            "#switch",
            "#for",
            ":finally",
            ".async",
            "$prop(",
            "$prop.",
            ".debug");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          {#range 1, 2}{/range} ; {#range 1..2 as n}
          {#range from, to as n}{/range} ; {#range from..to as n}
          {#range 0, list.length, 2}{/range} ; {#range 0..list.length as n}
          {#range 1 to 5}{/range} ; {#range first..last as n}
          {#for n of [1..5]}{/for} ; {#range 1..5 as n}
          ~{#for let i = 0; i < 3; i++}{/for}~ ; {#range 0...count as i}
          {#range 1..5 as n}{/each} ; {/range}
          {#switch a}{:cse 1}{/switch} ; {:case value}
          {#switch a}{:when 1}{/switch} ; {:case value}
          {#switch a}{:case 1}a{:defualt}{/switch} ; {:default}
          let a = $prop() ?? 42 ; let a = $prop(42)
          let a = $prop.bindable().as('b') || [] ; let a = $prop.bindable([]).as('b')
          let a = $prop(undefined, { name: 'class' }) ; let a = $prop().as('class')
          let a = $prop(undefined, { name }) ; let a = $prop().as('name')
          let a = $prop(1, { bindable: true }) ; let a = $prop.bindable(1)
          let a = $prop('class', 1) ; let a = $prop(1).as('class')
          let a = $prop(1).bindable() ; let a = $prop.bindable(1)
          let a = $prop().default(1) ; let a = $prop(1)
          let { a, b } = $prop() ; $props()
          $inspect().debug ; $inspect(value).debug()
          """)
  void aMisusedExtensionIsShownTheFormThatWorks(String code, String form) {
    assertThat(error(component(code), CompileOptions.defaults()).fix()).contains(form);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {#range from, to}x{/range} | range_mistaken_bounds | {#range from..to as n}
          <script>let { to } = $props();</script>{to}{#range 1, to}{to}{/range} | range_mistaken_bounds | 1..to
          {#snippet s(a, b)}{#range a, b}{b}{/range}{/snippet} | range_mistaken_bounds | a..b
          {#range (1, 5) as n}{n}{/range} | range_mistaken_bounds | 1..5
          {#range 1-5 as n}{n}{/range} | range_mistaken_bounds | 1..5
          {#range n in 1..5}{n}{/range} | range_mistaken_bounds | first..last as n
          {#range 5..1 step 2}x{/range} | range_empty | 5..1 step -2
          {#range 'a'..'e' step -1}x{/range} | range_empty | 'a'..'e' step 1
          {#range count..1}x{/range} | range_empty | count..1 step -1
          {#each 1..count as n}{n}{/each} | loop_mistaken_range | {#range 1..count as n}
          {#each [0..list.length - 1] as n}{n}{/each} | loop_mistaken_range | 0..list.length - 1
          {#for n of 1..count}{n}{/for} | loop_mistaken_range | {#range 1..count as n}
          {#for k: v in new Map()}{v}{/for} | for_mistaken_subject | [key, value] of map
          {#each new Set() as :v}{v}{/each} | for_mistaken_subject | item of set
          {#for x of { a: 1 }}{x}{/for} | for_mistaken_subject | key: value in object
          {#for x of 5}{x}{/for} | for_mistaken_subject | {#range 5 as n}
          {#for x in ['a']}{x}{/for} | for_mistaken_subject | item of items
          {#for k, v in object}{v}{/for} | for_mistaken_index | {#for k: v in object}
          {#for key, value of map}{value}{/for} | for_mistaken_index | {#for [key, value] of map}
          """)
  void aFormThatShowsTheWrongThingIsWarnedOf(String source, String code, String form) {
    assertThat(Lissom.compile(source, CompileOptions.defaults()).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo(code);
              assertThat(warning.fix()).contains(form);
            });
    String ignoring = source.replaceFirst("\\{#", "<!-- svelte-ignore " + code + " -->{#");
    assertThat(Lissom.compile(ignoring, CompileOptions.defaults()).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#range 3, i}{i}{#range 2, i}{i}{/range}{/range}",
        "{#range 1..pages}x{/range}{#range -n..0}x{/range}{#range n..1 step -1}x{/range}",
        "{#range 5 - 1}x{/range}{#range 5..1}x{/range}",
        "{#each 1..toFixed(2) as c}{c}{/each}{#each ['1..n'] as s}{s}{/each}",
        "{#for x, i of { length: 2 }}{i}{/for}{#for i in [1]}{list[i]}{/for}",
        "{#for k: v, i in [1]}{v}{/for}"
      })
  void aFormThatMeansWhatItSaysIsNot(String source) {
    assertThat(Lissom.compile(source, CompileOptions.defaults()).warnings()).isEmpty();
  }
}
