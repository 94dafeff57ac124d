package dev.lissom.pages.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.pages.internal.format.BuildFiles;
import dev.lissom.pages.internal.format.Manifest;
import dev.lissom.pages.internal.format.Shell;
import dev.lissom.pages.internal.format.WantedProps;
import dev.lissom.render.RenderException;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pages that a build has put on the class path. */
public final class BuiltPages implements Pages {
  private static final Logger LOG = System.getLogger(BuiltPages.class.getName());

  private final Map<String, Page> pages = new HashMap<>();

  /**
   * Reads the pages, and starts the engines.
   *
   * @param base what the URLs of imported assets start with
   * @throws RenderException if the server bundle cannot be loaded
   */
  public BuiltPages(ClassLoader classes, Engines engines, String base) throws IOException {
    Manifest manifest = Manifest.read(read(classes, BuildFiles.MANIFEST));
    Renderer renderer = engines.start(ServerBundle.of(read(classes, BuildFiles.SERVER)), base);
    manifest
        .pages()
        .forEach((name, entry) -> pages.put(name, pageOf(name, entry, manifest.shell(), renderer)));
    LOG.log(Level.INFO, "Svelte pages: " + pages.size() + ", rendered on " + renderer.engineName());
    if (manifest.pages().values().stream().anyMatch(entry -> entry.props() == null)) {
      LOG.log(
          Level.WARNING,
          "An older Lissom built these pages, so each is sent the whole model. Build them with this"
              + " version to send only the props that they declare.");
    }
  }

  @Override
  public Set<String> names() {
    return pages.keySet();
  }

  @Override
  public Page page(String name, Visit visit) {
    return requireNonNull(pages.get(name));
  }

  @Override
  public @Nullable String explain(String failure, Visit visit) {
    return null;
  }

  private static String read(ClassLoader classes, String path) throws IOException {
    try (InputStream in = classes.getResourceAsStream(BuildFiles.resource(path))) {
      if (in == null) {
        throw new IOException("The class path has no " + BuildFiles.resource(path) + ".");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Page pageOf(String name, Manifest.Entry entry, Shell shell, Renderer renderer) {
    Manifest.Links files = entry.links();
    Page.Links links =
        (tags, base) -> {
          files.styles().forEach(path -> tags.link("stylesheet", base + path));
          files.preloads().forEach(path -> tags.link("modulepreload", base + path));
          if (files.script() != null) {
            tags.script(base + files.script());
          }
        };
    WantedProps props = requireNonNullElse(entry.props(), WantedProps.ALL);
    return new Page(name, entry.mode(), entry.layouts(), props, shell, links, renderer);
  }
}
