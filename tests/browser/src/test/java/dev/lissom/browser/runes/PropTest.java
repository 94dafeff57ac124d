package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropTest {
  @InBothModes
  void declaresPropsOneByOne(Mode mode) {
    App app =
        App.of(
                """
                <script lang="ts">
                  let rest = $prop.rest();
                  let title: string = $prop();
                  const base = 8;
                  let size = $prop<number>(base * 2), double = $prop(size * 2);
                  let className = $prop('plain').as('class');
                  const id = $prop().as('data-id');
                  let { tone = 'warm' } = $props();
                  let prop = $prop('own');
                </script>
                <p {...rest}>{title} {size} {double} {className} {id} {tone} {prop} {rest.title ?? '-'}</p>
                """)
            .props(Map.of("title", "a", "data-id", 7, "tone", "cold", "lang", "en"));

    assertThat(app.render(mode).html()).isEqualTo("<p lang=\"en\">a 16 32 plain 7 cold own -</p>");
    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("title", "b", "size", 3, "double", 4, "class", "bold", "lang", "fr"));
      assertThat(tab.html()).isEqualTo("<p lang=\"fr\">b 3 4 bold 7 cold own -</p>");
    }
  }

  @InBothModes
  void bindsAndLeavesNamedPropsOutOfEveryRest(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import Field from './Field.svelte';
                  import Whole from './Whole.svelte';
                  let text = $state('a'), count = $state(1);
                </script>
                <Field bind:text bind:data-count={count} extra />
                <Whole named other />
                <p>{text} {count}</p>
                """)
            .with(
                "Field.svelte",
                """
                <script>
                  let { ...rest } = $props();
                  let text = $prop.bindable();
                  let count = $prop.bindable(0).as('data-count');
                  let list = $prop.bindable([]);
                </script>
                <button onclick={() => { text += 'b'; count++; list.push(1); }}>{Object.keys(rest)} {list.length}</button>
                """)
            .with(
                "Whole.svelte",
                """
                <script>
                  let props = $props();
                  let named = $prop();
                </script>
                <i>{named} {Object.keys(props)} {props.named ?? '-'}</i>
                """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("i", "true other -");
      tab.click("button");
      tab.expectText("p", "ab 2");
      tab.expectText("button", "extra 1");
    }
  }

  @InBothModes
  void yieldsToStoresAndVariablesOfTheSameName(Mode mode) {
    App app =
        App.of(
            """
            <script>
              import { writable } from 'svelte/store';
              const prop = writable(() => 'p');
              const derived = writable({ fn: (x) => x + 'd' });
              const effect = writable({ async: () => 'e' });
              const call = ($inspect) => $inspect();
            </script>
            <button on:click={() => prop.set(() => 'q')}>
              {$prop()}{$derived.fn('-')}{$effect.async()}{call(() => 'i')}
            </button>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("button", "p-dei");
      tab.click("button");
      tab.expectText("button", "q-dei");
    }
  }

  @Test
  void exposesEachPropOfCustomElement() {
    App app =
        App.of("<script>import './Tag.svelte';</script><my-tag size=\"3\"></my-tag>")
            .with(
                "Tag.svelte",
                """
                <svelte:options customElement="my-tag" />
                <script>
                  let size = $prop();
                  let label = $prop('none').as('caption');
                </script>
                <b>{size} {label}</b>
                """);

    try (Tab tab = app.mount(Mode.PRODUCTION)) {
      tab.expectText("b", "3 none");
      tab.evaluate("document.querySelector('my-tag').caption = 'set'");
      tab.expectText("b", "3 set");
    }
  }
}
