package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StoredSettingsTest extends AppFixture {
  @BeforeEach
  void writeApp() throws IOException {
    writeStored("app", ".");
  }

  @Test
  void theAppsSettingsStillApply() throws IOException {
    assertThat(run("build").status()).isZero();

    assertThat(read("dist/index.html")).contains("src=\"/shop/assets/main-");
    assertThat(built(".js")).contains("\"Hello\"", "\"Stored\",!1,\"harbour\"");
  }

  @Test
  void theCompilersOptionsStillApply() throws IOException {
    write("App.svelte", "<!-- kept -->{await 1}");

    assertThat(run("compile", "App.svelte", "-o", "out").status()).isZero();
    assertThat(read("out/App.svelte.js")).contains("<!-- kept -->", "flags/async");
  }

  @Test
  void aBuildReplacesAStoredOneAndWritesItsManifestAlike() throws IOException {
    writeStored("app-output", "dist");
    String stored = read("dist/.lissom/manifest.json");

    assertThat(run("build", "--base", "/stored/").status()).isZero();
    assertThat(withoutHashes(read("dist/.lissom/manifest.json"))).isEqualTo(withoutHashes(stored));
  }

  private static String withoutHashes(String manifest) {
    return manifest.replaceAll("main-\\w+", "main");
  }
}
