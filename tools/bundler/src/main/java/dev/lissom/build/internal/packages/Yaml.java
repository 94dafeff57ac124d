package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads YAML into maps and lists. The library loads with this class, which few builds need. */
final class Yaml {
  private static final int MAX_VALUES = 5_000_000;

  private int count;

  private Yaml() {}

  /** The file's last document, since pnpm locks its own tools in an earlier one. */
  static Map<?, ?> read(Path file) throws PackageException {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    String problem;
    try {
      Object last = null;
      for (Node document : new Compose(settings).composeAllFromString(Texts.read(file))) {
        last = new Yaml().value(document);
      }
      if (last == null || last instanceof Map) {
        return PackageJson.object(last);
      }
      problem = "it holds another kind of value";
    } catch (MarkedYamlEngineException e) {
      problem =
          e.getProblem()
              + e.getProblemMark().map(at -> " on line " + (at.getLine() + 1)).orElse("");
    } catch (YamlEngineException e) {
      problem = String.valueOf(e.getMessage());
    } catch (StackOverflowError e) {
      problem = "it is nested too deeply";
    }
    throw new PackageException(
        "package_file_invalid",
        "This is not a YAML mapping: " + problem,
        "Correct the file, and look for what a merge has left in it.",
        file);
  }

  private @Nullable Object value(Node node) {
    if (++count > MAX_VALUES) {
      throw new YamlEngineException("its aliases stand for too many values");
    }
    if (node instanceof MappingNode mapping) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (NodeTuple entry : mapping.getValue()) {
        Object value = value(entry.getValueNode());
        if (value != null && entry.getKeyNode() instanceof ScalarNode key) {
          object.put(key.getValue(), value);
        }
      }
      return object;
    }
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(this::value).filter(Objects::nonNull).toList();
    }
    return node instanceof ScalarNode scalar ? scalar(scalar.getTag(), scalar.getValue()) : null;
  }

  /** A decimal stays text, or the range {@code 1.10} would become {@code 1.1}. */
  private static @Nullable Object scalar(Tag tag, String text) {
    if (tag.equals(Tag.BOOL)) {
      return Boolean.valueOf(text);
    }
    if (tag.equals(Tag.INT) && text.matches("\\d{1,18}")) {
      return Long.valueOf(text);
    }
    return tag.equals(Tag.NULL) ? null : text;
  }
}
