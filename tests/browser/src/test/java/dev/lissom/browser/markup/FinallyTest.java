package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;

class FinallyTest {
  private static final String PROMISES =
      """
      <script>
        const deferred = [];
        const next = () => new Promise((resolve, reject) => deferred.push({ resolve, reject }));
        let promise = $state.raw(next());
        const value = 'outer';
        const once = (promise) => (console.log('evaluated'), promise);
        Object.assign(globalThis, { deferred, next, use: (other) => void (promise = other) });
      </script>
      """;

  @InEveryDialect
  void onlyTheLatestPromiseCounts(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            PROMISES
                + """
                <p>{#await once(promise)}wait{:then value}{value}{:catch error}!{error}{:finally}<b>|{value}</b>{/await}</p>
                <p>{#await promise catch error}!{:finally}end{/await}</p>
                """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "wait", "");
      tab.evaluate("use(next())");
      tab.evaluate("deferred[0].resolve('stale')");
      tab.expectText("p", "wait", "");
      tab.evaluate("deferred[1].resolve('one')");
      tab.expectText("p", "one|outer", "end");

      tab.evaluate("use(next())");
      tab.expectText("p", "wait", "");
      tab.evaluate("use(next())");
      tab.evaluate("deferred[3].reject('no')");
      tab.evaluate("deferred[2].resolve('stale')");
      tab.expectText("p", "!no|outer", "!end");
      assertThat(tab.takeLogs()).hasSize(4);

      tab.evaluate("use(Promise.resolve('ready'))");
      tab.expectText("p", "ready|outer", "end");

      tab.evaluate("use({ then: (resolve) => { console.log('started'); resolve('lazy'); } })");
      tab.expectText("p", "lazy|outer", "end");
      assertThat(tab.takeLogs()).as("once for each block").filteredOn("started"::equals).hasSize(2);
    }
  }

  @InEveryDialect
  void aPlainValueIsSettledAndAnUncaughtRejectionIsReported(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            PROMISES.replace("$state.raw(next())", "$state.raw('plain')")
                + """
                <p>{#await promise then value}{value}{:finally}|end{/await}</p>
                <p>{#await null}wait{:finally}end{/await}</p>
                <p>{#await Promise.reject('no')}wait{:catch}{:finally}end{/await}</p>
                """);

    assertThat(app.render(mode).html()).isEqualTo("<p>plain|end</p> <p>end</p> <p>wait</p>");
    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "plain|end", "end", "end");
      tab.evaluate("use(next())");
      tab.evaluate("deferred[0].reject(new Error('unseen'))");
      tab.expectText("p", "|end", "end", "end");
      assertThat(tab.takeProblems()).singleElement().asString().contains("unseen");
    }
  }

  @InBothModes
  void aRejectionWithNoCatchReachesTheBoundaryInAsyncModeToo(Mode mode) {
    App app =
        App.of(
                PROMISES
                    + """
                <svelte:boundary>
                  <p>{#await promise}wait{:then value}{await value}{:finally}|end{/await}</p>
                  {#snippet failed(error)}<p>failed: {error}</p>{/snippet}
                </svelte:boundary>
                """)
            .options(options -> options.experimentalAsync(true));

    try (Tab tab = app.hydrate(mode)) {
      tab.evaluate("use(next())");
      tab.evaluate("deferred[0].reject('stale')");
      tab.expectText("p", "wait");
      tab.evaluate("deferred[1].resolve('one')");
      tab.expectText("p", "one|end");
      tab.evaluate("use(next())");
      tab.expectText("p", "wait");
      tab.evaluate("deferred[2].reject('no')");
      tab.expectText("p", "failed: no");
    }
  }

  @InBothModes
  void aPromiseThatFollowsAnAwaitedValueIsNotWaitedFor(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  const first = await 1;
                  const never = () => new Promise(() => {}), same = (value) => value;
                </script>
                <p>{#await never(await first)}wait{:finally}end{/await}</p>
                <p>{#with never(first) as promise}{typeof promise}{/with}</p>
                <p>{#with promise = never(await first)}{typeof promise}{/with}</p>
                {#range first}
                  <p>{#await never(first)}wait{:finally}end{/await}</p>
                  <p>{#with never(first) as promise}{#await promise}wait{/await}{/with}</p>
                  <p>{#with promise = never(first)}{typeof promise}{/with}</p>
                  <p>{#with promise = never(await first)}{typeof promise}{/with}</p>
                  <p>{#with same(first) as one}{same(one)}{/with}</p>
                  <p>{#with box = { first: await first }}{box.first}{/with}</p>
                {/range}
                """)
            .options(options -> options.experimentalAsync(true));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "wait", "object", "object", "wait", "wait", "object", "object", "1", "1");
    }
  }

  @InBothModes
  void aHeadThatAwaitsSettlesInsideAnotherBlock(Mode mode) {
    App app =
        App.of(
                """
                <script>let { n } = $props();</script>
                {#await Promise.resolve()}{:finally}
                  <p>{#await (await 1) + n then sum}{sum}{:finally}.{/await}</p>
                {/await}
                """)
            .options(options -> options.experimentalAsync(true))
            .props(Map.of("n", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "2.");
      tab.setProps(Map.of("n", 2));
      tab.expectText("p", "3.");
    }
  }
}
