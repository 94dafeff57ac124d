package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tools for styles read updates the open page, with no reload. */
class HotStylesTest {
  private static final String RED = "rgb(255, 0, 0)";
  private static final String BLUE = "rgb(0, 0, 255)";
  private static final String GREEN = "rgb(0, 128, 0)";
  private static final String APP = "src/App.svelte";

  @TempDir Path folder;
  private DevApp app;

  @BeforeEach
  void writeApp() {
    app = new DevApp(folder.resolve("app"));
  }

  @AfterEach
  void stop() {
    boolean hasReloaded = app.page != null && app.hasReloaded();
    app.close();
    assertThat(hasReloaded).isFalse();
  }

  @Test
  void followsAPartialIntoSheetsAndComponents() throws Exception {
    app.write("src/main.js", "import './app.scss';\n" + DevApp.MAIN);
    app.write("src/_ink.scss", "$ink: red;");
    app.write("src/app.scss", "@use 'ink'; p { color: ink.$ink }");
    app.write(
        APP, "<p>a</p><b>b</b><style lang=\"scss\">@use 'ink'; b { color: ink.$ink }</style>");
    open();
    app.expectColor("b", RED);

    app.write("src/_ink.scss", "\n$ink: $none;");
    assertThat(app.overlay().textContent()).contains("src/_ink.scss:2");
    app.write("src/_ink.scss", "$ink: blue;");

    app.expectNoOverlay();
    app.expectColor("p", BLUE);
    app.expectColor("b", BLUE);
  }

  @Test
  void followsTailwindsClassesThemeAndPlugins() throws Exception {
    app.write("src/main.js", "import './app.css';\n" + DevApp.MAIN);
    app.write(
        "src/app.css",
        "@import 'tailwindcss'; @import './theme.css'; @plugin './own.js'; @source '../../kit';");
    app.write("../kit/a.html", "");
    app.write("src/theme.css", "@theme { --color-ink: red; }");
    app.write("src/own.js", "export default (api) => api.addBase({ i: { color: 'red' } });");
    app.write(
        APP,
        """
        <p class="text-ink">a</p><b>b</b><i>c</i>
        <u class={'text-' + '[blue]'}>d</u><s class={'text-' + '[teal]'}>e</s>
        <style>@reference './app.css'; b { color: theme(--color-ink) }</style>
        """);
    open();
    app.expectColor("p", RED);

    app.write("src/theme.css", "@theme { --color-ink: blue; }");
    app.expectColor("p", BLUE);
    app.expectColor("b", BLUE);

    app.edit(APP, "text-ink", "text-[green]");
    app.expectColor("p", GREEN);

    app.write("notes/new.html", "text-[blue]");
    app.expectColor("u", BLUE);

    app.write("../kit/b.html", "text-[teal]");
    app.expectColor("s", "rgb(0, 128, 128)");

    app.edit("src/own.js", "red", "blue");
    app.expectColor("i", BLUE);
  }

  @Test
  void followsTheClassesAndTheConfigOfTailwind3() throws Exception {
    app.write("package.json", "{\"devDependencies\": {\"tailwindcss\": \"3.4.19\"}}");
    app.write(
        "tailwind.config.js",
        "module.exports = { content: ['src/**/*.svelte'], theme: { colors: require('./colors.js') } };");
    app.write("colors.js", "module.exports = { ink: 'red' };");
    app.write("src/main.js", "import './app.css';\n" + DevApp.MAIN);
    app.write("src/app.css", "@tailwind utilities;");
    app.write(APP, "<p class=\"text-ink\">a</p><b class=\"none\">b</b>");
    open();
    app.expectColor("p", RED);

    app.edit(APP, "none", "text-[green]");
    app.expectColor("b", GREEN);

    app.edit("colors.js", "red", "blue");
    app.expectColor("p", BLUE);
  }

  /** The first request may install a tool, for which a browser would not wait. */
  private void open() throws Exception {
    app.serve(0);
    URI.create(app.server.origin() + "/").toURL().openStream().close();
    app.visit(app.server.origin());
  }
}
