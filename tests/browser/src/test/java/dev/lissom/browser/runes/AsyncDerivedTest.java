package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.List;
import java.util.Map;

class AsyncDerivedTest {
  private static App app(String source) {
    return Gates.app(source).options(options -> options.experimentalAsync(true));
  }

  @InBothModes
  void tracksReadsAfterAwaitsAndNothingElse(Mode mode) {
    App app =
        app("""
                <script>
                  import { untrack } from 'svelte';
                  let { later, looped, caught, streamed, other } = $props();
                  async function* stream() { yield 1; yield 2; }
                  let { text } = $derived.async(async () => {
                    const seen = [];
                    for (let p = Promise.resolve(), i = 0; i < 30; i++) {
                      p = p.then(() => { if ($effect.tracking()) console.log('leak'); });
                    }
                    await null;
                    seen.push(later);
                    for (let i = 0; i < 3; i++) if ((await i) === 2) seen.push(looped);
                    try { await Promise.reject(new Error()); } catch { seen.push(caught); }
                    for await (const n of stream()) if (n === 2) seen.push(streamed);
                    untrack(() => other);
                    console.log('ran');
                    return { text: seen.join('') };
                  });
                </script>
                <p>{text}</p>
                """)
            .props(Map.of("later", 0, "looped", 0, "caught", 0, "streamed", 0, "other", 0));

    assertThat(app.render(mode).html()).isEqualTo("<p>0000</p>");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly("ran");
      int changed = 0;
      for (String name : List.of("later", "looped", "caught", "streamed")) {
        tab.setProps(Map.of(name, 1));
        changed++;
        tab.expectText("p", "1".repeat(changed) + "0".repeat(4 - changed));
        assertThat(tab.takeLogs()).containsExactly("ran");
      }
      tab.setProps(Map.of("other", 1));
      assertThat(tab.takeLogs()).isEmpty();
    }
  }

  @InBothModes
  void suspendsOrdersUpdatesAndFailsAsAnAwaitDoes(Mode mode) {
    App app =
        app("""
                <script>
                  import User from './User.svelte';
                  let id = $prop();
                </script>
                <svelte:boundary>
                  <User {id} />
                  {#snippet pending()}<p>pending</p>{/snippet}
                  {#snippet failed(error)}<p>failed {error.message.split('\\n')[0]}</p>{/snippet}
                </svelte:boundary>
                """)
            .with(
                "User.svelte",
                """
                <script>
                  import { gate } from './gates.js';
                  let id = $prop();
                  let user = $derived.async(async () => {
                    await null;
                    return await gate(`user${id}`);
                  });
                </script>
                <p>{id} {user}</p>
                """)
            .props(Map.of("id", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "pending");
      Gates.pass(tab, "user1");
      tab.expectText("p", "1 user1");
      tab.setProps(Map.of("id", 2));
      tab.setProps(Map.of("id", 3));
      tab.expectText("p", "1 user1");
      Gates.pass(tab, "user3");
      Gates.pass(tab, "user2");
      tab.expectText("p", "3 user3");
      tab.setProps(Map.of("id", 4));
      Gates.fail(tab, "user4");
      tab.expectText("p", "failed user4");
    }
  }

  @InBothModes
  void abortsTheSignalOfSupersededRun(Mode mode) {
    App app =
        app("""
                <script>
                  import { getAbortSignal as signal } from 'svelte';
                  import { gate } from './gates.js';
                  let id = $prop();
                  let user = $derived.async(async () => {
                    await null;
                    const own = id;
                    signal().addEventListener('abort', () => console.log(`abort ${own}`));
                    return own === 2 ? gate('slow') : own;
                  });
                </script>
                <p>{user}</p>
                """)
            .props(Map.of("id", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("id", 2));
      tab.setProps(Map.of("id", 3));
      Gates.pass(tab, "slow");
      tab.expectText("p", "3");
      assertThat(tab.takeLogs()).containsExactlyInAnyOrder("abort 1", "abort 2");
    }
  }

  @InBothModes
  void takesNamedFunctionsAndStandsInMarkupBesideEqual(Mode mode) {
    App app =
        app("""
                <script>
                  let n = $prop();
                  const load = async () => n * 2;
                  // svelte-ignore await_waterfall
                  let twice = $derived.async(load);
                  // svelte-ignore await_waterfall
                  const odd = $derived(await [n % 2, n], { equal: (a, b) => a[0] === b[0] });
                  let late = $prop('late'), rest = $prop.rest();
                </script>
                {#if true}
                  {const next = $derived.async(async () => (await 1) + n)}
                  <p>{twice} {odd[1]} {next} {late}{Object.keys(rest)}</p>
                {/if}
                """)
            .props(Map.of("n", 1));

    assertThat(app.render(mode).html()).isEqualTo("<p>2 1 2 late</p>");
    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 3));
      tab.expectText("p", "6 1 4 late");
      tab.setProps(Map.of("n", 4));
      tab.expectText("p", "8 4 5 late");
    }
  }
}
