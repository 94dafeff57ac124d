package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;
import java.util.TreeMap;

class LoopTest {
  @InEveryDialect
  void everyFormIterates(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let stock = $state({ fig: { n: 1 }, nut: { n: 2 } });
              let map = $state.raw(new Map([['x', 1], ['y', 2]]));
              // A loop must not depend on what the component calls Object.
              const Object = null;
              const once = (value) => (console.log('evaluated'), value);
              globalThis.grow = () => { stock.oat = { n: 3 }; stock.fig.n = 9; map = new Map([['z', 3]]); };
              globalThis.clear = () => { stock = null; map = undefined; };
            </script>
            <p>{#each stock as name:item}{name}{item.n};{:else}-{/each}</p>
            <p>{#each stock as name : { n, m = '?' }, i (name)}{i}{name}{n}{m};{:else}-{/each}</p>
            <p>{#each stock as :item, i}{i}{item.n};{:else}-{/each}</p>
            <p>{#for pair of map}{pair};{:else}-{/for}</p>
            <p>{#for [k, v], i (k) of map}{i}{k}{v};{:else}-{/for}</p>
            <p>{#for name, i in stock}{i}{name};{:else}-{/for}</p>
            <p>{#for name: { n }, i in once(stock)}{i}{name}{n};{:else}-{/for}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText(
          "p",
          "fig1;nut2;",
          "0fig1?;1nut2?;",
          "01;12;",
          "x,1;y,2;",
          "0x1;1y2;",
          "0fig;1nut;",
          "0fig1;1nut2;");
      assertThat(tab.takeLogs()).containsExactly("evaluated");

      tab.evaluate("grow()");
      tab.expectText(
          "p",
          "fig9;nut2;oat3;",
          "0fig9?;1nut2?;2oat3?;",
          "09;12;23;",
          "z,3;",
          "0z3;",
          "0fig;1nut;2oat;",
          "0fig9;1nut2;2oat3;");
      assertThat(tab.takeLogs()).containsExactly("evaluated");

      tab.evaluate("clear()");
      tab.expectText("p", "-", "-", "-", "-", "-", "-", "-");
    }
  }

  @InEveryDialect
  void keysKeepElementsAndStateAndAnimate(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let { object, from } = $props();
              const moved = (node) => (console.log(node.parentNode.id), { duration: 0 });
              const shown = () => (console.log('transition'), { duration: 0 });
            </script>
            <ul id="keys">{#for k in object}<li animate:moved>{k}</li>{/for}</ul>
            <ul id="entries">{#for k: v in object}<li animate:moved>{k}</li>{/for}</ul>
            <ul id="each">{#each object as k:v (v)}<li animate:moved>{k}</li>{/each}</ul>
            <ul id="values">{#each object as :v (v)}<li animate:moved>{v}</li>{/each}</ul>
            <ul id="of">{#for k (k) of Object.keys(object)}<li animate:moved>{k}</li>{/for}</ul>
            <ul id="range">{#range from..from + 1 as n}<li animate:moved in:shown>{n}</li>{/range}</ul>
            <ul id="with">
              {#range from..from + 1 as n}
                {#with hits = 0}<li animate:moved><button onclick={() => hits++}>{n}:{hits}</button></li>{/with}
              {/range}
            </ul>
            """);
    Map<String, Integer> before = new TreeMap<>(Map.of("a", 1, "b", 2));
    Map<String, Integer> after = new TreeMap<>(Map.of("b", 2, "c", 3));

    try (Tab tab = app.props(Map.of("object", before, "from", 1)).hydrate(mode)) {
      tab.click("#with li:last-child button");
      tab.evaluate(
          "document.querySelectorAll('li:last-child').forEach((li) => (li.className = 'kept'))");
      tab.setProps(Map.of("object", after, "from", 2));

      tab.expectText("li:first-child.kept", "b", "b", "b", "2", "b", "2", "2:1");
      tab.expectText("li:last-child:not(.kept)", "c", "c", "c", "3", "c", "3", "3:0");
      assertThat(tab.takeLogs())
          .containsExactlyInAnyOrder(
              "keys", "entries", "each", "values", "of", "range", "with", "transition");
    }
  }

  @InEveryDialect
  void anObjectIsEditedThroughItsLoop(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let form = $state({ name: 'a' });
              let rows = $state({ first: { text: 'b' } });
            </script>
            {#for key in form}<input id={key} bind:value={form[key]} />{/for}
            {#for key: row in rows}<input id={key} bind:value={row.text} />{/for}
            <p>{form.name} {rows.first.text}</p>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.page().fill("#name", "x");
      tab.page().fill("#first", "y");
      tab.expectText("p", "x y");
    }
  }
}
