package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.List;
import java.util.Map;

/** What one run of either async rune may do: own state, restart itself, flush, await anywhere. */
class AsyncRunTest {
  private static final String CART =
      """
      export class Cart {
        items = $state([]);
        #edits = $state(0);
        size = $derived(this.items.length + this.#edits);
        add(item) { this.items.push(item); this.#edits++; }
      }
      export function tally() { const made = $state({ n: 0 }); return made; }
      """;

  /** Makes state of every kind, lets {@code show} have it, and changes it between awaits. */
  private static final String FILL =
      """
      console.log('run');
      const rows = $state([]), deep = $state({ inner: { n: 0, list: [] } });
      let count = $state(0);
      const scaled = $derived(count * factor);
      const cart = new Cart(), counted = tally();
      await 0;
      const map = new SvelteMap(), set = new SvelteSet();
      const made = { rows, deep, text: () =>
        [rows.map((row) => row.n), deep.inner.n, deep.inner.list.length, count, cart.size, map.get('k'), counted.n].join(' ') };
      show(made);
      for (let i = 0; i < 2; i++) {
        await 0;
        rows.push({ n: 0 });
        await 0;
        rows[0].n++, deep.inner.n++, deep.inner.list.push(i), count++, counted.n++;
        cart.add(cart.size + scaled);
        map.set('k', (map.get('k') ?? 0) + 1);
        set.add(set.size);
      }
      """;

  private static App filling(String script, String markup) {
    return App.of(
            """
            <script>
              import { SvelteMap, SvelteSet } from 'svelte/reactivity';
              import { Cart, tally } from './cart.svelte.js';
              let { factor } = $props();
              %s
            </script>
            <p>%s</p>
            <button onclick={() => (out.rows.push({ n: 7 }), out.deep.inner.n++)}>more</button>
            """
                .formatted(script.formatted(FILL), markup))
        .with("cart.svelte.js", CART)
        .props(Map.of("factor", 1));
  }

  private static void expectOneRunForEachFactor(Tab tab) {
    tab.expectText("p", "2,0 2 2 2 4 2 2");
    tab.click("button");
    tab.expectText("p", "2,0,7 3 2 2 4 2 2");
    assertThat(tab.takeLogs()).containsExactly("run");
    tab.setProps(Map.of("factor", 2));
    tab.expectText("p", "2,0 2 2 2 4 2 2");
    assertThat(tab.takeLogs()).containsExactly("run");
  }

  @InBothModes
  void effectOwnsTheStateThatItMakes(Mode mode) {
    String script =
        """
        let out = $state.raw();
        const show = (made) => (out = made);
        $effect.async(async () => { %s });
        """;
    for (boolean async : List.of(false, true)) {
      App app = filling(script, "{out?.text()}").options(o -> o.experimentalAsync(async));
      try (Tab tab = app.mount(mode)) {
        expectOneRunForEachFactor(tab);
      }
    }
  }

  @InBothModes
  void derivedValueOwnsTheStateThatItMakes(Mode mode) {
    String script =
        """
        const show = () => {};
        const out = $derived.async(async () => { %s return made; });
        """;
    App app = filling(script, "{out.text()}").options(o -> o.experimentalAsync(true));

    try (Tab tab = app.hydrate(mode)) {
      expectOneRunForEachFactor(tab);
    }
  }

