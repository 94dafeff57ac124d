package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.List;

/** What belongs to one instance of a block, and lasts as long as that. */
class InstancesTest {
  @InEveryDialect
  void eachInstanceOfWithHasItsOwnGroup(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            {#snippet boxes()}
              {#with picked = []}
                {#each ['a', 'b'] as value}<input type="checkbox" {value} bind:group={picked} />{/each}
                <p>{picked}</p>
              {/with}
            {/snippet}
            {@render boxes()}{@render boxes()}
            {#range 2}
              {#with state = { picked: [] }}
                <input type="checkbox" value="a" bind:group={state.picked} />
                <input type="checkbox" value="b" bind:group={state.picked} />
                <p>{state.picked}</p>
              {/with}
            {/range}
            """);

    try (Tab tab = app.hydrate(mode)) {
      for (int box : List.of(0, 3, 4, 7)) {
        tab.click("input >> nth=" + box);
      }
      tab.expectText("p", "a", "b", "a", "b");
    }
  }

  @InBothModes
  void anAliasHasTheGroupOfWhatItNames(Mode mode) {
    App app =
        App.of(
            """
            <script>
              let rows = $state([{ tags: [] }, { tags: [] }]), form = $state({ tags: [] });
            </script>
            {#each rows as row}
              {#with row as row}
                <input type="checkbox" value="a" bind:group={row.tags} />
                <input type="checkbox" value="b" bind:group={row.tags} />
                <p>{row.tags}</p>
              {/with}
            {/each}
            {#each ['a', 'b'] as value}
              {#with form as shared}<input type="checkbox" {value} bind:group={shared.tags} />{/with}
            {/each}
            <p>{form.tags}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      for (int box : List.of(0, 3, 4, 5)) {
        tab.click("input >> nth=" + box);
      }
      tab.expectText("p", "a", "b", "a,b");
    }
  }

  @InEveryDialect
  void aChildFillsInWhatWithHasMade(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Kid from './Kid.svelte';
                  const made = (name) => (console.log(name), {});
                  let outer = $state({}), rows = $state([{}]);
                </script>
                <p>{outer.v} {rows[0].v}</p>
                {#with made('a') as a}
                  {#with b = made('b')}
                    <p>{a.v} {b.v}</p>
                    <Kid bind:v={a.v} /><Kid bind:v={b.v} />
                    {#each rows as row}<Kid bind:v={row.v} />{/each}
                  {/with}
                {/with}
                {#with outer as alias}<Kid bind:v={alias.v} />{/with}
                {#with outer.v + '!' as text}<p>{text}</p>{/with}
                """)
            .with("Kid.svelte", "<script>export let v = 'filled';</script>");

    assertThat(app.render(mode).html().replaceAll(" +<", "<"))
        .isEqualTo("<p>filled filled</p><p>filled filled</p><p>filled!</p>");
    assertThat(app.render(mode).logs()).containsExactly("a", "b");
  }

  @InEveryDialect
  void aChildFillsInWhatWithHasMadeInLoopsAndSnippets(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Kid from './Kid.svelte';
                  class Form { constructor(name) { console.log(name); this.parts = [{}]; } }
                </script>
                {#snippet one(f)}{#with new Form(f) as f}<p>{f.v}</p><Kid bind:v={f.v} />{/with}{/snippet}
                {#range 2 as n}{@render one(n)}{/range}
                {#range 1}{#with new Form('parts') as { parts }}
                  <p>{parts[0].v}</p>{#for part of parts}<Kid bind:v={part.v} />{/for}
                {/with}{/range}
                """)
            .with("Kid.svelte", "<script>export let v = 'filled';</script>");

    assertThat(app.render(mode).html().replace(" ", "")).isEqualTo("<p>filled</p>".repeat(3));
    assertThat(app.render(mode).logs()).containsExactly("0", "1", "parts");
  }

  @InEveryDialect
  void theSamePromiseKeepsFinallyMounted(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Kid from './Kid.svelte';
                  const p = Promise.resolve(1), q = Promise.reject(2);
                  q.catch(() => {});
                  let data = $state.raw({ p, q });
                  globalThis.again = () => void (data = { p, q });
                  globalThis.other = () => void (data = { p: new Promise(() => {}), q });
                </script>
                <p>{#await data.p}wait{:then v}{v}{:finally}<Kid />{/await}</p>
                <p>{#await data.q}wait{:catch e}{e}{:finally}<Kid />{/await}</p>
                """)
            .with("Kid.svelte", "<script>console.log('made');</script>kid");

    try (Tab tab = app.hydrate(mode)) {
      tab.evaluate("again()");
      tab.evaluate("again()");
      tab.expectText("p", "1kid", "2kid");
      tab.evaluate("other()");
      tab.expectText("p", "wait", "2kid");
      assertThat(tab.takeLogs()).containsExactly("made", "made");
    }
  }

  @InEveryDialect
  void aComponentFollowsThisAndWith(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Show from './Show.svelte';
                  import A from './A.svelte';
                  import B from './B.svelte';
                  let first = $state(true);
                </script>
                {#snippet a()}a{/snippet}{#snippet b()}b{/snippet}
                <button onclick={() => (first = false)}>
                  <Show Icon={first ? A : B} label={first ? a : b} />
                </button>
                {#with Own = A}<p><Own /></p><i role="none" onclick={() => (Own = B)}>swap</i>{/with}
                """)
            .with(
                "Show.svelte",
                "<this.Icon />{#with this.Icon as Icon}<Icon />{/with}{@render this.label()}")
            .with("A.svelte", "A")
            .with("B.svelte", "B");

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("button, p", "AAa", "A");
      tab.click("button");
      tab.click("i");
      tab.expectText("button, p", "BBb", "B");
    }
  }
}
