package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;

class WithTest {
  /** A store that logs when it gains and loses a subscriber. */
  static final String STORES =
      """
      import { writable } from 'svelte/store';
      export const logged = (name, value) => writable(value, () => {
        console.log(`+${name}`);
        return () => console.log(`-${name}`);
      });
      """;

  @InEveryDialect
  void aDerivedValueIsComputedOnceAndItsContentStays(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let n = $state(1);
              const nodes = $state({});
              globalThis.slots = () => Object.keys(nodes).filter((key) => nodes[key]).join();
              const split = (n) => (console.log('computed'), { double: n * 2, rest: [n] });
            </script>
            <button onclick={() => n++}>+</button>
            <p>a{#with split(n) as { double, rest: [first, second = '-'] }}{double} {double} <b bind:this={nodes[double]}>{first}{second}</b>{/with}z</p>
            <p>{#with n > 1 ? n : null as value}[{value}]{/with}</p>
            <p>{#with n * 10 as n}{#with n + 1 as n}{n}{/with} {n}{/with} {n}</p>
            <p>{#with n as outer}{@const n = 'inner'}{outer} {n}{/with}{#with n as unused}{/with}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "a2 2 1-z", "[]", "11 10 1", "1 inner");
      tab.evaluate("document.querySelector('b').id = 'kept'");
      assertThat(tab.takeLogs()).containsExactly("computed");

      tab.click("button");
      tab.expectText("p", "a4 4 2-z", "[2]", "21 20 2", "2 inner");
      tab.expectText("#kept", "2-");
      assertThat(tab.evaluate("slots()")).isEqualTo("4");
      assertThat(tab.takeLogs()).containsExactly("computed");
    }
  }

  @InEveryDialect
  void stateIsInitialisedOnceForEachInstance(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Field from './Field.svelte';
                  let { start, shown } = $props();
                  const initial = (value) => (console.log('initialised'), value);
                </script>
                {#if shown}
                  {#range 2 as i}
                    {#with start = initial(start)}<button id="n{i}" onclick={() => start++}>{start}</button>{/with}
                  {/range}
                {/if}
                {#with text}<input id="text" bind:value={text} /><p>{typeof text} {text}</p>{/with}
                {#with form = { rows: [{ on: false }], tags: [] }}
                  {#for row of form.rows}<input id="on" type="checkbox" bind:checked={row.on} />{/for}
                  <i onclick={() => form.tags.push(1)}>push</i>
                  <p>{form.rows[0].on} {form.tags.length}</p>
                {/with}
                {#with value}<p>{value}</p>{#with other = 0}<Field bind:value />{/with}{/with}
                """)
            .with(
                "Field.svelte",
                "<script>export let value = 'default';</script><input id='field' bind:value />")
            .props(Map.of("start", 5, "shown", true));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "undefined", "false 0", "default");
      tab.click("#n1");
      tab.setProps(Map.of("start", 8));
      tab.expectText("button", "5", "6");
      assertThat(tab.takeLogs()).containsExactly("initialised", "initialised");
      tab.setProps(Map.of("shown", false));
      tab.setProps(Map.of("shown", true));
      tab.expectText("button", "8", "8");

      tab.page().fill("#text", "typed");
      tab.page().fill("#field", "bound");
      tab.click("#on");
      tab.click("i");
      // Only a proxy sees a change that is not an assignment.
      tab.expectText("p", "string typed", dialect == Dialect.RUNES ? "true 1" : "true 0", "bound");
    }
  }

  @InEveryDialect
  void aSubscriptionLastsAsLongAsTheBlockAndTheStore(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import { logged } from './stores.js';
                  let { which, shown, read } = $props();
                  const stores = { a: logged('a', 1), b: logged('b', 20) };
                  const store = logged('top', 'top');
                </script>
                {#if shown}
                  {#with stores[which] as store}
                    {#if read}<button onclick={() => $store++}>{$store}</button>{/if}
                  {/with}
                {/if}
                <p>{$store}</p>
                {#with list = logged('list', [{ text: 'x' }])}
                  {#each $list as row}<input bind:value={row.text} />{/each}
                  <i onclick={() => (list = logged('next', [{ text: 'z' }]))}>{$list[0].text}</i>
                {/with}
                """)
            .with("stores.js", STORES)
            .props(Map.of("which", "a", "shown", true, "read", true));

    assertThat(app.render(mode).logs())
        .containsExactly("+a", "-a", "+top", "+list", "-list", "-top");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactlyInAnyOrder("+a", "+top", "+list");
      tab.click("button");
      tab.expectText("button, p", "2", "top");

      tab.setProps(Map.of("which", "b"));
      tab.expectText("button", "20");
      assertThat(tab.takeLogs()).containsExactly("-a", "+b");

      tab.setProps(Map.of("read", false));
      tab.setProps(Map.of("which", "a"));
      assertThat(tab.takeLogs()).containsExactly("-b", "+a");
      tab.setProps(Map.of("shown", false));
      assertThat(tab.takeLogs()).containsExactly("-a");

      tab.page().fill("input", "y");
      tab.expectText("i", "y");
      tab.click("i");
      tab.expectText("i", "z");
      assertThat(tab.takeLogs()).containsExactly("-list", "+next");
      tab.destroy();
      assertThat(tab.takeLogs()).containsExactlyInAnyOrder("-next", "-top");
    }
  }

  @InEveryDialect
  void theBlockIsTransparent(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let shown = $state(false);
              let picked = $state([]);
              const appear = () => (console.log('transition'), { duration: 0 });
            </script>
            <button onclick={() => (shown = !shown)}>toggle</button>
            <p>{#if shown}{#with 1 as a}<b in:appear>{a}</b>{/with} {#with 2 as b}{b}{/with}{/if}</p>
            <svg>{#with 4 as r}<circle {r} />{/with}</svg>
            <table><tbody>{#with 'cell' as text}<tr><td>{text}</td></tr>{/with}</tbody></table>
            <select value="b">{#with ['a', 'b'] as all}{#for o of all}<option>{o}</option>{/for}{/with}</select>
            {#range 2 as n}{#with n + 1 as value}<input type="checkbox" {value} bind:group={picked} />{/with}{/range}
            <i>{picked}</i>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.click("button");
      tab.click("input:last-of-type");
      tab.expectText("p, td, i", "1 2", "cell", "2");
      assertThat(tab.takeLogs()).containsExactly("transition");
      assertThat(tab.evaluate("document.querySelector('circle').r.baseVal.value")).isEqualTo(4);
      assertThat(tab.page().inputValue("select")).isEqualTo("b");
      tab.click("button");
      assertThat(tab.html()).contains("<p></p>");
    }
  }
}
