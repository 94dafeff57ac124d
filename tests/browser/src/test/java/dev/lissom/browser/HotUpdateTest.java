package dev.lissom.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.DevSession;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HotUpdateTest {
  private static final String RED = "rgb(255, 0, 0)";
  private static final String BLUE = "rgb(0, 0, 255)";
  private static final String BLACK = "rgb(0, 0, 0)";
  private static final String APP = "src/App.svelte";
  private static final String CHILD = "src/lib/Child.svelte";

  @TempDir Path folder;
  private DevApp app;

  @BeforeEach
  void writeApp() {
    app = new DevApp(folder.resolve("app"));
    app.write(CHILD, "<p>one</p>");
    app.write(
        APP,
        """
        <script>
          import Child from '$lib/Child.svelte';
          let count = $state(0);
        </script>
        <button onclick={() => count++}>{count}</button>
        <Child />
        <style>button { color: red; }</style>
        """);
  }

  @AfterEach
  void stop() {
    app.close();
  }

  @Test
  void aLayeredSheetGrowsInPlaceAndFollowsAnyOtherEdit() throws Exception {
    String first = "@layer base {\n  p { color: red; }\n  i { top: 0; }\n}\n";
    app.write("src/site.css", first)
        .edit("src/main.js", "import App", "import './site.css'; import App");
    app.open();
    app.page.evaluate("void (window.sheet = document.styleSheets[0])");

    app.edit("src/site.css", "  i {", "  body p { color: blue; }\n  i {");
    app.expectColor("p", BLUE);
    assertThat(app.page.evaluate("sheet === document.styleSheets[0]")).isEqualTo(true);

    app.write("src/site.css", first);
    app.expectColor("p", RED);
    app.edit("src/site.css", "red;", "red; color: black;");
    app.expectColor("p", BLACK);
    assertThat(app.page.evaluate("document.styleSheets[0].cssRules[0].cssRules.length"))
        .isEqualTo(2);
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void updatesAPageThatWasWrittenForVitesServer() throws Exception {
    Files.delete(app.root.resolve("index.html"));
    app.write("lissom.json", "{\"input\": [\"src/main.js\", \"src/site.css\"]}");
    app.write("src/site.css", "p { color: blue; }");
    app.serve(0);
    byte[] page =
        """
        <!doctype html><link rel=icon href=data:,><link rel=stylesheet href=%s/src/site.css>
        <script type=module src=%<s/@vite/client></script>
        <body><script type=module src=%<s/src/main.js></script>"""
            .formatted(app.server.origin())
            .getBytes(UTF_8);
    HttpServer backEnd =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    backEnd.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    backEnd.start();
    try {
      app.visit("http://127.0.0.1:" + backEnd.getAddress().getPort());
      app.expectColor("p", BLUE);

      app.write(CHILD, "<p>two</p>");

      app.expectText("p", "two");
      assertThat(app.hasReloaded()).isFalse();
    } finally {
      backEnd.stop(0);
    }
  }

  @Test
  void swapsAComponentHoweverItIsSaved() throws Exception {
    app.open();
    app.page.click("button");
    Path child = app.root.resolve(CHILD);

    app.write(CHILD, "<p>in place</p>");
    app.expectText("p", "in place");

    app.write(CHILD + ".tmp", "<p>renamed over</p>");
    Files.move(app.root.resolve(CHILD + ".tmp"), child, StandardCopyOption.ATOMIC_MOVE);
    app.expectText("p", "renamed over");

    Files.move(child, app.root.resolve(CHILD + "~"));
    app.write(CHILD, "<p>moved aside</p>");
    Files.delete(app.root.resolve(CHILD + "~"));
    app.expectText("p", "moved aside");

    app.expectText("button", "1");
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void changesCssAndKeepsState() throws Exception {
    app.write("src/main.js", "import './app.css';" + DevApp.MAIN)
        .write("src/app.css", "@import './theme.css';")
        .write("src/theme.css", "p { color: red }")
        .write("src/page.css", "body { color: red }");
    app.edit("index.html", "</head>", "<link rel=stylesheet href=/src/page.css></head>");
    app.open();
    app.page.click("button");
    app.expectColor("button", RED);

    app.edit(APP, "red", "blue");
    app.expectColor("button", BLUE);
    app.expectColor("p", RED);
    app.edit("src/theme.css", "red", "blue");
    app.expectColor("p", BLUE);
    app.expectColor("body", RED);
    app.edit("src/page.css", "red", "blue");
    app.expectColor("body", BLUE);

    app.expectText("button", "1");
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void keepsStateWhenAComponentsCssComesToNameAFile() throws Exception {
    app.write("src/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>").open();
    app.page.click("button");

    app.edit(APP, "color: red;", "color: blue; background: url(./dot.svg);");
    app.expectColor("button", BLUE);
    app.expectText("button", "1");

    app.edit(APP, "color: blue; background: url(./dot.svg);", "color: red;");
    app.expectColor("button", RED);
    app.expectText("button", "1");
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void removesStylesThatAreNoLongerThere() throws Exception {
    String styled = "<script>import './extra.css';</script><p>one</p>";
    app.write(CHILD, styled).write("src/lib/extra.css", "p { color: red }").open();
    app.expectColor("p", RED);

    app.write(CHILD, "<p>one</p>").expectColor("p", BLACK);
    app.write(CHILD, styled).expectColor("p", RED);
    app.write(CHILD, "<p>one</p><style>:global(p) { color: blue }</style>").expectColor("p", BLUE);
    app.write(CHILD, "<p>one</p>").expectColor("p", BLACK);
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void showsAnErrorAsTextUntilItIsFixed() throws Exception {
    app.open();
    app.page.click("button");

    String line = "<img src=x onerror='window.isHacked = true'> {1 +} </script>";
    app.write(CHILD, "<p>one</p>\n" + line);
    assertThat(app.overlay().innerText()).contains(CHILD + ":2:", "js_parse_error", line);
    assertThat(app.overlay().locator("img").count()).isZero();
    assertThat(app.reported).anyMatch(problem -> CHILD.equals(problem.diagnostic().file()));

    app.write(CHILD, "<p>fixed</p>");
    app.expectNoOverlay();
    app.expectText("p", "fixed");
    app.expectText("button", "1");
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void recoversFromErrorsAtTheStart() throws Exception {
    app.write(CHILD, "{#if}").edit("index.html", "main.js", "mian.js");
    app.open();
    assertThat(app.overlay().innerText()).contains("index.html:2:", "mian.js");

    app.write("index.html", DevApp.INDEX);
    app.page.getByText(CHILD).waitFor();

    app.write("src/lib/util.js", "export const present = 1;");
    app.write(CHILD, "<script>import { absent } from './util.js';</script>{absent}");
    app.page.getByText("export named 'absent'").waitFor();

    app.write(CHILD, "<script>throw new Error('no');</script>");
    app.expectNoOverlay();
    app.write(CHILD, "<p>fixed</p>").expectText("p", "fixed");
  }

  @Test
  void recoversFromAnUpdateThatThrows() throws Exception {
    app.open();
    app.write(CHILD, "<script module>throw new Error('at the top');</script><p>two</p>");
    assertThat(app.overlay().innerText()).contains("at the top");
    app.write(CHILD, "<p>three</p>").expectText("p", "three");

    app.visit(app.server.origin());
    app.write(CHILD, "<script>window.hasRun = true; missing();</script><p>four</p>");
    app.page.waitForFunction("window.hasRun");
    app.write(CHILD, "<p>five</p>").expectText("p", "five");
  }

  @Test
  void followsFilesThatComeAndGo() throws Exception {
    app.open();
    app.write(CHILD, "<script>import New from './new/New.svelte';</script><New />");
    assertThat(app.overlay().innerText()).contains("./new/New.svelte", CHILD + ":1:");

    app.write("src/lib/new/New.svelte", "<p>new</p>");
    app.expectNoOverlay();
    app.expectText("p", "new");

    Files.move(app.root.resolve("src/lib/new"), app.root.resolve("src/lib/old"));
    assertThat(app.overlay().innerText()).contains("./new/New.svelte");
    app.edit(CHILD, "/new/", "/old/");
    app.expectNoOverlay();
    app.write("src/lib/old/New.svelte", "<p>moved</p>").expectText("p", "moved");

    Files.delete(app.root.resolve("src/lib/old/New.svelte"));
    assertThat(app.overlay().innerText()).contains("./old/New.svelte");
    app.write(CHILD, "<p>alone</p>").expectText("p", "alone");
    app.expectNoOverlay();
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void carriesAChangeUpToTheComponentsThatUseIt() throws Exception {
    app.write("src/lib/words & more.json", "{ \"word\": \"json\" }")
        .write("src/lib/text.txt", "raw")
        .write("src/lib/Named.svelte", "<script module>export const name = 'named';</script>")
        .write("../shared/far.js", "export default 'far';")
        .write(
            "src/lib/all.js",
            """
            import { word } from './words & more.json';
            import raw from './text.txt?raw';
            import { name } from './Named.svelte';
            import far from '../../../shared/far.js';
            export const all = [word, raw, name, far].join(' ');
            """)
        .write(CHILD, "<script>import { all } from './all';</script><p>{all}</p>")
        .open();
    app.page.click("button");
    app.expectText("p", "json raw named far");

    app.edit("src/lib/words & more.json", "json", "1");
    app.expectText("p", "1 raw named far");
    app.edit("src/lib/text.txt", "raw", "2");
    app.expectText("p", "1 2 named far");
    app.edit("src/lib/Named.svelte", "'named'", "'3'");
    app.expectText("p", "1 2 3 far");
    app.edit("../shared/far.js", "'far'", "'4'");
    app.expectText("p", "1 2 3 4");
    Files.delete(app.root.resolve("src/lib/all.js"));
    app.write("src/lib/all.ts", "export const all: string = 'typed';").expectText("p", "typed");

    app.expectText("button", "1");
    assertThat(app.hasReloaded()).isFalse();
  }

  @Test
  void reloadsForWhatNoModuleAccepts() throws Exception {
    app.write(CHILD, "<p>{import.meta.env.VITE_WORD} {import.meta.env.SECRET}</p>")
        .write(".env", "VITE_WORD=first\nSECRET=hidden")
        .open();
    app.expectText("p", "first ");

    app.edit(".env", "first", "second");
    app.expectText("p", "second ");
    app.edit("index.html", "<body>", "<body><h1>page</h1>");
    app.expectText("h1", "page");
    app.write("src/main.js", DevApp.MAIN + "document.querySelector('h1').append('!');");
    app.expectText("h1", "page!");
  }

  @Test
  void letsScriptsAcceptUpdates() throws Exception {
    app.write("src/word.js", "export default 'one';")
        .write(
            "src/main.js",
            """
            import word from './word.js';
            import './own.js';
            document.title = word;
            import.meta.hot.accept('./word.js', (module) => (document.title = module.default));
            """)
        .write(
            "src/own.js",
            """
            document.body.textContent = 'run ' + (import.meta.hot.data.last ?? 'first');
            import.meta.hot.dispose((data) => (data.last = 'again'));
            import.meta.hot.accept((module) => module.declines && import.meta.hot.invalidate());
            export const declines = 0;
            """)
        .open();

    app.edit("src/word.js", "one", "two");
    app.expectText("title", "two");
    app.edit("src/own.js", "declines = 0", "declines = false");
    app.expectText("body", "run again");
    assertThat(app.hasReloaded()).isFalse();

    app.edit("src/own.js", "declines = false", "declines = true");
    app.expectText("body", "run first");
  }

  @Test
  void servesPackagesAssetsAndPatternsAsABuildWould() throws Exception {
    String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>";
    app.write("lissom.json", "{ \"version\": 1, \"base\": \"/shop/\" }")
        .write("node_modules/old/index.js", "exports.shout = (text) => text + '!';")
        .write("node_modules/kit/package.json", "{ \"svelte\": \"index.js\" }")
        .write("node_modules/kit/index.js", "export { default as Bold } from './Bold.svelte';")
        .write(
            "node_modules/kit/Bold.svelte",
            "<script>import { getContext } from 'svelte';</script>"
                + "<b>{getContext('word')}</b><style>b { color: red }</style>")
        .write("src/lib/dot.svg", svg)
        .write("src/lib/box.module.css", ".box { color: blue }")
        .write("src/lib/pages/a.svelte", "<i>page</i>")
        .write(
            CHILD,
            """
            <script>
              import { setContext } from 'svelte';
              import { shout } from 'old';
              import { Bold } from 'kit';
              import dot from './dot.svg';
              import styles from './box.module.css';
              let { name = 'a' } = $props();
              setContext('word', shout('shared'));
            </script>
            <Bold /><img src={dot} alt="" />
            <p class={styles.box}>{Object.keys(import.meta.glob('./pages/*.svelte'))}</p>
            {#await import(`./pages/${name}.svelte`) then page}<page.default />{/await}
            """)
        .serve(0);
    app.visit(app.server.origin() + "/shop/some/route");

    app.expectText("b", "shared!");
    app.expectColor("b", RED);
    app.expectColor("p", BLUE);
    app.page.waitForFunction("document.querySelector('img').naturalWidth === 7");
    app.expectText("i", "page");

    app.edit("src/lib/pages/a.svelte", "page", "edited");
    app.expectText("i", "edited");
    app.write("src/lib/pages/b.svelte", "b").expectText("p", "./pages/a.svelte,./pages/b.svelte");
    app.edit("src/lib/dot.svg", "7", "9");
    app.page.waitForFunction("document.querySelector('img').naturalWidth === 9");
    app.edit(CHILD, "import { Bold", "import { fade } from 'svelte/transition'; import { Bold");
    app.edit(CHILD, "'shared'", "typeof fade");
    app.expectText("b", "function!");
    assertThat(app.hasReloaded()).isFalse();

    app.write("node_modules/late/index.js", "export default 'late';");
    app.write(CHILD, "<script>import late from 'late';</script><p>{late}</p>");
    app.expectText("p", "late");
  }

  @Test
  void catchesUpWithAServerThatHasRestarted() throws Exception {
    app.open();
    int port = URI.create(app.server.origin()).getPort();
    app.stop();
    app.write(CHILD, "<p>meanwhile</p>").serve(port);
    app.expectText("p", "meanwhile");
  }

  @Test
  void updatesAPageOfAnotherServer() throws Exception {
    app.write("public/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
    app.write(
        CHILD, "<script>import dot from '/dot.svg';</script><p>one</p><img src={dot} alt=''>");
    HttpServer other =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String origin = "http://127.0.0.1:" + other.getAddress().getPort();
    app.server = WebServer.listen(null, 0);
    app.server.allowOrigin(origin);
    app.session = DevSession.open(app, app.server.origin());
    app.server.serve(app.session, Map.of(), app::log);
    Source home = Source.inMemory("pages/Home", DevApp.MAIN, app.root.resolve("src"));
    DevSession.Entry entry = app.session.load("Home", List.of(home)).get(0);
    Map<String, String> styles = app.session.styles(home, /* withLazy= */ false);
    assertThat(styles).containsOnlyKeys(APP);
    String html =
        "<style data-lissom-id='%s'>%s</style><body><script type=module src='%s'></script>"
            .formatted(APP, styles.get(APP), entry.url());
    other.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(html.getBytes(UTF_8));
          exchange.close();
        });
    other.start();
    try {
      app.visit(origin);
      app.page.waitForFunction("document.querySelector('img')?.naturalWidth === 7");
      app.edit(CHILD, "one", "two");
      app.expectText("p", "two");
      app.edit(APP, "red", "blue");
      app.expectColor("button", BLUE);

      assertThat(app.page.locator("style").count()).isOne();
      assertThat(app.hasReloaded()).isFalse();
      Path child = app.root.resolve(CHILD).toRealPath();
      assertThat(app.changes).anyMatch(changes -> changes.paths().contains(child));
    } finally {
      other.stop(0);
    }
  }
}
