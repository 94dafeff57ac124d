package dev.lissom.dev.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.modules.Transformed;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Urls;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives modules their addresses, and answers for those addresses. */
public final class Linker {
  private static final String VERSION = "v=";
  private static final String CSS = "css=";
  private static final String MAP = "map";
  private static final String CSS_MAP = "css-map";

  private final String base;
  private final Map<String, Node> nodes;
  private final PackageBundle packages;

  Linker(String base, Map<String, Node> nodes, PackageBundle packages) {
    this.base = base;
    this.nodes = nodes;
    this.packages = packages;
  }

  /** The address of a module's present version. */
  public String url(Source source) {
    return address(source.id(), VERSION + requireNonNull(nodes.get(source.id())).version);
  }

  /** The address of a module's CSS, for a {@code link} element. */
  public String cssUrl(Source source) {
    Transformed script = requireNonNull(nodes.get(source.id())).script;
    return address(source.id(), CSS + (script == null ? 0 : script.css().hashCode()));
  }

  /** Only what an entry point leads to is found: no request can name a file to be read. */
  public @Nullable Resource find(String path, String query) {
    Node node = nodes.get(path);
    if (node == null) {
      return asset(path);
    }
    Transformed script = node.script;
    if (query.startsWith(VERSION)) {
      return script(node);
    }
    if (query.startsWith(CSS)) {
      return Resource.text(Resource.STYLE, css(node));
    }
    if (script != null && (query.equals(MAP) || query.equals(CSS_MAP))) {
      byte[] map = query.equals(MAP) ? script.map() : script.cssMap();
      return map == null
          ? null
          : new Resource.Made("application/json", ByteBuffer.wrap(map), /* isImmutable= */ false);
    }
    return null;
  }

  String css(Node node) {
    return node.script == null || node.script.css().isEmpty()
        ? ""
        : node.script.css() + "/*# sourceMappingURL=" + address(node.id(), CSS_MAP) + " */";
  }

  /**
   * A module's code and the place of its map, with an origin in front of each address. Null if it,
   * or a package that it imports, has errors.
   */
  @Nullable String code(Node node, String origin) {
    Transformed script = node.script;
    if (script == null
        || node.hasError()
        || script.packageFiles().stream().anyMatch(file -> packages.url(file) == null)) {
      return null;
    }
    // All that is added in front shares the first line, so that the source map holds.
    return ClientScript.importLine(origin + base)
        + ClientScript.hotLine(node.id(), script.acceptedImports())
        + ClientScript.styleLine(node.id(), css(node))
        + script.link(module -> origin + url(module), file -> origin + packages.url(file))
        + ("//# sourceMappingURL=" + origin + address(node.id(), MAP) + "\n");
  }

  private Resource script(Node node) {
    String code = code(node, "");
    return code == null
        ? new Resource.Broken(
            node.id() + " or a package that it imports has errors, or it is no longer imported.")
        : Resource.text(Resource.SCRIPT, code);
  }

  private @Nullable Resource asset(String path) {
    byte[] bytes = packages.file(path);
    for (Iterator<Node> each = nodes.values().iterator(); bytes == null && each.hasNext(); ) {
      Transformed script = each.next().script;
      bytes = script == null ? null : script.asset(path);
    }
    return bytes == null
        ? null
        : new Resource.Made(null, ByteBuffer.wrap(bytes), /* isImmutable= */ true);
  }

  private String address(String id, String query) {
    return base + Urls.encodePath(id) + "?" + query;
  }
}
