package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;

class SwitchTest {
  @InEveryDialect
  void theFirstMatchShowsAndStaysMounted(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  let { status, special } = $props();
                </script>
                <p>a{#switch status}
                  <!-- Only this may stand here. -->
                  {:case 'new', 'paid'}<b>{status}</b>
                  {:case special}special
                  {:case 1, 'sent'}sent
                  {:default}closed
                {/switch}z</p>
                <p>{#switch status}{:case 'sent'}only{/switch}</p>
                <p>{#switch status}{:default}always{/switch}{#switch status}{/switch}</p>
                <p>{#switch true}{:case status.length > 3}long{:default}short{/switch}</p>
                """)
            .props(Map.of("status", "new", "special", "new"));

    assertThat(app.render(mode).html())
        .isEqualTo("<p>a<b>new</b>z</p> <p></p> <p>always</p> <p>short</p>");
    try (Tab tab = app.hydrate(mode)) {
      tab.evaluate("document.querySelector('b').id = 'kept'");
      tab.setProps(Map.of("status", "paid"));
      tab.expectText("#kept", "paid");

      tab.setProps(Map.of("status", "sent"));
      tab.expectText("p", "asentz", "only", "always", "long");
      tab.setProps(Map.of("special", "sent"));
      tab.expectText("p", "aspecialz", "only", "always", "long");
      tab.setProps(Map.of("status", "1"));
      tab.expectText("p", "aclosedz", "", "always", "short");
    }
  }

  @InEveryDialect
  void theSubjectIsEvaluatedOnceAndCasesUntilOneMatches(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  let { n } = $props();
                  const noted = (name, value) => (console.log(name), value);
                </script>
                <p>{#switch noted('subject', n)}
                  {:case noted('one', 1), noted('two', 2)}low
                  {:case noted('three', 3)}high
                  {:default}none
                {/switch}</p>
                """)
            .props(Map.of("n", 1));

    assertThat(app.render(mode).logs()).containsExactly("subject", "one");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly("subject", "one");
      tab.setProps(Map.of("n", 3));
      assertThat(tab.takeLogs()).containsExactly("subject", "one", "two", "three");
      tab.setProps(Map.of("n", 2));
      assertThat(tab.takeLogs()).containsExactly("subject", "one", "two");
      tab.expectText("p", "low");
    }
  }

  @InEveryDialect
  void nestsInOtherBlocksAndHoldsThem(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script lang="ts">
              import { writable } from 'svelte/store';
              let rows = $state([{ kind: 'count', n: 2 }, { kind: 'pair', n: 1 }]);
              const size = writable('s');
            </script>
            <button onclick={() => { rows[0].kind = 'pair'; rows[1].n = 5; $size = 'l'; }}>go</button>
            {#snippet sign(n: number)}{#switch n as number}{:case 1}one{:default}many{/switch}{/snippet}
            {#for row of rows}
              <p>{#switch row.kind}
                {:case 'count'}{#range 1..=row.n as n}{n}{/range}
                {:case 'pair'}
                  {@const twice = row.n * 2}
                  {#with twice + 1 as odd}{#switch odd}{:case 3}three{:default}{odd}{/switch}{/with}
                  {@render sign(row.n)}
              {/switch}</p>
            {/for}
            <p>{#await 1 then}{:finally}{#switch $size}{:case 's'}small{:case this.big}large{/switch}{/await}</p>
            <svg>{#switch $size}{:case 's'}<circle r="1" />{:default}<a href="#a"><circle r="4" /></a>{/switch}</svg>
            <table><tbody>{#switch $size}{:case 's'}<tr><td>s</td></tr>{:default}<tr><td>l</td></tr>{/switch}</tbody></table>
            """);

    try (Tab tab = app.props(Map.of("big", "l")).hydrate(mode)) {
      tab.expectText("p, td", "12", "three one", "small", "s");
      tab.click("button");
      tab.expectText("p, td", "5 many", "11 many", "large", "l");
      assertThat(tab.evaluate("document.querySelector('circle').r.baseVal.value")).isEqualTo(4);
    }
  }

  @InEveryDialect
  void transitionsAndSelectorsTreatItAsAnIfChain(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  let { n, shown } = $props();
                  const appear = (node) => (console.log(node.textContent), { duration: 0 });
                </script>
                {#if shown}
                  <h1>title</h1>
                  {#switch n}
                    {:case 1}<p in:appear>one</p>
                    {:case 2}<p in:appear>two</p>
                    {:default}<p in:appear>other</p>
                  {/switch}
                {/if}
                <style>h1 + p { order: 7 }</style>
                """)
            .props(Map.of("n", 1, "shown", false));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("shown", true));
      assertThat(tab.takeLogs()).as("a transition is local").isEmpty();
      for (int n : new int[] {2, 3, 1}) {
        tab.setProps(Map.of("n", n));
        assertThat(tab.evaluate("getComputedStyle(document.querySelector('p')).order"))
            .isEqualTo("7");
      }
      assertThat(tab.takeLogs()).containsExactly("two", "other", "one");
    }
  }

  @InBothModes
  void theSubjectAndTheCasesMayAwait(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let { n } = $props();
                  const later = async (value) => value;
                </script>
                <p>{#switch await later(n)}{:case 1}one{:case await later(2)}two{:default}{await later(n)}{/switch}</p>
                <p>{#switch n}{:case await later(1), 3}odd{:case 2}even{/switch}</p>
                """)
            .options(options -> options.experimentalAsync(true))
            .props(Map.of("n", 2));

    assertThat(app.render(mode).html()).isEqualTo("<p>two</p> <p>even</p>");
    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 3));
      tab.expectText("p", "3", "odd");
      tab.setProps(Map.of("n", 1));
      tab.expectText("p", "one", "odd");
    }
  }
}
