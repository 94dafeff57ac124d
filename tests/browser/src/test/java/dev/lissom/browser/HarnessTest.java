package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import org.junit.jupiter.api.Test;

/** The other tests rely on the harness to notice faults, so these show that it does. */
class HarnessTest {
  @InBothModes
  void failsWhenHydrationMeetsOtherText(Mode mode) {
    App app = App.of("<p>{typeof window}</p>");

    assertThatThrownBy(() -> app.hydrate(mode).close()).hasMessageContaining("changed the text");
  }

  @InBothModes
  void failsWhenHydrationMeetsOtherElements(Mode mode) {
    App app = App.of("{@html typeof window === 'object' ? '' : '</div><div>'}<p>after</p>");

    assertThatThrownBy(() -> app.hydrate(mode).close()).hasMessageContaining("hydration_mismatch");
  }

  @Test
  void failsOnAWarningInTheConsoleOfEitherSide() {
    App app = App.of("<script>console.warn('careful');</script>");

    assertThatThrownBy(() -> app.render(Mode.PRODUCTION)).hasMessageContaining("careful");
    assertThatThrownBy(() -> app.mount(Mode.PRODUCTION).close()).hasMessageContaining("careful");
  }

  @Test
  void failsOnAnUnhandledRejection() {
    App app = App.of("<script>Promise.reject(new Error('dropped'));</script>");

    assertThatThrownBy(() -> app.render(Mode.PRODUCTION)).hasMessageContaining("dropped");
    assertThatThrownBy(() -> app.mount(Mode.PRODUCTION).close()).hasMessageContaining("dropped");
  }

  @Test
  void failsWithTheDiagnosticOfAFileThatDoesNotCompile() {
    assertThatThrownBy(() -> App.of("{#if open}").mount(Mode.PRODUCTION).close())
        .hasMessageContaining("block_unclosed");
  }
}
