package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import dev.lissom.browser.harness.Twins;
import java.util.List;
import java.util.Map;

class AsyncEffectTest {
  @InBothModes
  void tracksReadsAfterAwaitsAndNothingElse(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let { first, later, looped, caught, last, streamed, nested, other } = $props();
                  async function* stream() { yield 1; yield 2; }
                  $effect.async(async () => {
                    const seen = [first];
                    // These run between the stretches of the effect.
                    for (let p = Promise.resolve(), i = 0; i < 20; i++) p = p.then(() => other);
                    await null;
                    seen.push(later);
                    for (let i = 0; i < 3; i++) if ((await i) === 2) seen.push(looped);
                    try {
                      await Promise.reject(new Error());
                    } catch {
                      seen.push(caught);
                    } finally {
                      await null;
                      seen.push(last);
                    }
                    for await (const n of stream()) if (n === 2) seen.push(streamed);
                    await (async () => { await null; return nested; })();
                    console.log(seen.join(''));
                  });
                </script>
                <p>{other}</p>
                """)
            .props(
                Map.of(
                    "first",
                    0,
                    "later",
                    0,
                    "looped",
                    0,
                    "caught",
                    0,
                    "last",
                    0,
                    "streamed",
                    0,
                    "nested",
                    0,
                    "other",
                    0));

    assertThat(app.render(mode).logs()).isEmpty();
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly("000000");
      int changed = 0;
      for (String name : List.of("first", "later", "looped", "caught", "last", "streamed")) {
        tab.setProps(Map.of(name, 1));
        changed++;
        assertThat(tab.takeLogs()).containsExactly("1".repeat(changed) + "0".repeat(6 - changed));
      }
      tab.setProps(Map.of("nested", 1, "other", 1));
      assertThat(tab.takeLogs()).isEmpty();
      tab.setProps(Map.of("first", 2, "streamed", 2));
      assertThat(tab.takeLogs()).containsExactly("211112");
    }
  }

  @InBothModes
  void supersededRunStopsAtItsAwait(Mode mode) {
    App app =
        Gates.app(
            """
            <script>
              import { getAbortSignal } from 'svelte';
              import { gate } from './gates.js';
              let id = $state(1), shown = $state('none');
              globalThis.next = () => id++;
              $effect.async(async () => {
                const own = id;
                const signals = [getAbortSignal()];
                await null;
                signals.push(getAbortSignal());
                console.log(`start ${own}`);
                try {
                  try {
                    shown = await gate(`load${own}`);
                  } finally {
                    console.log(`finally ${own} ${signals.map((signal) => signal.aborted)}`);
                    await gate(`close${own}`);
                    console.log(`closed ${own}`);
                  }
                  console.log(`after ${own}`);
                } catch {
                  console.log(`caught ${own}`);
                } finally {
                  console.log(`outer ${own}`);
                }
              });
            </script>
            <p>{shown}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.evaluate("next()");
      assertThat(tab.takeLogs()).containsExactly("start 1", "finally 1 true,true", "start 2");
      Gates.pass(tab, "load1");
      Gates.pass(tab, "close1");
      assertThat(tab.takeLogs()).containsExactly("closed 1", "outer 1");

      // The promise settles first, and the dependency changes in the same tick.
      tab.evaluate("pass('load2'); pass('close2'); next()");
      assertThat(tab.takeLogs())
          .containsExactlyInAnyOrder("finally 2 true,true", "closed 2", "outer 2", "start 3");
      tab.expectText("p", "none");

      // Cancelled inside a finally clause, it finishes that and goes no further.
      Gates.pass(tab, "load3");
      tab.expectText("p", "load3");
      tab.evaluate("next()");
      Gates.pass(tab, "close3");
      assertThat(tab.takeLogs())
          .containsExactly("finally 3 false,false", "start 4", "closed 3", "outer 3");

      tab.destroy();
      Gates.fail(tab, "load4");
      Gates.pass(tab, "close4");
      assertThat(tab.takeLogs()).containsExactly("finally 4 true,true", "closed 4", "outer 4");
    }
  }

  @InBothModes
  void tearsDownOnceAndOwnsNestedEffects(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let { n, inner } = $props();
                  $effect.async(async () => {
                    await null;
                    const own = n;
                    console.log(`run ${own}`);
                    await null;
                    const label = $derived(`${own}.${inner}`);
                    await null;
                    $effect(() => console.log(`inner ${label}`));
                    return Promise.resolve(() => console.log(`teardown ${n}`));
                  });
                </script>
                """)
            .props(Map.of("n", 1, "inner", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("inner", 2));
      assertThat(tab.takeLogs()).containsExactly("run 1", "inner 1.1", "inner 1.2");
      tab.setProps(Map.of("n", 2));
      tab.setProps(Map.of("inner", 3));
      assertThat(tab.takeLogs()).containsExactly("teardown 1", "run 2", "inner 2.2", "inner 2.3");
      tab.destroy();
      assertThat(tab.takeLogs()).containsExactly("teardown 2");
    }
  }

  @InBothModes
  void errorsReachTheBoundaryButAbortsDoNot(Mode mode) {
    App app =
        Gates.app(
                """
                <script>
                  import Child from './Child.svelte';
                  let n = $prop();
                </script>
                {#each ['early', 'late', 'cleanup'] as when}
                  <svelte:boundary>
                    <Child {when} {n} />
                    {#snippet failed(error)}<p>{error.message.split('\\n')[0]}</p>{/snippet}
                  </svelte:boundary>
                {/each}
                """)
            .with(
                "Child.svelte",
                """
                <script>
                  import { getAbortSignal } from 'svelte';
                  import { gate } from './gates.js';
                  let { when, n } = $props();
                  $effect.async(async () => {
                    const own = n, signal = getAbortSignal();
                    if (when === 'early' && own === 3) throw new Error('early');
                    const aborted = new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
                    try {
                      await Promise.race([aborted, gate(`${when}${own}`)]);
                    } finally {
                      if (when === 'cleanup' && own === 2) throw new Error('cleanup');
                    }
                  });
                </script>
                <p>fine</p>
                """)
            .props(Map.of("n", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 2));
      Gates.fail(tab, "late1");
      tab.expectText("p", "fine", "fine", "fine");
      Gates.fail(tab, "late2");
      tab.expectText("p", "fine", "late2", "fine");
      tab.setProps(Map.of("n", 3));
      tab.expectText("p", "early", "late2", "cleanup");
    }
  }

  @InBothModes
  void reportsAnErrorWithoutBoundaryAndRunsAgain(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let n = $prop();
                  $effect.async(async () => {
                    await null;
                    if (n === 2) throw new Error('two');
                    console.log(`ran ${n}`);
                  });
                </script>
                """)
            .props(Map.of("n", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 2));
      assertThat(tab.takeProblems()).singleElement().asString().contains("two");
      tab.setProps(Map.of("n", 3));
      assertThat(tab.takeLogs()).containsExactly("ran 1", "ran 3");
    }
  }

  @InBothModes
  void forAwaitBehavesAsInAnAsyncFunction(Mode mode) {
    String body =
        """
        const seen = [];
        async function* source(name, fault) {
          try { yield 1; yield 2; if (fault) throw name; yield 3; } finally { await null; seen.push(`${name}!`); }
        }
        outer: for await (const a of source('a')) {
          for await (const b of source('b')) {
            seen.push(a * 10 + b);
            if (a === 2) break outer;
            if (b === 2) continue outer;
          }
        }
        let x;
        for await ([x = 9] of [[], Promise.resolve([5])]) seen.push(x);
        try { for await (var c of source('c', true)) seen.push(c); } catch (e) { seen.push(e); }
        try { for await (c of source('d')) throw 'body'; } catch (e) { seen.push(e); }
        const closures = [];
        for await (const e of [1, 2]) closures.push(() => e);
        console.log([...seen, ...closures.map((read) => read())].join());
        """;
    App app =
        App.of(
            "<script>$effect.async(async () => {%s}); $effect(() => void (async () => {%s})());</script>"
                .formatted(body, body));

    try (Tab tab = app.hydrate(mode)) {
      String expected = "11,12,b!,21,b!,a!,9,5,1,2,c!,c,d!,body,1,2";
      assertThat(tab.takeLogs()).containsExactly(expected, expected);
    }
  }

  @InBothModes
  void closesStreamOfCancelledRunAndKeepsLongOneCheap(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import { state, get } from './signals.js';
                  let n = $prop();
                  const probe = state(0);
                  const stream = (count) => ({
                    [Symbol.asyncIterator]: () => ({
                      next: () => (count-- ? Promise.resolve({ value: count }) : new Promise(() => {})),
                      return: () => (console.log('return'), new Promise(() => {})),
                    }),
                  });
                  $effect.async(async () => {
                    try {
                      for await (const left of stream(500)) {
                        get(probe);
                        if (n && left === 0) console.log(`listeners ${probe.reactions.length}`);
                      }
                    } finally {
                      console.log('finally');
                    }
                  });
                </script>
                """)
            .with("signals.js", "export { state, get } from 'svelte/internal/client';")
            .props(Map.of("n", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 2));
      String listeners =
          Twins.warnings("eject_loop_listeners").isEmpty() ? "listeners 1" : "listeners 499";
      assertThat(tab.takeLogs()).containsExactly(listeners, "return", "finally", listeners);
      tab.destroy();
      assertThat(tab.takeLogs()).containsExactly("return", "finally");
    }
  }

  @InBothModes
  void functionPassedByNameIsTrackedToItsFirstAwait(Mode mode) {
    App app =
        Gates.app(
                """
                <script>
                  import { getAbortSignal } from 'svelte';
                  import { gate } from './gates.js';
                  let { before, after } = $props();
                  async function load() {
                    const own = before, signal = getAbortSignal();
                    await gate(`load${own}`);
                    console.log(`${own} ${after} ${signal.aborted}`);
                    return () => console.log(`teardown ${own}`);
                  }
                  $effect.async(load);
                </script>
                """)
            .props(Map.of("before", 1, "after", "a"));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("before", 2));
      Gates.pass(tab, "load2");
      tab.setProps(Map.of("after", "b"));
      Gates.pass(tab, "load1");
      assertThat(tab.takeLogs()).containsExactly("2 a false", "1 b true", "teardown 1");
      tab.destroy();
      assertThat(tab.takeLogs()).containsExactly("teardown 2");
    }
  }

  @InBothModes
  void followsAsyncDerivedAndEndsWithItsBlock(Mode mode) {
    App app =
        Gates.app(
                """
                <script>
                  import Child from './Child.svelte';
                  let { id, shown } = $props();
                </script>
                <svelte:boundary>
                  {#if shown}<Child {id} />{/if}
                  {#snippet failed(error)}<p>{error.message.split('\\n')[0]}</p>{/snippet}
                </svelte:boundary>
                """)
            .with(
                "Child.svelte",
                """
                <script>
                  import { gate } from './gates.js';
                  let id = $prop();
                  let user = $derived.async(async () => (id === 2 ? gate('user') : id));
                  $effect.async(async () => {
                    const own = id;
                    await null;
                    console.log(`${id} ${user}`);
                    return () => { if (own === 4) throw new Error('teardown'); };
                  });
                </script>
                <p>{user}</p>
                """)
            .options(options -> options.experimentalAsync(true))
            .props(Map.of("id", 1, "shown", true));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("id", 2));
      assertThat(tab.takeLogs()).containsExactly("1 1");
      Gates.pass(tab, "user");
      assertThat(tab.takeLogs()).containsExactly("2 user");
      tab.setProps(Map.of("id", 3, "shown", false));
      assertThat(tab.takeLogs()).isEmpty();
      tab.setProps(Map.of("id", 4, "shown", true));
      assertThat(tab.takeLogs()).containsExactly("4 4");
      tab.setProps(Map.of("id", 5));
      tab.expectText("p", "teardown");
    }
  }

  @InBothModes
  void worksInClassesRootsAndAttachments(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import { Echo, watch } from './echo.svelte.js';
                  const echo = new Echo('arg');
                  globalThis.stop = watch(echo);
                </script>
                <button onclick={() => echo.bump()}>{echo.text}</button>
                <i {@attach (node) => { $effect.async(async () => { await null; node.title = echo.text; }); }}></i>
                """)
            .with(
                "echo.svelte.js",
                """
                class Base { label(n) { return `${this.mark}${n}`; } }
                export class Echo extends Base {
                  mark = '#';
                  #n = $state(1);
                  text = $state('');
                  constructor() {
                    super();
                    $effect.async(async () => {
                      await null;
                      this.text = `${super.label(this.#n)} ${arguments[0]} ${new.target === Echo}`;
                    });
                  }
                  bump() { this.#n++; }
                }
                export const watch = (echo) =>
                  $effect.root(() => {
                    $effect.async(async function () { await null; if (echo.text) console.log(echo.text); });
                  });
                """)
            .options(options -> options.experimentalAsync(true));

    try (Tab tab = app.hydrate(mode)) {
      tab.click("button");
      tab.evaluate("stop()");
      tab.click("button");
      assertThat(tab.html())
          .isEqualTo("<button>#3 arg true</button> <i title=\"#3 arg true\"></i>");
      assertThat(tab.takeLogs()).containsExactly("#1 arg true", "#2 arg true");
    }
  }
}
