package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InspectTest {
  @InBothModes
  void logsEveryReactiveNameInDevelopment(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import { bump } from './store.svelte.js';
                  const show = (type, all) => console.log(`${type} ${JSON.stringify(all)}`);
                  $inspect().with(show);
                  let title = $prop();
                  let { size = 1, ...rest } = $props();
                  let user = $state({ tags: [] });
                  let count = $derived.call(() => user.tags.length);
                  const plain = 0;
                </script>
                <button onclick={() => { user.tags.push('a'); bump(); }}>{title}{size}{count}{plain}</button>
                """)
            .with(
                "store.svelte.js",
                """
                let total = $state(0);
                export const bump = () => total++;
                $effect.root(() => {
                  const total = 'hidden';
                  $inspect().with((type, all) => console.log(`module ${all.total} ${total}`));
                });
                """)
            .props(Map.of("title", "t", "lang", "en"));
    String all = "{'title':'t','size':1,'rest':{'lang':'en'},'user':{'tags':[%s]},'count':%d}";
    String first = "init " + all.formatted("", 0).replace('\'', '"');
    String second = "update " + all.formatted("'a'", 1).replace('\'', '"');
    boolean dev = mode == Mode.DEVELOPMENT;

    assertThat(app.render(mode).logs()).isEqualTo(dev ? List.of(first) : List.of());
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).isEqualTo(dev ? List.of("module 0 hidden", first) : List.of());
      tab.click("button");
      assertThat(tab.takeLogs())
          .containsAll(dev ? List.of(second, "module 1 hidden") : List.of())
          .allMatch(log -> dev);
    }
  }

  @InBothModes
  void debugLogsAndThenPausesInDevelopment(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let a = $prop();
                  $inspect(a, 'b').debug();
                  $inspect();
                </script>
                <p>{a}</p>
                """)
            .props(Map.of("a", 1));
    boolean dev = mode == Mode.DEVELOPMENT;

    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).isEqualTo(dev ? List.of("1 b", "{a: 1}") : List.of());

      List<String> pauses = new ArrayList<>();
      CDPSession debugger = tab.page().context().newCDPSession(tab.page());
      debugger.on(
          "Debugger.paused",
          event -> {
            JsonObject frame = event.getAsJsonArray("callFrames").get(0).getAsJsonObject();
            JsonObject place = frame.getAsJsonObject("location");
            int line = place.get("lineNumber").getAsInt() + 1;
            pauses.add(tab.script().originOf(line, place.get("columnNumber").getAsInt() + 1));
            debugger.send("Debugger.resume");
          });
      debugger.send("Debugger.enable");
      tab.setProps(Map.of("a", 2));
      debugger.detach();

      assertThat(pauses).isEqualTo(dev ? List.of("App.svelte:3:20") : List.of());
      assertThat(tab.takeLogs()).containsAll(dev ? List.of("2 b", "{a: 2}") : List.of());
    }
  }

  @Test
  void tracesEachStretchOfAnAsyncEffect() {
    App app =
        App.of(
            """
            <script>
              let late = $state(1);
              $effect.async(async () => {
                $inspect.trace('loading');
                await null;
                late;
              });
            </script>
            <button onclick={() => late++}>more</button>
            """);

    try (Tab tab = app.hydrate(Mode.DEVELOPMENT)) {
      assertThat(String.join("\n", tab.takeLogs())).contains("loading", "late");
    }
  }
}
