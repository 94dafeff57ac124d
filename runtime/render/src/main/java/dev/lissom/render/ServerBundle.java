package dev.lissom.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lissom.engine.internal.Script;
import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.internal.DefaultJson;
import dev.lissom.render.internal.SourceMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Named components, compiled for the server into one script that carries its source map. */
public final class ServerBundle {
  private static final int VERSION = 1;
  private static final String HEADER = "//lissom-server-bundle ";
  private static final String MAP = "\n//# sourceMappingURL=data:application/json;base64,";
  private static final String REBUILD = " Build it again with this version of Lissom.";

  private final Map<String, String> files;
  private final Script script;
  private final String encodedMap;
  private volatile @Nullable SourceMap map;

  private ServerBundle(Map<String, String> files, String code, String encodedMap) {
    this.files = files;
    this.encodedMap = encodedMap;
    // The wrapper shares the header's line, so that every position stays as the map has it.
    script =
        new Script(
            Failures.BUNDLE_NAME,
            "lissomRenderer.install(function (module, exports, require) {" + code + "\n})");
  }

  /**
   * Reads a bundle from a file.
   *
   * @throws RenderException if the file is not a bundle that this release can run
   */
  public static ServerBundle read(Path file) throws IOException {
    return parse(new String(Files.readAllBytes(file), UTF_8), file.toString());
  }

  /**
   * Takes a bundle from its text.
   *
   * @throws RenderException if the text is not a bundle that this release can run
   */
  public static ServerBundle of(String text) {
    return parse(text, "The text");
  }

  /** The names of the components, in order. */
  public Set<String> components() {
    return files.keySet();
  }

  private static ServerBundle parse(String text, String origin) {
    int headerEnd = text.indexOf('\n');
    if (!text.startsWith(HEADER) || headerEnd < 0) {
      throw bad(origin + " is not a server bundle.", null);
    }
    JsonNode header;
    try {
      header = DefaultJson.read(text.substring(HEADER.length(), headerEnd));
    } catch (IOException e) {
      throw bad(origin + " is a server bundle with a damaged first line.", e);
    }
    int version = header.path("version").asInt();
    if (version != VERSION) {
      throw bad(
          origin + " is a server bundle of version " + version + ", not " + VERSION + ".", null);
    }
    int mapStart = text.lastIndexOf(MAP);
    if (mapStart < 0) {
      throw bad(origin + " is a server bundle that has been cut short.", null);
    }
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, JsonNode> component : header.path("components").properties()) {
      files.put(component.getKey(), component.getValue().asText());
    }
    return new ServerBundle(
        Collections.unmodifiableMap(files),
        text.substring(0, mapStart),
        text.substring(mapStart + MAP.length()).strip());
  }

  private static RenderException bad(String fault, @Nullable Throwable cause) {
    return new RenderException(Reason.BAD_BUNDLE, fault + REBUILD, cause);
  }

  Script script() {
    return script;
  }

  @Nullable String fileOf(String component) {
    return files.get(component);
  }

  /** Decoded at the first failure. Two threads may both do so, to the same effect. */
  SourceMap map() {
    SourceMap decoded = map;
    if (decoded == null) {
      decoded = SourceMap.decode(encodedMap);
      map = decoded;
    }
    return decoded;
  }
}
