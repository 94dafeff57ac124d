package dev.lissom.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.maven.harness.Sandbox;
import dev.lissom.render.RenderRequest;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import dev.lissom.toolchain.NativeTools;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One build of an app with records, a layout, an mvnpm package and a WebJar. */
class CatalogIT {
  private static Sandbox sandbox;
  private static String log;

  @BeforeAll
  static void build(@TempDir Path scratch) throws IOException {
    sandbox = new Sandbox(Path.of("src/it"), scratch);
    log = sandbox.build("catalog", "package");
  }

  @Test
  void theJarHoldsThePagesAndNoTools() throws IOException {
    assertThat(log).contains("Built 1 page").doesNotContain("[WARNING]");
    try (ZipFile jar = jar()) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")))
          .contains("lissom/manifest.json", "lissom/server.cjs", "lissom/public/robots.txt")
          .anyMatch(name -> name.matches("lissom/assets/products_List-\\w+\\.js"))
          .allMatch(
              name ->
                  name.matches(
                      "META-INF/.*|com/example/.*|lissom/(manifest.json|server.cjs|public/.*|assets/.*\\.(js|css|svg))"));
    }
  }

  @Test
  void thePageRendersFromTheJarWithThePomsPackages() throws IOException {
    Map<String, Object> tea =
        Map.of("id", 1, "name", "Sencha", "kind", "TEA", "maker", Map.of("name", "Uji"));
    RenderRequest request =
        RenderRequest.of("products/List")
            .withLayouts(List.of("+layout"))
            .withProps(Map.of("products", List.of(tea)));
    try (ZipFile jar = jar()) {
      byte[] bundle = jar.getInputStream(jar.getEntry("lissom/server.cjs")).readAllBytes();
      try (Renderer renderer =
          Renderer.builder(ServerBundle.of(new String(bundle, UTF_8)))
              .engines(1)
              .base("/shop/")
              .build()) {
        String body = renderer.render(request).body();

        assertThat(body).contains("<h2>TEA</h2>", "<strong>Sencha</strong> by Uji");
        String logo = body.replaceFirst("(?s).*<img src=\"/shop/([^\"]+)\".*", "$1");
        assertThat(jar.getEntry("lissom/" + logo)).as(body).isNotNull();
      }
    }
  }

  @Test
  void theTypesThatMvnpmPacksApartAreUnpackedToo() {
    assertThat(sandbox.path("catalog/target/lissom/node_modules/marked/lib/marked.d.ts")).exists();
  }

  @Test
  void typeScriptKnowsTheRecords() throws Exception {
    sandbox.write(
        "catalog/src/main/svelte/lib/wrong.ts",
        """
        import type { Product } from '$java/com.example';
        import { label } from '$lib/label';
        export const maker: Product.Maker = { name: 'Uji', speciality: 'TEA' };
        label({ id: 9007199254740993n, name: 'Sencha', kind: 'TEA', maker });
        label({ id: 2, name: 'Mug', kind: 'CUP', maker: null });
        """);
    Path tsc = Path.of("../../node_modules/typescript/bin/tsc").toAbsolutePath();
    Process check =
        new ProcessBuilder("node", tsc.toString(), "--skipLibCheck", "false")
            .directory(sandbox.path("catalog/src/main/svelte").toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8).lines())
        .singleElement()
        .asString()
        .contains("lib/wrong.ts(5,", "\"CUP\"");
  }

  @Test
  void theDevFileLeadsToTheDevServerAndItsTools() throws Exception {
    Properties dev = new Properties();
    try (InputStream in =
        Files.newInputStream(sandbox.path("catalog/target/lissom/dev.properties"))) {
      dev.load(in);
    }
    assertThat(dev)
        .containsEntry("version", "1")
        .containsEntry("sources", sandbox.path("catalog/src/main/svelte").toString())
        .containsEntry(
            "packageFolders", sandbox.path("catalog/target/lissom/node_modules").toString());

    List<URL> urls = new ArrayList<>();
    for (String jar : dev.getProperty("classPath").split(File.pathSeparator, -1)) {
      urls.add(Path.of(jar).toUri().toURL());
    }
    assertThat(urls)
        .map(URL::getPath)
        .noneMatch(path -> path.contains("lissom-maven-plugin") || path.contains("d3-array"));
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(loader.loadClass("dev.lissom.dev.internal.http.WebServer").getDeclaredMethods())
          .isNotEmpty();
      assertThat(loader.loadClass("org.eclipse.jetty.server.Server").getConstructor().newInstance())
          .isNotNull();
      assertThat(loader.getResource("dev/lissom/toolchain/" + NativeTools.platform() + "/"))
          .isNotNull();
    }
  }

  private static ZipFile jar() throws IOException {
    return new ZipFile(sandbox.path("catalog/target/catalog-1.jar").toFile());
  }
}