  @InBothModes
  void derivedValueMayNotWriteToOtherState(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let other = $state({ n: 0 });
                  const out = $derived.async(async () => {
                    await 0;
                    try { other.n = 1; } catch (error) { return error.message; }
                  });
                </script>
                <p>{out.includes('state_unsafe_mutation')} {other.n}</p>
                """)
            .options(o -> o.experimentalAsync(true));

    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "true 0");
    }
  }

  @InBothModes
  void runThatKeepsRestartingIsStopped(Mode mode) {
    for (boolean async : List.of(false, true)) {
      App app =
          App.of(
                  """
                  <script>
                    import Loop from './Loop.svelte';
                  </script>
                  {#each ['self', 'early', 'pair', 'relay', 'settles'] as kind}
                    <svelte:boundary>
                      <Loop {kind} />
                      {#snippet failed(error)}<p>{error.message.split('\\n')[0]}</p>{/snippet}
                    </svelte:boundary>
                  {/each}
                  """)
              .with(
                  "Loop.svelte",
                  """
                  <script>
                    let { kind } = $props();
                    let n = $state(0), m = $state(0);
                    const runs = {
                      self() { $effect.async(async () => { await 0; n++; }); },
                      early() { $effect.async(async () => { const was = n; await 0; n = was + 1; }); },
                      pair() {
                        $effect.async(async () => { await 0; m = n + 1; });
                        $effect.async(async () => { await 0; n = m + 1; });
                      },
                      relay() {
                        $effect.async(async () => { await 0; m = n + 1; });
                        $effect(() => { n = m + 1; });
                      },
                      settles() { $effect.async(async () => { await 0; if (n < 300) n++; }); },
                    };
                    (() => runs[kind]())();
                  </script>
                  <p>{n}</p>
                  """)
              .options(o -> o.experimentalAsync(async));
      try (Tab tab = app.mount(mode)) {
        String error = "effect_update_depth_exceeded";
        tab.expectText("p", error, error, error, error, "300");
      }
    }
  }

  @InBothModes
  void restartsFromOutsideAreNotCounted(Mode mode) {
    App app =
        App.of(
            """
            <script>
              import { tick } from 'svelte';
              let n = $state(0), out = $state(0);
              $effect.async(async () => { await 0; out = n; });
              globalThis.count = async () => { while (n < 2500) { n++; await tick(); } };
            </script>
            <p>{out}</p>
            """);

    try (Tab tab = app.mount(mode)) {
      tab.evaluate("count()");
      tab.expectText("p", "2500");
    }
  }

  @InBothModes
  void flushesAfterAnAwait(Mode mode) {
    for (boolean async : List.of(false, true)) {
      App app =
          App.of(
                  """
                  <script>
                    import { flushSync } from 'svelte';
                    import * as svelte from 'svelte';
                    let { last } = $props();
                    let list = $state([]), node;
                    $effect.async(async () => {
                      await 0;
                      list = ['a'];
                      flushSync();
                      const first = node.textContent;
                      const result = svelte.flushSync(() => (list.push('b'), 'result'));
                      try { flushSync(() => { throw 'thrown'; }); } catch (error) {
                        console.log([first, node.textContent, result, error, last].join());
                      }
                    });
                  </script>
                  <p bind:this={node}>{#each list as item (item)}{item}{/each}</p>
                  """)
              .props(Map.of("last", 1))
              .options(o -> o.experimentalAsync(async));
      try (Tab tab = app.mount(mode)) {
        tab.setProps(Map.of("last", 2));
        assertThat(tab.takeLogs()).containsExactly("a,ab,result,thrown,1", "a,ab,result,thrown,2");
      }
    }
  }

  @InBothModes
  void awaitsInLogicalAssignmentsAndDefaults(Mode mode) {
    String body =
        """
        const cache = { on: 1 }, seen = [];
        let a = $state(), b = $state(), sum = $derived(0);
        seen.push(cache.k ??= await f('k'), cache.k ||= await f('no'), cache.on &&= [await f('on')]);
        [a = await f('a'), b = await f('no')] = [undefined, null];
        ({ [await f('x')]: sum = await f('sum'), y: { z: cache.z = await f('z') } = await f({}) } = {});
        let { c = await f('c'), d: [e = await f('e')] = await f([]) } = $state({});
        for ({ v: a = await f('v') } of [{}]) seen.push(a);
        const text = (() => [...seen, b === null, sum, cache.z, c, e].join())();
        """;
    App app =
        App.of(
                """
                <script>
                  const f = async (value) => value;
                  $effect.async(async () => { %s console.log(text); });
                  const out = $derived.async(async () => { %s return text; });
                </script>
                <p>{out}</p>
                """
                    .formatted(body, body))
            .options(o -> o.experimentalAsync(true));

    String expected = "k,k,on,v,true,sum,z,c,e";
    assertThat(app.render(mode).html()).isEqualTo("<p>" + expected + "</p>");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly(expected);
    }
  }
}
