package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The blocks together, and with the rest of the language. */
class CombinationTest {
  @InEveryDialect
  void blocksNestInEachOtherAndInSnippetsWithHotReloading(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Frame from './Frame.svelte';
                  import { readable } from 'svelte/store';
                  let { sizes } = $props();
                  const stores = 's', cleanup = 'c', settled = 'd';
                </script>
                {#snippet row(size, store)}
                  {#with store as prefix}
                    {#range size}{#range 2}.{/range}{/range}
                    {#range 1..size as n}
                      {#with total = n}
                        {#await n then v}{v}{:finally}<button onclick={() => (total += 10)}>{$prefix}{total}</button>{/await}
                      {/with}
                    {/range}
                  {/with}
                {/snippet}
                {#for name: size in sizes}
                  {#with readable(name) as store}
                    <Frame>{#with $store as label}{label}{/with}:{@render row(size, store)}{stores}{cleanup}{settled}{this.unit}</Frame>
                  {/with}
                {/for}
                """)
            .with("Frame.svelte", "<p>{#with 1 as one}<slot />{/with}</p>")
            .options(options -> options.hmr(true))
            .props(Map.of("sizes", Map.of("a", 1), "unit", "!"));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "a:.. 1a1scd!");
      tab.click("button");
      tab.setProps(Map.of("sizes", Map.of("a", 2), "unit", "?"));
      tab.expectText("p", "a:.... 1a112a2scd?");
      tab.setProps(Map.of("sizes", Map.of("b", 1)));
      tab.expectText("p", "b:.. 1b1scd?");
    }
  }

  @InEveryDialect
  void selectorsSeeThroughTheBlocks(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <div>
              <h1>-</h1>
              {#with 1 as a}<h2>with</h2>{/with}
              {#range 2 as n}<h3>range{n}</h3>{/range}
              {#for k in { a: 1 }}<h4>for</h4>{/for}
              {#each { a: 1 } as :v}<h5>each</h5>{/each}
              {#await 1 then}<h6>then</h6>{:finally}<p>finally</p>{/await}
              <b>after</b>
            </div>
            <style>
              h1 + h2, h3 + h3, h3 + h4, h4 + h5, h5 + h6, div > h6 + p, p + b { order: 1 }
            </style>
            """);

    try (Tab tab = app.hydrate(mode)) {
      assertThat(
              tab.evaluate(
                  """
                  [...document.querySelectorAll('#app div > *')]
                    .filter((node) => getComputedStyle(node).order === '1').map((node) => node.textContent).join()
                  """))
          .isEqualTo("with,range1,for,each,then,finally,after");
    }
  }

  @InEveryDialect
  void typeScriptKeepsItsMeaning(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script lang="ts">
              type Row = { n: number };
              let size: unknown = $state(2);
              const rows: Row[] = [{ n: 7 }];
              const table: Record<string, Row> = { a: { n: 1 } };
            </script>
            <button onclick={() => (size = 3)}>+</button>
            <p>{#each rows as row: Row}{row.n}{/each} {#for row: Row, i of rows as Row[]}{i}{row.n}{/for} {#for row: Row | null of rows}{row!.n}{/for}</p>
            <p>{#for key: { n } in table as object}{key}{n}{/for} {#for key: row: Row in table}{row.n}{/for} {#each table as :row}{row.n}{/each}</p>
            <p>{#range 0 as number..size as number step 1 as const as n: number, i}{n}{/range} {#range size! as n}{n}{/range} {#range 1..2}x{/range}</p>
            <p>{#with size as number as n}{n}{/with} {#with rows[0] as { n }: Row}{n}{/with} {#with n: number = size as number}{n}{/with} {#with s: string}{typeof s}{/with}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "7 07 7", "a1 1 1", "012 01 xx", "2 7 2 undefined");
      tab.click("button");
      tab.expectText("p", "7 07 7", "a1 1 1", "0123 012 xx", "3 7 2 undefined");
    }
  }

  @InBothModes
  void everyHeadMayAwait(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import { logged } from './stores.js';
                  let n = $state(1);
                  const later = (value) => new Promise((resolve) => setTimeout(resolve, 0, value));
                  const base = await later(10);
                </script>
                <button onclick={() => n++}>+</button>
                <p>{#range base..base + await later(n) as i}{i};{/range}</p>
                <p>{#for k: v in await later({ a: n })}{k}{v}{/for}</p>
                <p>{#with await later(n) as n}{n}{/with}|{#with { base } as { base: b }}{b}{/with}</p>
                <p>{#with count = await later(base)}<i onclick={() => count++}>{count}</i>{/with}</p>
                <p>{#with await later(logged('store', 's')) as store}{$store}{this.unit}{/with}</p>
                <p>{#await base then v}{v}{:finally}.{/await}</p>
                {#if n > 1}<p>{#await (await later(n)) + n}wait{:then v}{v}{:finally}.{/await}</p>{/if}
                {@debug await later(5)}
                """)
            .with("stores.js", WithTest.STORES)
            .options(options -> options.experimentalAsync(true))
            .props(Map.of("unit", "!"));

    assertThat(app.render(mode).logs())
        .containsExactlyInAnyOrder("+store", "-store", "{ 'await later(5)': 5 }");
    try (Tab tab = app.hydrate(mode)) {
      tab.page().waitForCondition(() -> tab.takeLogs().contains("{await later(5): 5}"));
      tab.expectText("p", "10;11;", "a1", "1|10", "10", "s!", "10.");
      tab.click("button");
      tab.expectText("p", "10;11;12;", "a2", "2|10", "10", "s!", "10.", "4.");
      tab.click("i");
      tab.click("button");
      tab.expectText("p", "10;11;12;13;", "a3", "3|10", "11", "s!", "10.", "6.");
    }
  }

  @Test
  void sourceMapsLeadToWhatWasWritten() {
    App app =
        App.of(
            """
            {#range 1..(globalThis.bound ?? 1) as n}
              {#for key in globalThis.table}{key}{/for}
              {#with globalThis.source as value}{value}{this.title}{/with}
              {#await globalThis.task}-{:finally}{globalThis.done}{/await}
            {/range}
            """);

    try (Tab tab = app.mount(Mode.PRODUCTION)) {
      assertThat(
              Stream.of("bound", "table", "source", "task", "done")
                  .map(name -> tab.script().originOf("globalThis." + name)))
          .containsExactly(
              "App.svelte:1:13",
              "App.svelte:2:16",
              "App.svelte:3:10",
              "App.svelte:4:11",
              "App.svelte:4:39");
    }
  }
}
