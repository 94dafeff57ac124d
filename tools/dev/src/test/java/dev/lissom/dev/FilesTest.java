package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class FilesTest extends ServerFixture {
  private static final String PAGE = "Accept: text/html,*/*";

  @Test
  void fallsBackToThePageForRoutesButNotForFiles() throws Exception {
    write("dist/index.html", "app");
    write("dist/help/index.html", "help");
    write("dist/about.html", "about");
    preview(Map.of());

    assertThat(get("/users/7").body()).isEqualTo("app");
    assertThat(get("/users/ann.lee", PAGE).body()).isEqualTo("app");
    assertThat(get("/help/", PAGE).body()).isEqualTo("help");
    assertThat(get("/about", PAGE).body()).isEqualTo("about");
    assertThat(get("/assets/gone.js").status()).isEqualTo(404);
    assertThat(get("/users", "Accept: application/json").status()).isEqualTo(404);
    assertThat(send("POST /users", "{}").status()).isEqualTo(405);
  }

  @Test
  void servesABuildBelowTheBaseThatItWasMadeFor() throws Exception {
    write("dist/index.html", "app");
    write("dist/.lissom/manifest.json", "{ \"version\": 1, \"base\": \"/shop/\" }");
    preview(Map.of());

    assertThat(get("/").head()).contains("Location: /shop/");
    assertThat(get("/shop/cart").body()).isEqualTo("app");
    assertThat(get("/cart").status()).isEqualTo(404);
  }

  @Test
  void servesTypesRangesAndUnchangedFiles() throws Exception {
    write("dist/a b+c.js", "0123456789");
    write("dist/empty.svg", "");
    write("dist/talk.vtt", "WEBVTT");
    write("dist/talk.M4A", "sound");
    preview(Map.of());
    String url = "/a%20b+c.js";

    Answer whole = get(url);
    String tag = whole.head().replaceAll("(?s).*ETag: (\\S+).*", "$1");

    assertThat(whole.head()).contains("Content-Type: text/javascript");
    assertThat(get("/empty.svg").head()).contains("200 OK", "image/svg+xml");
    assertThat(get("/talk.vtt").head()).contains("Content-Type: text/vtt");
    assertThat(get("/talk.M4A").head()).contains("Content-Type: audio/mp4");
    assertThat(get(url, "If-None-Match: " + tag).status()).isEqualTo(304);
    assertThat(get(url, "Range: bytes=2-4").body()).isEqualTo("234");
    assertThat(send("HEAD " + url, "").head()).contains("Content-Length: 10");
  }

  @Test
  void preparesThePageAsABuildDoes() throws Exception {
    write(".env.development", "VITE_TITLE=<dev>");
    write("public/icon.svg", "icon");
    write("src/logo.svg", "logo");
    write("src/word.ts", "export const word: string = 'typed';");
    write(
        "index.html",
        "<title>%VITE_TITLE%</title><img src=/src/logo.svg>"
            + "<script type=module>import '/src/word.ts';</script>");
    develop();

    String page = get("/any/route", PAGE).body();
    String inline = get(page.replaceAll(".* src=\"([^\"]+)\".*", "$1")).body();

    assertThat(page).contains("<title>&lt;dev></title>");
    assertThat(get("/icon.svg").body()).isEqualTo("icon");
    assertThat(get(page.replaceAll(".*<img src=([^>]+)>.*", "$1")).body()).isEqualTo("logo");
    assertThat(inline).contains("import \"/src/word.ts?v=0\"");
    assertThat(get("/src/word.ts?v=0").body()).contains("word = \"typed\"");
    assertThat(get("/src/word.ts?map").body()).contains("word: string");
  }

  @Test
  void mapsComponentsToTheirSourcesWhetherOrNotEsbuildRewritesThem() throws Exception {
    write("src/Plain.svelte", "<script>import Mode from './Mode.svelte';</script><Mode />");
    write("src/Mode.svelte", "<p>{import.meta.env.MODE}</p>");
    write("index.html", "<script type=module>import '/src/Plain.svelte';</script>");
    develop();
    get("/", PAGE);

    assertThat(get("/src/Plain.svelte?v=0").body()).contains("from \"/src/Mode.svelte?v=0\"");
    assertThat(get("/src/Mode.svelte?v=0").body()).doesNotContain("import.meta.env");
    assertThat(get("/src/Plain.svelte?map").body()).contains("Plain.svelte\"]", "<Mode />");
    assertThat(get("/src/Mode.svelte?map").body()).contains("Mode.svelte\"]", "env.MODE}</p>");
  }
}
