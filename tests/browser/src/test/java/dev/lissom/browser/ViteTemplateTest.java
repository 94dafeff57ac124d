package dev.lissom.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.lissom.browser.harness.BuiltApp;
import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Vite's own template for Svelte and TypeScript, from the {@code create-vite} package. */
class ViteTemplateTest {
  private static final Path TEMPLATE = Path.of("../../node_modules/create-vite/template-svelte-ts");

  @TempDir Path folder;

  @BeforeEach
  void copyTheTemplate() throws IOException {
    for (Path file : FileTrees.files(TEMPLATE)) {
      Path copy = folder.resolve(TEMPLATE.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  @Test
  void buildsUnchangedAndWorks() throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      Assertions.assertThat(app.lissom("build")).endsWith("Built dist\n");
      Assertions.assertThat(folder.resolve("node_modules")).doesNotExist();
      long scriptBytes =
          FileTrees.files(folder.resolve("dist")).stream()
              .filter(file -> file.toString().endsWith(".js"))
              .mapToLong(file -> file.toFile().length())
              .sum();
      Assertions.assertThat(scriptBytes).isBetween(10_000L, 40_000L);

      Page page = app.open("/");
      page.click("button");
      assertThat(page.locator("button")).hasText("Count is 1");
      assertThat(page.locator("#center")).hasCSS("display", "flex");
      assertThat(page.locator("img")).hasCount(5);
      page.waitForFunction("[...document.images].every((image) => image.naturalWidth > 0)");
      page.waitForFunction("document.querySelector('use').getBBox().width > 0");
    }
  }

  @Test
  void opensADialogOnceBitsUiIsListed() throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      String listed = "\"devDependencies\": {";
      app.write(
          "package.json",
          Files.readString(folder.resolve("package.json"))
              .replace(listed, listed + "\"bits-ui\": \"2.22.0\","));
      app.write(
          "src/lib/Counter.svelte",
          """
          <script lang="ts">
            import { Dialog } from 'bits-ui';
          </script>

          <Dialog.Root>
            <Dialog.Trigger class="open">Open</Dialog.Trigger>
            <Dialog.Portal>
              <Dialog.Content><Dialog.Title>Settings</Dialog.Title></Dialog.Content>
            </Dialog.Portal>
          </Dialog.Root>
          """);
      app.lissom("build");

      Page page = app.open("/");
      page.click(".open");
      assertThat(page.locator("[role=dialog]")).hasText("Settings");
      page.keyboard().press("Escape");
      assertThat(page.locator("[role=dialog]")).hasCount(0);
    }
  }
}
