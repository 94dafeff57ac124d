package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;

/** Programs whose ejected twins need a spelling that no other test calls for. */
class EjectedTest {
  @InBothModes
  void defaultsReadWhatStandsBetweenProps(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let size = $prop(1), twice = size * 2;
                  let gap = $prop(twice + 1);
                  let value = $prop.bindable(twice);
                </script>
                <p>{gap} {value} {this.size ?? 'none'} {this.other} {Object.keys(this).sort()}</p>
                """)
            .props(Map.of("other", "o"));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "3 2 none o other");
      tab.setProps(Map.of("gap", 9, "size", 4));
      tab.expectText("p", "9 2 4 o gap,other,size");
    }
  }

  @InEveryDialect
  void storesAndStateInLoopChangeInPlace(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>import { writable } from 'svelte/store';</script>
            {#range 1 as i}
              {#with list = writable([{ n: i }])}
                <button onclick={() => $list[0].n++}>+</button>
                {#each $list as row}<p>{row.n}</p>{/each}
              {/with}
              {#with form = { text: 'a', tags: [] }}
                <input id="text" bind:value={form.text} />
                <input id="tag" type="checkbox" value="t" bind:group={form.tags} />
                <p>{form.text}{form.tags}</p>
              {/with}
            {/range}
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.click("button");
      tab.page().fill("#text", "b");
      tab.click("#tag");
      tab.expectText("p", "1", "bt");
    }
  }

  @InBothModes
  void functionInRunFillsItsState(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let n = $prop();
                  const out = $derived.async(async () => {
                    const rows = $state([]);
                    (await [1, 2]).forEach((row) => rows.push(row * n));
                    return rows;
                  });
                </script>
                <p>{out}</p>
                """)
            .options(options -> options.experimentalAsync(true))
            .props(Map.of("n", 1));

    assertThat(app.render(mode).html()).isEqualTo("<p>1,2</p>");
    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 2));
      tab.expectText("p", "2,4");
    }
  }
}
