package dev.lissom.browser;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.nio.file.Path;

class TourTest {
  @InBothModes
  void everyStopWorks(Mode mode) {
    try (Tab tab = App.in(Path.of("../examples/tour/src")).hydrate(mode)) {
      tab.click("text=Add one");
      tab.expectText("output", "1 squared is 1");

      tab.page().getByLabel("New task").fill("Ship it");
      tab.page().keyboard().press("Enter");
      tab.expectText("li", "Compile a component", "Run it in a browser", "Ship it");
      tab.click("text=Ship it");
      tab.expectText(".remaining", "1 to do");
    }
  }
}
