package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each source, « and » enclose the place that the error must point at. */
class MarkupMisuseTest {
  @Test
  void aBareBindThisHasNothingToWriteTo() {
    assertThatThrownBy(() -> Lissom.compile("<p bind:this></p>", CompileOptions.defaults()))
        .hasMessageContaining("bind_invalid_expression");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {#for «»const x of xs}{/for} | for_invalid_syntax | {#for item of items}
          {#for «»(x of xs)}{/for} | for_invalid_syntax | no parentheses
          {#for x «»from xs}{/for} | for_invalid_syntax | {#for key in object}
          {#for«»}{/for} | for_invalid_syntax | {#for item of items}
          {#for «[a, b]» in o}{/for} | for_in_invalid_binding | {#for key: value in object}
          {#for «»:v in o}{/for} | for_in_invalid_binding | {#for key: value in object}
          {#for k: v («v.id») in o}{/for} | for_in_invalid_key | {#each object as key:value (id)}
          {#for k: v «of» o}{/for} | for_of_invalid_binding | {#for [key, value] of map}
          {#each o as k:«»}{/each} | loop_missing_value | {#for key in object}
          {#each 1«»..5 as n}{/each} | loop_invalid_range | {#range 1..5 as n}
          {#each a«»...b as n}{/each} | loop_invalid_range | {#range 1..5 as n}
          {#each 0«»..<n as i}{/each} | loop_invalid_range | {#range 1..5 as n}
          {#for n of 1«»..5}{/for} | loop_invalid_range | {#range 1..5 as n}
          {#for k: v in o}<input «bind:value={v}» />{/for} | loop_invalid_assignment | object[key]
          {#each o as :v}{() => «v = 1»}{/each} | loop_invalid_assignment | {#with copy = v}
          {#range 3 as n}{() => «n++»}{/range} | loop_invalid_assignment | {#with copy = n}
          {#range«»}{/range} | range_invalid_syntax | {#range count as n}
          {#range «»..5}{/range} | range_invalid_syntax | first..last
          {#range 1.. «»as n}{/range} | range_invalid_syntax | first..last
          {#range 1..=«»=5}{/range} | range_invalid_syntax | first..last
          {#range 1..2«»..3}{/range} | range_invalid_syntax | first..last
          {#range 1..5 «»by 2}{/range} | range_invalid_syntax | step size
          {#range 1..5 step 1 as n «»step 2}{/range} | range_invalid_syntax | step size as n
          {#range 1..5 as n step«»}{/range} | range_invalid_syntax | step size as n
          {#range 1..=5 as n step «0»}{/range} | range_invalid_step | other than zero
          {#each 1«»..=5 as n}{/each} | loop_invalid_range | {#range 1..5 as n}
          {#switch«»}{/switch} | switch_invalid_syntax | {#switch value}
          {#switch a «»case 1}{/switch} | switch_invalid_syntax | {:case 1}
          {#switch a} «b» {:case 1}{/switch} | switch_invalid_content | {:default}
          {#switch a}«{@const b = 1}»{:default}{/switch} | switch_invalid_content | above the block
          {#switch a}<!-- b -->«<p></p>»{/switch} | switch_invalid_content | {:case value}
          {#switch a}{:case«»}{/switch} | switch_invalid_case | {:default}
          {#switch a}{:case 1, «»}{/switch} | switch_invalid_case | {:case 'a', 'b'}
          {#switch a}{:case 1«»:}{/switch} | switch_invalid_case | {:case 'a'}
          {#switch a}{:case 1}{«»:else}{/switch} | switch_invalid_branch | {:default}
          {#switch a}{:default}{«»:case 1}{/switch} | switch_case_after_default | above it
          {#switch a}{:default}{«»:default}{/switch} | block_duplicate_clause | ~~
          {#switch a}{:case 1}<p>{«»:case 2}{/switch} | switch_invalid_placement | close what
          {#if a}{«»:default}{/if} | switch_invalid_placement | {:else}
          «{»#switch a}{:case 1} | block_unclosed | {/switch}
          {#range 1..5 as «»[n]}{/range} | range_invalid_binding | {#range 1..5 as n}
          {#range 1..5 as n «»(n)}{/range} | range_invalid_key | Remove the key
          {#range 1..«'e'»}{/range} | range_invalid_bound | {#range 'a'..'e'}
          {#range «'ab'»..x}{/range} | range_invalid_bound | single characters
          {#range «NaN»..1}{/range} | range_invalid_bound | finite numbers
          {#range x..«-Infinity»}{/range} | range_invalid_bound | finite numbers
          {#range «1e999»}{/range} | range_invalid_bound | finite numbers
          {#range «true»}{/range} | range_invalid_bound | finite numbers
          {#range «1n»..2n}{/range} | range_invalid_bound | finite numbers
          {#range 1..x step «0»}{/range} | range_invalid_step | other than zero
          {#range 'a'..'e' step «0.5»}{/range} | range_invalid_step | a whole one
          {#range 1..5 step «'2'»}{/range} | range_invalid_step | step 2
          {#range «0..1e6»}{/range} | range_too_large | a larger `step`
          {#range «1...0 step -1e-7»}{/range} | range_too_large | a larger `step`
          {#with«»}{/with} | with_invalid_syntax | {#with name = initial}
          {#with a.b«»}{/with} | with_invalid_syntax | {#with expression as pattern}
          {#with [a] = b«»}{/with} | with_invalid_syntax | {#with expression as pattern}
          {#with a = 1«», b = 2}{/with} | with_invalid_syntax | {#with name = initial}
          {#with a = b «»as c}{/with} | with_invalid_syntax | {#with expression as pattern}
          {#with a = «$state(0)»}{/with} | with_invalid_rune | {#with name = initial}
          {#with «$derived(a)» as b}{/with} | with_invalid_rune | {#with expression as name}
          {#with a as b}<input «bind:value={b}» />{/with} | with_invalid_assignment | {#with b = initial}
          {#with a as { b }}{() => «[b] = [1]»}{/with} | with_invalid_assignment | {#with b = initial}
          {#with a as b}{«»:else}{/with} | block_invalid_continuation_placement | ~~
          {#with a as b}{#each c as b}{«$b»}{/each}{/with} | store_invalid_scoped_subscription | ~~
          {#await p}{:finally «»v}{/await} | finally_invalid_binding | {:then value}
          {#await p}{:finally}{«»:then}{/await} | finally_invalid_placement | {:finally}…{/await}
          {#await p «»finally}{/await} | finally_invalid_placement | {:finally}…{/await}
          {#if a}{«»:finally}{/if} | finally_invalid_placement | {#await promise}
          {#await p}{:finally}{«»:finally}{/await} | block_duplicate_clause | ~~
          {() => «this.a = 1»} | this_invalid_assignment | $prop.bindable()
          {() => «this.a++»} | this_invalid_assignment | $prop.bindable()
          {() => «delete this.a»} | this_invalid_assignment | $prop.bindable()
          {() => («{ a: this.a } = b»)} | this_invalid_assignment | $prop.bindable()
          <input «bind:value={this.a}» /> | this_invalid_assignment | export let value
          {#for x of xs}<p «animate:flip»></p>{/for} | animation_missing_key | ~~
          {#range 2}{#with 1 as a}<p «animate:flip»></p><p></p>{/with}{/range} | animation_invalid_placement | ~~
          «{»#range 3} | block_unclosed | {/range}
          {#for k in o}{/«»each} | expected_token | ~~
          """)
  void isReportedWhereItStandsWithAFix(String marked, String code, String fix) {
    String source = marked.replace("«", "").replace("»", "");

    for (boolean runes : List.of(true, false)) {
      CompileOptions options = CompileOptions.builder().runes(runes).build();
      Diagnostic error =
          catchThrowableOfType(CompileException.class, () -> Lissom.compile(source, options))
              .diagnostic();

      assertThat(error.code()).isEqualTo(code);
      assertThat(
              new StringBuilder(source)
                  .insert(error.end().character(), '»')
                  .insert(error.start().character(), '«'))
          .hasToString(marked);
      assertThat(error.fix()).isNotBlank().contains(fix);
    }
  }
}
