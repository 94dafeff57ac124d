package dev.lissom.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.lissom.browser.harness.BuiltApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourTest {
  private static final Path TOUR = Path.of("../../examples/tour");

  @Test
  void everyStopWorksBesideItsSource(@TempDir Path folder) throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      copyTour(app);
      app.lissom("build");
      Page page = app.open("/");
      assertThat(page.locator("#range pre"))
          .hasText(Files.readString(TOUR.resolve("src/stops/Range.svelte")));

      demo(page, "range").locator("button").nth(3).click();
      assertThat(demo(page, "range")).containsText("★★★★ 0255075100 abcdef");

      demo(page, "loops").getByLabel("plums").fill("4");
      assertThat(demo(page, "loops").locator(".distinct")).hasText("Distinct 42");

      demo(page, "with").getByLabel("Net").fill("50");
      assertThat(demo(page, "with").locator("output")).hasText("50 + 10 = 60.00");

      assertThat(demo(page, "switch").locator("output")).hasText("We are packing your order");
      demo(page, "switch").getByText("sent").click();
      assertThat(demo(page, "switch").locator("output")).hasText("It is on its way");

      demo(page, "finally").getByText("Fail").click();
      assertThat(demo(page, "finally")).hasText("The disk is fullSave Fail");

      assertThat(demo(page, "this").getByLabel("Name")).hasAttribute("maxlength", "20");

      demo(page, "prop").getByTitle("From the rest").click();
      assertThat(demo(page, "prop").locator("output")).hasText("1");

      demo(page, "derived").getByLabel("Level").fill("40");
      demo(page, "derived").getByLabel("Level").fill("30");
      assertThat(demo(page, "derived")).containsText("Peak 40, half 15 Entered band 1 at 40");

      demo(page, "derived-async").getByText("sw").click();
      assertThat(demo(page, "derived-async").locator("output")).hasText("Habari");

      demo(page, "effect-async").getByLabel("Tree").pressSequentially("rch");
      assertThat(demo(page, "effect-async").locator("kbd"))
          .hasText(new String[] {"birch", "larch"});

      demo(page, "inspect").getByText("Right").click();
      assertThat(demo(page, "inspect").locator("output")).hasText("3.0 from home");
    }
  }

  private static Locator demo(Page page, String stop) {
    return page.locator("#" + stop + " .demo");
  }

  private static void copyTour(BuiltApp app) throws IOException {
    try (Stream<Path> files = Files.walk(TOUR)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = TOUR.relativize(file);
        if (!name.startsWith("dist")) {
          app.write(name.toString(), Files.readString(file));
        }
      }
    }
  }
}
