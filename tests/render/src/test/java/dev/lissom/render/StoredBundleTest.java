package dev.lissom.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Today's renderer, with a server bundle and a page's data that the first release wrote. */
class StoredBundleTest {
  private static final Path STORED = Bundles.CHECKOUT.resolve("tests/stored/1");
  private static final RenderRequest LIST =
      RenderRequest.of("products/List")
          .withLayouts(List.of("+layout"))
          .withProps(
              new TreeMap<>(
                  Map.of("id", 9007199254740993L, "name", "</script>Pots", "shop", "Kiln")));

  private static Renderer renderer;

  @BeforeAll
  static void start() throws IOException {
    ServerBundle bundle = ServerBundle.read(STORED.resolve("pages/lissom/server.cjs"));
    renderer = Renderer.builder(bundle).engines(1).base("/shop/").build();
  }

  @AfterAll
  static void stop() {
    renderer.close();
  }

  @Test
  void rendersFromTheSameData() throws IOException {
    Rendered page = renderer.render(LIST.withContext("lissom", Map.of("base", "/shop/")));

    assertThat(page.data()).isEqualTo(Files.readString(STORED.resolve("page-data.json")));
    assertThat(page.body())
        .contains(">Kiln</header>", "<h1>&lt;/script>Pots</h1>", "src=\"/shop/assets/dot-")
        .contains("bigint 9007199254740993 /shop/");
  }

  @Test
  void stillNamesTheLineOfAFailure() {
    RenderException withoutContext =
        catchThrowableOfType(RenderException.class, () -> renderer.render(LIST));

    assertThat(withoutContext).hasMessageStartingWith("pages/products/List.svelte:10: TypeError");
  }
}
