package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.List;
import java.util.Map;

class HydrationTest {
  @InBothModes
  void runesComponentsTakeOverTheServersMarkup(Mode mode) {
    App app =
        App.of(
                """
                <script lang="ts">
                  import List from './List.svelte';
                  import { Basket } from './basket.svelte.js';

                  let { owner, fruit }: { owner: string; fruit: string[] } = $props();
                  const basket = new Basket(() => fruit);
                </script>

                <svelte:head><title>{owner}</title></svelte:head>
                <h1>{owner} has {basket.size}</h1>
                <List items={basket.items}>
                  {#snippet row(item)}{item.toUpperCase()}{/snippet}
                </List>
                {#if basket.size < 3}
                  <button onclick={() => basket.items.push('plum')}>Add</button>
                {:else}
                  <p>Full</p>
                {/if}

                <style>
                  h1 { color: rgb(1, 2, 3); }
                </style>
                """)
            .with(
                "List.svelte",
                """
                <script>
                  let { items, row } = $props();
                </script>

                <ul>{#each items as item (item)}<li>{@render row(item)}</li>{/each}</ul>
                """)
            .with(
                "basket.svelte.js",
                """
                export class Basket {
                  items = $state([]);
                  size = $derived(this.items.length);

                  constructor(initial) {
                    this.items.push(...initial());
                  }
                }
                """)
            .props(Map.of("owner", "<Shop>", "fruit", List.of("fig", "pear")));

    assertThat(app.render(mode).html())
        .contains("&lt;Shop> has 2", "<ul><li>FIG</li><li>PEAR</li></ul>");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.evaluate("getComputedStyle(document.querySelector('h1')).color"))
          .isEqualTo("rgb(1, 2, 3)");
      tab.click("button");
      tab.setProps(Map.of("owner", "Stall"));
      tab.expectText("h1, li, p", "Stall has 3", "FIG", "PEAR", "PLUM", "Full");
      assertThat(tab.page().title()).isEqualTo("Stall");
    }
  }

  @InBothModes
  void legacyComponentsTakeOverTheServersMarkup(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import Frame from './Frame.svelte';
                  export let count;
                  $: double = count * 2;
                </script>

                <Frame let:unit><button on:click={() => count++}>{double} {unit}</button></Frame>
                """)
            .with("Frame.svelte", "<div><slot unit='kg' /></div>")
            .props(Map.of("count", 2));

    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.html()).isEqualTo("<div><button>4 kg</button></div>");
      tab.click("button");
      tab.expectText("button", "6 kg");
    }
  }

  @InBothModes
  void awaitedValuesAreRenderedAndThenUpdated(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let side = $state(3);
                  const area = $derived(await Promise.resolve(side * side));
                </script>

                <button onclick={() => side++}>{area}</button>
                """)
            .options(options -> options.experimentalAsync(true));

    assertThat(app.render(mode).html()).isEqualTo("<button>9</button>");
    try (Tab tab = app.hydrate(mode)) {
      tab.click("button");
      tab.expectText("button", "16");
    }
  }
}
