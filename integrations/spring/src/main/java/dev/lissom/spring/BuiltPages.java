package dev.lissom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.render.RenderException;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** The pages that the Maven plugin has put on the class path. */
final class BuiltPages implements Pages {
  static final String MANIFEST = "lissom/manifest.json";

  private static final Log LOG = LogFactory.getLog(BuiltPages.class);
  private static final int VERSION = 1;
  private static final String REBUILD =
      "Use one version of lissom-maven-plugin and lissom-spring-boot-starter, and build again.";

  private final ClassLoader classes;
  private final Map<String, Page> pages = new HashMap<>();

  BuiltPages(ClassLoader classes, Engines engines, Base base) {
    this.classes = classes;
    if (classes.getResource(MANIFEST) == null) {
      throw new SetupException(
          "There are no Svelte pages on the class path, which has no " + MANIFEST + ".",
          "Put a page in src/main/svelte/pages, add dev.lissom:lissom-maven-plugin with its goal"
              + " `build` to the POM, and run `mvn compile`.",
          null);
    }
    try {
      JsonNode manifest = new ObjectMapper().readTree(read(MANIFEST));
      int version = manifest.path("version").asInt();
      if (version != VERSION) {
        throw new IOException(MANIFEST + " is of version " + version + ", not " + VERSION + ".");
      }
      Renderer renderer =
          engines.start(ServerBundle.of(read("lissom/server.cjs")), base.configured());
      Shell shell = new Shell(manifest.path("shell").asText());
      for (Map.Entry<String, JsonNode> page : manifest.path("pages").properties()) {
        pages.put(page.getKey(), pageOf(page.getValue(), shell, renderer));
      }
      LOG.info("Svelte pages: " + pages.size() + ", rendered on " + renderer.engineName());
    } catch (IOException | RenderException e) {
      throw new SetupException("The Svelte pages cannot be loaded: " + e.getMessage(), REBUILD, e);
    }
  }

  @Override
  public Set<String> names() {
    return pages.keySet();
  }

  @Override
  public Page page(String name, HttpServletRequest request) {
    return requireNonNull(pages.get(name));
  }

  @Override
  public Resource publicFolder() {
    return new ClassPathResource("lissom/public/", classes);
  }

  @Override
  public Resource assetFolder() {
    return new ClassPathResource("lissom/assets/", classes);
  }

  @Override
  public @Nullable String explain(
      String failure, HttpServletRequest request, @Nullable String nonce) {
    return null;
  }

  private String read(String path) throws IOException {
    return new ClassPathResource(path, classes).getContentAsString(UTF_8);
  }

  private static Page pageOf(JsonNode entry, Shell shell, Renderer renderer) {
    List<String> styles = texts(entry.path("styles"));
    List<String> preloads = texts(entry.path("preloads"));
    String script = entry.path("script").asText();
    Page.Links links =
        (tags, base) -> {
          styles.forEach(path -> tags.link("stylesheet", base + path));
          preloads.forEach(path -> tags.link("modulepreload", base + path));
          if (!script.isEmpty()) {
            tags.script(base + script);
          }
        };
    Page.Mode mode = Page.Mode.of(entry.path("mode").asText());
    return new Page(mode, texts(entry.path("layouts")), shell, links, renderer);
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return List.copyOf(texts);
  }
}
