package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RangeTest {
  @InEveryDialect
  void everyFormCounts(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let { first, items, size, pages, step } = $props();
              const once = (value) => (console.log('evaluated'), value);
            </script>
            <div id="literal">
              <p>{#range 1..5 as n}{n}{/range}</p>
              <p>{#range 1...5 as n}{n}{/range} {#range 1..<5 as n}{n}{/range}</p>
              <p>{#range 3}x{/range} {#range -3}x{:else}none{/range}</p>
              <p>{#range 0..100 step 25 as n, index}{index}:{n};{/range}</p>
              <p>{#range 5..1 step -2 as n}{n}{/range} {#range 5...1 as n}{n}{/range} {#range 1..-1 as n}{n}{/range}</p>
              <p>{#range 'c'..'a' as c}{c}{/range} {#range 'a'..'e' as c}{c}{/range} {#range '😀'..'😂' as c}{c}{/range}</p>
              <p>{#range 0..0.3 step 0.1 as n}{n};{/range} {#range 0...0.9 step 0.3 as n}{n};{/range}</p>
              <p>{#range (1..valueOf())..[...'..'].length as n}{n}{/range} {#range null..3}x{:else}none{/range}</p>
            </div>
            <div id="computed">
              <p>{#range pages as n}{n}{:else}none{/range}</p>
              <p>{#range 1..pages as n}{n}{:else}none{/range}</p>
              <p>{#range once(first) + 1..items.length step once(size) as n}{n}{/range}</p>
              <p>{#range step..0 step step < 3 ? 1 : -step as n}{n}{:else}none{/range}</p>
              <p>{#range 1..items[9] as n}{n}{:else}none{/range}</p>
            </div>
            """);
    app.props(Map.of("first", 0, "items", "abcde", "size", 2, "pages", 0, "step", 2));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText(
          "#literal p",
          "12345",
          "1234 1234",
          "xxx none",
          "0:0;1:25;2:50;3:75;4:100;",
          "531 5432 10-1",
          "cba abcde 😀😁😂",
          "0;0.1;0.2;0.3; 0;0.3;0.6;",
          "12 none");
      tab.expectText("#computed p", "none", "none", "135", "none", "none");
      assertThat(tab.takeLogs()).hasSize(2);

      tab.setProps(Map.of("first", 1, "size", 1, "pages", 3, "step", 4));
      tab.expectText("#computed p", "012", "123", "2345", "40", "none");
      assertThat(tab.takeLogs()).hasSize(2);
    }
  }

  @InBothModes
  void badValuesAreNamedInARangeError(Mode mode) {
    App app =
        App.of(
            """
            <script>
              let { shown } = $props();
              const cases = [[1, 5, 0], [NaN, 1, 1], [1, Infinity, 1], [1, 'b', 1], ['ab', 'c', 1],
                ['a', 'c', 0.5], [1n, 2n, 1], [1, 2, undefined], [0, 1e6, 1]];
            </script>
            {#if shown}
              {#each cases as [from, to, step]}
                <svelte:boundary>
                  {#range from..to step step}x{/range}
                  {#snippet failed(error)}<p>{error.name} {error.message.split(':')[0]}</p>{/snippet}
                </svelte:boundary>
              {/each}
            {/if}
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("shown", true));
      tab.expectText(
          "p",
          "RangeError {#range 1..5 step 0}",
          "RangeError {#range NaN..1 step 1}",
          "RangeError {#range 1..Infinity step 1}",
          "RangeError {#range 1..\"b\" step 1}",
          "RangeError {#range \"ab\"..\"c\" step 1}",
          "RangeError {#range \"a\"..\"c\" step 0.5}",
          "RangeError {#range 1..2 step 1}",
          "RangeError {#range 1..2 step undefined}",
          "RangeError {#range 0..1000000 step 1}");
    }
    assertThatThrownBy(() -> app.props(Map.of("shown", true)).render(mode))
        .hasMessageContaining("RangeError: {#range 1..5 step 0}: the step must be");
  }

  @Test
  void theServerBuildsNoArray() {
    App app =
        App.of(
            """
            <script>
              const from = Array.from;
              let built = 0;
              let last;
              Array.from = (...values) => (built++, from.apply(Array, values));
            </script>
            {#range 1..1000000 as n}{@const seen = (last = n)}{/range}
            {((Array.from = from), `${last} ${built}`)}
            """);

    assertThat(app.render(Mode.PRODUCTION).html().strip()).isEqualTo("1000000 0");
  }

  @InEveryDialect
  void theEndMayBeSpelledOutAndTheStepMayFollowTheNames(Dialect dialect, Mode mode) {
    for (String language : new String[] {"js", "ts"}) {
      App app =
          dialect.app(
              """
              <script lang="%s">
                let { n, step } = $props();
              </script>
              <p>{#range 1..=5 as n}{n}{/range} {#range 3..=1 as n}{n}{/range} {#range 'a'..='c' as c}{c}{/range}</p>
              <p>{#range 0..100 as n, index step 50}{index}:{n};{/range}</p>
              <p>{#range n..=n * 3 as n step n}{n};{/range}</p>
              <p>{#range 6 as step step step}{step}{:else}none{/range}</p>
              """
                  .formatted(language));

      try (Tab tab = app.props(Map.of("n", 2, "step", 2)).hydrate(mode)) {
        tab.expectText("p", "12345 321 abc", "0:0;1:50;2:100;", "2;4;6;", "024");
        tab.setProps(Map.of("n", 3, "step", -1));
        tab.expectText("p", "12345 321 abc", "0:0;1:50;2:100;", "3;6;9;", "none");
      }
    }
  }

  @InBothModes
  void aCastIsToldFromTheName(Mode mode) {
    App app =
        App.of(
            """
            <script lang="ts">
              type Size = number;
              const last: unknown = 4, size: unknown = 2;
            </script>
            <p>{#range 0..last as number as n step size as number}{n}{/range}</p>
            <p>{#range 0..last as Size step size as Size as n}{n}{/range}</p>
            <p>{#range 0..last as Size step 2 as n}{n}{/range}</p>
            <p>{#range 0..4 as n step (size as Size)}{n}{/range}</p>
            <p>{#range 0..4 as n, i step size as Size}{n}{/range}</p>
            """);

    assertThat(app.render(mode).html()).isEqualTo("<p>024</p> ".repeat(5).trim());
  }
}
