package dev.lissom.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;

/** Apps on bits-ui, whose components Lissom compiles from their source too. */
class LibraryTest {
  @InBothModes
  void aMountedSwitchAnswersClicks(Mode mode) {
    App app =
        App.of(
            """
            <script>
              import { Switch } from 'bits-ui';
              let checked = $state(false);
            </script>

            <Switch.Root bind:checked>Lights</Switch.Root>
            <p>{checked ? 'on' : 'off'}</p>
            """);

    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "off");
      tab.click("[role=switch]");
      tab.expectText("p", "on");
      assertThat(tab.page().locator("[role=switch]")).hasAttribute("aria-checked", "true");
    }
  }

  @InBothModes
  void aHydratedDialogOpensAndCloses(Mode mode) {
    App app =
        App.of(
            """
            <script>
              import { Dialog } from 'bits-ui';
            </script>

            <Dialog.Root>
              <Dialog.Trigger class="open">Open</Dialog.Trigger>
              <Dialog.Portal>
                <Dialog.Content>
                  <Dialog.Title>Settings</Dialog.Title>
                  <Dialog.Close class="close">Close</Dialog.Close>
                </Dialog.Content>
              </Dialog.Portal>
            </Dialog.Root>
            """);

    try (Tab tab = app.hydrate(mode)) {
      tab.click(".open");
      tab.expectText("[role=dialog] [role=heading]", "Settings");
      tab.click(".close");
      assertThat(tab.page().locator("[role=dialog]")).hasCount(0);
    }
  }
}
