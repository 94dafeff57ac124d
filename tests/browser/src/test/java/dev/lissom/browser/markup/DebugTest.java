package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.List;

class DebugTest {
  @InEveryDialect
  void logsEachExpressionUnderItsText(Dialect dialect, Mode mode) {
    App app =
        dialect.app(
            """
            <script>
              let user = $state({ address: { city: 'Oslo' } });
              const list = [7];
            </script>
            {@debug user.address.city, list[0] + 1}
            <button onclick={() => (user.address.city = 'Rome')}>{user.address.city}</button>
            """);

    assertThat(app.render(mode).logs())
        .containsExactly("{ 'user.address.city': 'Oslo', 'list[0] + 1': 8 }");
    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly("{user.address.city: Oslo, list[0] + 1: 8}");
      tab.click("button");
      // As with a plain name, a legacy component logs only as it mounts.
      assertThat(tab.takeLogs())
          .isEqualTo(
              dialect == Dialect.RUNES
                  ? List.of("{user.address.city: Rome, list[0] + 1: 8}")
                  : List.of());
    }
  }
}
