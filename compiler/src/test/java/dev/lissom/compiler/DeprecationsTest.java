package dev.lissom.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where deprecations meet the extensions, and which warnings are newer than the first release. */
class DeprecationsTest {
  private static final String RUNES = "<svelte:options runes />";
  private static final CompileOptions ASYNC =
      CompileOptions.builder().experimentalAsync(true).build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#with a as b}{b}{/with}",
        "{#with a as { b, c }}{b}{c}{/with}",
        "{#with a.next as a}{a}{/with}",
        "{#with await a as b}{b}{/with}",
        "{#with a = 0}<button onclick={() => a++}>{a}</button>{/with}",
        "{#with a}<input bind:value={a} />{/with}",
        "{#with a = f()}<button onclick={() => (a = f())}>{$a}</button>{/with}",
        "{#await p}a{:then v}{v}{:catch}c{:finally}d{/await}",
        "{#await p then v}{v}{:finally}d{/await}",
        "{#await f(await p)}a{:finally}d{/await}",
        "{@debug a.b}",
        "{@debug a, b[0]}",
        "{@debug await a}",
        "{@debug this}",
        "<script lang='ts'></script>{@debug a as B}",
        "{#range 1..3 as n}{n}{:else}none{/range}",
        "{#for k: v in o}{k}{v}{/for}",
        "{#each o as :v}{v}{/each}",
        "<input {...this} />{this.title}",
        "<script>let a = $prop(); let rest = $prop.rest(); $inspect();</script>{a}{rest.b}",
        "<script>let a = $derived.async(async () => await b); $effect.async(async () => {});</script>{a}"
      })
  void whatOnlyAnExtensionCanSpellIsNotDeprecated(String source) {
    assertThat(Lissom.compile(source, ASYNC).warnings()).isEmpty();
    assertThat(Lissom.compile(RUNES + source, ASYNC).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {#with a as b}{@const c = b}{c}{/with}             | const_tag_deprecated   | {@const c = b}
          {#range 2 as n}{@debug n}{/range}                  | debug_tag_deprecated   | {@debug n}
          {#await p}{:finally}{#await q}a{/await}{/await}    | await_block_deprecated | {#await q}a{/await}
          {#await p}<p use:a>b</p>{:finally}c{/await}        | action_deprecated      | use:a
          {@debug a.b}{@debug a}                             | debug_tag_deprecated   | {@debug a}
          """)
  void plainSvelteAmongExtensionsIsDeprecatedOnce(String markup, String code, String text) {
    String source = RUNES + markup;

    assertThat(Lissom.compile(source, ASYNC).warnings())
        .map(
            warning ->
                warning.code()
                    + " "
                    + source.substring(warning.start().character(), warning.end().character()))
        .containsExactly(code + " " + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | <script>export let a; a;</script>
          true  | <script context="module"></script>
          true  | <svelte:options accessors immutable />
          true  | <input on:input /><slot />{#if $$slots.a}<svelte:self /><svelte:component this={a} />{/if}
          true  | <svelte:options runes /><A on:a let:b /><svelte:window on:resize />
          true  | <svelte:options runes /><p use:a class:b>{#if a}{@const c = 1}{@debug c}{/if}</p>
          true  | <svelte:options runes /><A><p slot="a">b</p><svelte:fragment slot="c" /></A>
          true  | <audio autoplay></audio>
          true  | <!-- svelte-ignore a11y_missing_attribute --> <script></script> <img src="a">
          true  | <!-- svelte-ignore css_unused_selector --> <script></script> <style>p { top: 0 }</style>
          true  | <!-- svelte-ignore perf_avoid_inline_class --> <style></style> <script>new (class {})();</script>
          true  | <!-- svelte-ignore nonsense --><svelte:options runes />
          true  | <A><!-- svelte-ignore a11y_missing_attribute --><img src="a"><img src="b"></A>
          true  | <script>import A from 'A.svelte'; const a = new A({ target });</script>
          false | <script>import A from 'A.svelte'; new A({ target });</script>
          false | <svelte:options runes /><script context="module"></script>
          false | <svelte:options runes accessors immutable />
          false | <svelte:options runes /><input on:input /><slot />{#if a}<svelte:self /><svelte:component this={a} />{/if}
          false | <!-- svelte-ignore a11y_autofocus --> <script></script> <img src="a">
          false | <!-- svelte-ignore nonsense --><script>let a = $state();</script>
          """)
  void onlyWhatTheFirstReleaseLetPassIsAdvisory(boolean advisory, String source) {
    CompileResult result = Lissom.compile(source, CompileOptions.defaults());

    assertThat(result.warnings()).map(result::isAdvisory).containsOnly(advisory);
  }

  @Test
  void theOldComponentApiIsAdvisory() {
    String api = "compatibility.componentApi";
    CompileResult result = Lissom.compile("", CompileOptions.builder().set(api, 4).build());

    assertThat(result.warnings())
        .singleElement()
        .matches(result::isAdvisory)
        .matches(Diagnostic::isDeprecation);
    assertThat(
            Lissom.compile("", CompileOptions.builder().set(api, 4).set(api, 5).build()).warnings())
        .isEmpty();
  }

  @Test
  void aFilterCanDropEveryDeprecation() {
    CompileOptions options =
        CompileOptions.builder().warningFilter(warning -> !warning.isDeprecation()).build();

    assertThat(
            Lissom.compile("<script>export let a;</script><img src={a} use:b><slot />", options)
                .warnings())
        .map(Diagnostic::code)
        .containsExactly("a11y_missing_attribute");
  }
}
