package dev.lissom.pages.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells a server what each page needs. {@code docs/maven-plugin.md} gives the format.
 *
 * @param pages by name
 */
public record Manifest(Shell shell, SortedMap<String, Entry> pages) {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * One page.
   *
   * @param layouts outermost first
   * @param props null in a manifest of the first release
   */
  public record Entry(Mode mode, List<String> layouts, @Nullable WantedProps props, Links links) {}

  /**
   * What a browser loads for one page, by paths below the base.
   *
   * @param script null for a server-only page
   * @param preloads the chunks that the script imports
   * @param styles in the order in which they apply
   */
  public record Links(@Nullable String script, List<String> preloads, List<String> styles) {}

  public static Manifest read(String text) throws IOException {
    String name = BuildFiles.resource(BuildFiles.MANIFEST);
    JsonNode json;
    try {
      json = JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IOException(name + " is damaged.", e);
    }
    int version = json.path("version").asInt();
    if (version != VERSION) {
      throw new IOException(name + " is of version " + version + ", not " + VERSION + ".");
    }
    SortedMap<String, Entry> pages = new TreeMap<>();
    for (Map.Entry<String, JsonNode> page : json.path("pages").properties()) {
      pages.put(page.getKey(), readEntry(page.getValue()));
    }
    return new Manifest(new Shell(json.path("shell").asText()), pages);
  }

  public String text() throws IOException {
    ObjectNode json = JSON.createObjectNode().put("version", VERSION).put("shell", shell.html());
    ObjectNode entries = json.putObject("pages");
    pages.forEach((name, entry) -> writeEntry(entry, entries.putObject(name)));
    return JSON.writeValueAsString(json) + "\n";
  }

  private static Entry readEntry(JsonNode json) throws IOException {
    WantedProps props =
        json.has("props")
            ? new WantedProps(Set.copyOf(texts(json, "props")), json.path("rest").asBoolean())
            : null;
    Links links =
        new Links(json.path("script").textValue(), texts(json, "preloads"), texts(json, "styles"));
    return new Entry(Mode.of(json.path("mode").asText()), texts(json, "layouts"), props, links);
  }

  private static void writeEntry(Entry entry, ObjectNode json) {
    json.put("mode", entry.mode.label());
    entry.layouts.forEach(json.putArray("layouts")::add);
    if (entry.props != null) {
      new TreeSet<>(entry.props.names()).forEach(json.putArray("props")::add);
      json.put("rest", entry.props.rest());
    }
    if (entry.links.script != null) {
      json.put("script", entry.links.script);
    }
    entry.links.preloads.forEach(json.putArray("preloads")::add);
    entry.links.styles.forEach(json.putArray("styles")::add);
  }

  private static List<String> texts(JsonNode entry, String key) {
    List<String> texts = new ArrayList<>();
    entry.path(key).forEach(item -> texts.add(item.asText()));
    return List.copyOf(texts);
  }
}
