package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;

class ThisTest {
  @InEveryDialect
  void isAllThePropsOfTheComponent(Dialect dialect, Mode mode) {
    App app =
        dialect
            .app(
                """
                <script>
                  import Outer from './Outer.svelte';
                  import Inner from './Inner.svelte';
                  let title = $state('a');
                  const mark = (node) => void (node.id = 'marked');
                </script>
                <button onclick={() => (title = 'b')}>change</button>
                <Outer {title} lang="en" View={Inner} {mark} on:gone={mark} />
                <Inner {title} />
                """)
            .with(
                "Outer.svelte",
                dialect.component(
                    """
                    <script>
                      let { title, lang } = $props();
                    </script>
                    {#snippet show(text = this.lang)}{text}{this.title}{/snippet}
                    <p use:this.mark>{Object.keys(this)} {Object.keys({ ...this }).length}</p>
                    <p>{#for title of ['hidden']}{title} {this.title}{/for} {#each [{}] as { x = this.title }}{x}{/each}</p>
                    <p>{@render show()} {@render show(this.title)} {[1].map(() => this.title)}</p>
                    <p>{(function () { return this.title; }).call({ title: 'own' })}
                      {new (class { title = 'field'; [this.lang] = this.title; })().en}</p>
                    <this.View title={this.title} />
                    """))
            .with(
                "Inner.svelte",
                dialect.component(
                    "<script>import Leaf from './Leaf.svelte';</script><Leaf {...this} />"))
            .with("Leaf.svelte", dialect.component("<input {...this} />"));

    try (Tab tab = app.hydrate(mode)) {
      tab.expectText("p", "title,lang,View,mark 4", "hidden a a", "ena aa a", "own field");
      tab.click("button");
      tab.expectText("p", "title,lang,View,mark 4", "hidden b b", "enb bb b", "own field");
      assertThat(tab.html())
          .contains("<p id=\"marked\">")
          .endsWith("<input title=\"b\"> <input title=\"b\">");
    }
  }
}
