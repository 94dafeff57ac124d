package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ServerSettingsTest extends ServerFixture {
  private static final String ALLOWED = "Access-Control-Allow-Origin";

  @Test
  void letsInOnlyTheNamesAndOriginsThatAreListed() throws Exception {
    write("index.html", "page");
    write(
        "vite.config.js",
        """
        export default { server: {
          allowedHosts: ['.shop.test'], cors: { origin: ['http://back.test:8080', /^https:..admin.test$/] },
        } };""");
    develop();

    assertThat(get("/", "Host: shop.test").status()).isEqualTo(200);
    assertThat(get("/", "Host: my.shop.test").status()).isEqualTo(200);
    assertThat(get("/", "Host: myshop.test").status()).isEqualTo(403);
    assertThat(get("/", "Origin: http://back.test:8080").head()).contains(ALLOWED);
    assertThat(get("/", "Origin: https://admin.test").head()).contains(ALLOWED);
    assertThat(get("/", "Origin: http://back.test:80801").head()).doesNotContain(ALLOWED);
    assertThat(get("/", "Origin: http://localhost:8080").head()).doesNotContain(ALLOWED);
    assertThat(upgrade("/@lissom/updates", "Origin: http://back.test:8080")).isEqualTo(101);
    assertThat(upgrade("/@lissom/updates", "Origin: http://other.test")).isEqualTo(403);
  }

  @Test
  void aHeaderReplacesTheServersOwn() throws Exception {
    write("index.html", "page");
    write("lissom.json", "{\"server\": {\"headers\": {\"cache-control\": \"no-store\"}}}");
    develop();

    assertThat(get("/").head()).contains("no-store").doesNotContain("no-cache");
  }

  @Test
  void everyOriginMeansThoseOfThisMachine() throws Exception {
    write("index.html", "page");
    write("vite.config.js", "export default { server: { cors: true } };");
    develop();

    assertThat(get("/", "Origin: http://localhost:8080").head()).contains(ALLOWED);
    assertThat(get("/", "Origin: http://localhost.other.test").head()).doesNotContain(ALLOWED);
  }

  @Test
  void aPreviewTakesWhatItDoesNotSetFromTheServer() throws Exception {
    write("dist/index.html", "page");
    write(
        "lissom.json",
        """
        {"server": {"headers": {"X-Mode": "dev"}, "allowedHosts": "shop.test"},
         "preview": {"headers": {"X-Mode": "preview"}}}""");
    preview(Map.of());

    assertThat(get("/", "Host: shop.test").head()).contains("X-Mode: preview");
  }
}
