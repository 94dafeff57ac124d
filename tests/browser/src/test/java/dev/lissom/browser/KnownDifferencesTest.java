package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import org.junit.jupiter.api.Test;

/** Where the official compiler's output misbehaves, as docs/compatibility.md lists. */
class KnownDifferencesTest {
  @InBothModes
  void aReturnedValueSurvivesACommentBeforeIt(Mode mode) {
    App app =
        App.of(
            """
            <script>
              function read() {
                return (
                  // why
                  twice
                );
              }
              // doubles
              const twice = $derived(Date.UTC(1970) + 6);
            </script>
            <p>{read()}</p>
            """);

    assertThat(app.render(mode).html()).isEqualTo("<p>6</p>");
  }

  @InBothModes
  void theSetterOfAPropFallsBackOnTheValueOfAnother(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import Box from './Box.svelte';
                  let box = $state();
                </script>
                <Box width={9} bind:this={box} />
                <button onclick={() => (box.width = undefined)}>Reset</button>
                """)
            .with(
                "Box.svelte",
                "<script>let { size = 4, width = size } = $props();</script><p>{width}</p>")
            .options(options -> options.set("customElement", true));
    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "9");
      tab.click("button");

      tab.expectText("p", "4");
    }
  }

  @InBothModes
  void letDeclaresTheNamesWithDefaultsAndTheRest(Mode mode) {
    App app =
        App.of(
                """
                <script>import List from './List.svelte';</script>
                <List let:row={[a, b = 2, ...others]}><p>{a} {b} {others}</p></List>
                """)
            .with("List.svelte", "<slot row={[1, undefined, 3, 4]} />");
    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "1 2 3,4");
    }
  }

  @InBothModes
  void aParameterWithADollarIsNoStore(Mode mode) {
    App app =
        App.of("<script>import { grow } from './size.svelte.js';</script><p>{grow({ n: 1 })}</p>")
            .with(
                "size.svelte.js",
                """
                export const size = {};
                export const grow = ($size) => ($size.n = 2);
                """);

    assertThat(app.render(mode).html()).isEqualTo("<p>2</p>");
  }

  @InBothModes
  void aLoopMayAssignState(Mode mode) {
    App app =
        App.of(
            """
            <script>
              let last = $state(0);
              function run() {
                last = 0;
                for (last of [1, 2]);
              }
            </script>
            <button onclick={run}>{last}</button>
            """);
    try (Tab tab = app.hydrate(mode)) {
      tab.click("button");

      tab.expectText("button", "2");
    }
  }

  @InBothModes
  void aLiteralClassBesideADirectiveIsScopedOnTheServer(Mode mode) {
    App app =
        App.of(
            """
            <script>let { on = true } = $props();</script>
            <p class={"note"} class:on>x</p>
            <style>.note { top: 0 }</style>
            """);

    assertThat(app.render(mode).html()).matches("<p class=\"note svelte-\\w+ on\">x</p>");
  }

  /** Elsewhere the name is read before it is initialised, which throws with either compiler. */
  @Test
  void aDefaultThatReadsALaterNameGetsItsValueInProduction() {
    App app = App.of("{#each [{ wide: 2 }] as { tall = wide, wide }}<p>{tall}</p>{/each}");
    try (Tab tab = app.mount(Mode.PRODUCTION)) {
      tab.expectText("p", "2");
    }
  }

  @InBothModes
  void aNameMayShadowAnotherInTheSameGeneratedBlock(Mode mode) {
    App app =
        App.of(
                """
                <script>import List from './List.svelte';</script>
                <List let:row>
                  <svelte:fragment>{@const row = 'a'}<p>{Object.entries({ row })}</p></svelte:fragment>
                </List>
                """)
            .with("List.svelte", "<slot row={1} />");
    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "row,a");
    }
  }
}
