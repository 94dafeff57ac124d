package dev.lissom.build.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The module that reads a page's data and nests its layouts. The server and the browser both run
 * it, and so cannot disagree.
 */
public final class PageModule {
  /** What an entry point imports it as. */
  public static final String SPECIFIER = "virtual:lissom/page";

  private PageModule() {}

  /** Lets a bundle's modules import it. */
  public static BundleOptions addTo(BundleOptions options, Project project) {
    return options.virtualModule(SPECIFIER, new Plugin.Loaded(source(), "js", project.root()));
  }

  /** Its text, which imports nothing. */
  public static String source() {
    try (InputStream in = PageModule.class.getResourceAsStream("page.js")) {
      return new String(Objects.requireNonNull(in, "page.js").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
