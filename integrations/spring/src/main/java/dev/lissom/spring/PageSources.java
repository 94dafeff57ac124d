package dev.lissom.spring;

import dev.lissom.pages.internal.format.BuildFiles;
import dev.lissom.pages.internal.format.DevFile;
import dev.lissom.pages.internal.serve.BuiltPages;
import dev.lissom.pages.internal.serve.DevPages;
import dev.lissom.pages.internal.serve.Engines;
import dev.lissom.pages.internal.serve.Pages;
import dev.lissom.render.RenderException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ResourceUtils;

/** Chooses between the built pages and their sources, and says what to do if neither opens. */
final class PageSources {
  private static final String MANIFEST = BuildFiles.resource(BuildFiles.MANIFEST);
  private static final List<String> TEST_PACKAGES =
      List.of("org.springframework.test.", "org.junit.", "org.testng.", "io.cucumber.");

  private PageSources() {}

  static Pages open(ClassLoader classes, Engines engines, Base base, LissomProperties.Dev dev) {
    // By default, tests see the pages that will be shipped.
    boolean mayDevelop = dev.enabled() == null ? !isInTest() : dev.enabled();
    try {
      Path file = mayDevelop ? findDevFile(classes) : null;
      if (file != null) {
        return new DevPages(DevFile.read(file), engines, dev.port(), dev.hosts());
      }
    } catch (IOException e) {
      throw new SetupException(
          "Lissom's development mode cannot start: " + e.getMessage(),
          "Run `mvn compile`, with one version of lissom-maven-plugin and"
              + " lissom-spring-boot-starter. To use the built pages, set lissom.dev.enabled=false.",
          e);
    }
    return built(classes, engines, base);
  }

  private static Pages built(ClassLoader classes, Engines engines, Base base) {
    if (classes.getResource(MANIFEST) == null) {
      throw new SetupException(
          "There are no Svelte pages on the class path, which has no " + MANIFEST + ".",
          "Put a page in src/main/svelte/pages, add dev.lissom:lissom-maven-plugin with its goal"
              + " `build` to the POM, and run `mvn compile`.",
          null);
    }
    try {
      return new BuiltPages(classes, engines, base.configured());
    } catch (IOException | RenderException e) {
      throw new SetupException(
          "The Svelte pages cannot be loaded: " + e.getMessage(),
          "Use one version of lissom-maven-plugin and lissom-spring-boot-starter, and build again.",
          e);
    }
  }

  private static @Nullable Path findDevFile(ClassLoader classes) throws IOException {
    for (Path folder : candidates(classes)) {
      Path file = DevFile.beside(folder);
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  /** The folder with the built pages; none if they are in a jar; any if no build has succeeded. */
  private static List<Path> candidates(ClassLoader classes) throws IOException {
    URL manifest = classes.getResource(MANIFEST);
    List<URL> urls =
        manifest != null ? List.of(manifest) : Collections.list(classes.getResources(""));
    List<Path> folders = new ArrayList<>();
    for (URL url : urls) {
      if (url.getProtocol().equals("file")) {
        Path path = ResourceUtils.getFile(url).toPath();
        folders.add(manifest != null ? path.resolve("../..").normalize() : path);
      }
    }
    return folders;
  }

  private static boolean isInTest() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> TEST_PACKAGES.stream().anyMatch(frame.getClassName()::startsWith)));
  }
}
