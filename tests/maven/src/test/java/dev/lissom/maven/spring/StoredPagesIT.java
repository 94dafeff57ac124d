package dev.lissom.maven.spring;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.lissom.browser.harness.Chromium;
import dev.lissom.maven.harness.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's starter, with the files that the first release's Maven plugin wrote. */
class StoredPagesIT {
  private static final Path STORED = Path.of("../stored/1");

  @TempDir Path scratch;

  @Test
  void eachKindOfPageStillWorks() throws Exception {
    Sandbox shop = new Sandbox(Path.of("src/stored"), scratch);
    shop.copyIn(STORED.resolve("pages"), "src/main/resources");
    shop.build("", "package");

    Page tab = Chromium.borrow();
    try (RunningApp app = new RunningApp(shop.path(""), "-jar", "target/stored-1.0.jar")) {
      tab.navigate(app.url("/?page=products/List"));
      tab.click("button");
      assertThat(tab.locator("button")).hasText("1");
      assertThat(tab.locator("p")).hasText("bigint 9007199254740993 /");
      assertThat(tab.locator("header")).hasCSS("color", "rgb(0, 128, 0)");
      assertThat(tab.locator("img")).hasJSProperty("naturalWidth", 8);

      tab.navigate(app.url("/?page=Server"));
      assertThat(tab.locator("#app")).containsText("Kiln On the server");

      tab.navigate(app.url("/?page=Client"));
      assertThat(tab.locator("#app")).containsText("Kiln Pots, in the browser");

      assertThat(tab.navigate(app.url("/robots.txt")).text()).isEqualTo("User-agent: *\n");
    } finally {
      Chromium.release(tab);
    }
  }
}
