package dev.lissom.dev.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.dev.internal.site.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The browser's side of hot updates, and the calls of it that are put into modules. */
public final class ClientScript {
  public static final String PATH = "@lissom/client.js";
  private static final Set<String> FILES = Set.of(PATH, "@lissom/overlay.js", "@lissom/sheets.js");

  private ClientScript() {}

  /**
   * One of the client's files, or null.
   *
   * @param revision the state of the sources that a page loaded now will have
   */
  public static @Nullable Resource find(String path, String revision) throws IOException {
    if (!FILES.contains(path)) {
      return null;
    }
    return Resource.text(Resource.SCRIPT, read(path).replace("%REVISION%", revision));
  }

  static String read(String path) throws IOException {
    String name = "/dev/lissom/dev/client" + path.substring(path.indexOf('/'));
    try (InputStream in = requireNonNull(ClientScript.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static String importLine(String base) {
    return "import * as __lissom from " + JsonText.of(base + PATH) + ";";
  }

  static String hotLine(String id, Map<String, String> accepted) {
    return "import.meta.hot = __lissom.createHot("
        + JsonText.of(id)
        + ", "
        + JsonText.of(accepted)
        + ");";
  }

  static String styleLine(String id, String css) {
    return "__lissom.setStyle(" + JsonText.of(id) + ", " + JsonText.of(css) + ");";
  }
}
