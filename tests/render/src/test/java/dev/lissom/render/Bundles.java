package dev.lissom.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.server.ServerBundler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Builds real server bundles from sources in a folder. */
final class Bundles {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final boolean ON_V8 = "V8".equals(System.getProperty("expected.engine"));

  private final Path folder;
  private final Map<String, Path> components = new TreeMap<>();
  private BundleOptions.Mode mode = BundleOptions.Mode.PRODUCTION;

  Bundles(Path folder) {
    this.folder = folder;
  }

  Bundles async() throws IOException {
    return file("lissom.json", "{\"compilerOptions\": {\"experimental\": {\"async\": true}}}");
  }

  Bundles inDevelopment() {
    mode = BundleOptions.Mode.DEVELOPMENT;
    return this;
  }

  Bundles file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  Bundles component(String name, String source) throws IOException {
    Path path = Path.of("src", name + ".svelte");
    components.put(name, path);
    return file(path.toString(), source);
  }

  String text() throws Exception {
    try (Bundler bundler = Bundler.start(Project.read(folder, Map.of()));
        ServerBundler server = new ServerBundler(bundler, mode)) {
      server.options().packageFolder(CHECKOUT.resolve("node_modules"));
      ServerBundler.Result result = server.bundle(components);
      assertThat(result.bundle().problems())
          .filteredOn(problem -> problem.isError())
          .extracting(problem -> problem.render(false))
          .isEmpty();
      return result.text();
    }
  }

  ServerBundle bundle() throws Exception {
    return ServerBundle.of(text());
  }

  /** The body without its hydration comments. */
  static String html(Rendered page) {
    return page.body().replaceAll("<!--.*?-->", "");
  }

  static RenderException failureOf(Runnable render) {
    RenderException failure = catchThrowableOfType(RenderException.class, render::run);
    assertThat(failure).as("the failure").isNotNull();
    return failure;
  }
}
