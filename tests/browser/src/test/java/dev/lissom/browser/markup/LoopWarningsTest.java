package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import dev.lissom.browser.harness.Twins;
import java.util.ArrayList;
import java.util.List;

class LoopWarningsTest {
  @InEveryDialect
  void developmentWarnsOfASubjectOfTheWrongKind(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              const map = new Map([[1, 2]]), set = new Set([1]), object = { a: 1 }, list = ['x'];
              const count = 3, promise = Promise.resolve([]), nothing = null;
            </script>
            {#for k: v in map}{v}{/for}
            {#each set as :v}{v}{/each}
            {#for v of object}{v}{/for}
            {#for item in list}{item}{/for}
            {#for n of count}{n}{/for}
            {#for n of promise}{n}{/for}

            {#for i in list}{list[i]}{/for}{#for i: v in list}{v}{/for}{#for k in object}{k}{/for}
            {#for v of set}{v}{/for}{#for v of nothing}{v}{/for}{#for k in nothing}{k}{/for}
            """);
    List<String> forms =
        List.of(
            "{#for [key, value] of map}",
            "{#for item of set}",
            "{#for key: value in object}",
            "{#for item of list}",
            "{#range count as n}",
            "{#await promise then value}");

    try (Tab tab = app.mount(mode)) {
      List<String> told = new ArrayList<>(tab.takeProblems());
      if (mode == Mode.DEVELOPMENT) {
        // The twin gets them as it is ejected, and not in the browser.
        Twins.warnings("for_mistaken_subject")
            .forEach(warning -> told.add(warning.code() + warning.fix()));
      }
      assertThat(told)
          .map(warning -> warning.replaceFirst("(?s).*for_mistaken_subject.*Write `(.*)`\\.", "$1"))
          .isEqualTo(mode == Mode.DEVELOPMENT ? forms : List.of());
    }
  }
}
