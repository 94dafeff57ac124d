package dev.lissom.build.internal.packages;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A {@code package.json}: the app's, or an installed package's. */
record PackageJson(Map<?, ?> fields) {
  static final String NAME = "package.json";

  /** A file that does not exist has no fields. */
  static PackageJson read(Path folder) throws PackageException {
    return new PackageJson(readObject(folder.resolve(NAME)));
  }

  /** Null unless the file is there and whole. */
  static @Nullable PackageJson installedIn(Path folder) {
    try {
      return Json.parse(Files.readAllBytes(folder.resolve(NAME))) instanceof Map<?, ?> fields
          ? new PackageJson(fields)
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  static Map<?, ?> readObject(Path file) throws PackageException {
    return readObject(file, false);
  }

  /** Allows comments and trailing commas. */
  static Map<?, ?> readLenientObject(Path file) throws PackageException {
    return readObject(file, true);
  }

  private static Map<?, ?> readObject(Path file, boolean isLenient) throws PackageException {
    String problem;
    try {
      Object value =
          isLenient ? parseLeniently(Texts.read(file)) : Json.parse(Files.readAllBytes(file));
      if (value instanceof Map<?, ?> object) {
        return object;
      }
      problem = "it holds another kind of value";
    } catch (NoSuchFileException e) {
      return Map.of();
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
      problem = Json.problem(e) + line;
    } catch (IOException e) {
      throw new PackageException(FileErrors.unreadable(file.toString(), e));
    }
    throw new PackageException(
        "package_file_invalid",
        "This is not a JSON object: " + problem,
        "Correct the file. JSON allows no comments and no comma after the last item.",
        file);
  }

  private static @Nullable Object parseLeniently(String text) throws IOException {
    try (JsonParser parser = Json.lenientParser(text)) {
      return parser.nextToken() == null ? null : Json.value(parser);
    }
  }

  String name() {
    return text("name");
  }

  String version() {
    return text("version");
  }

  /** Empty unless the field is a string. */
  String text(String field) {
    return fields.get(field) instanceof String text ? text : "";
  }

  /** What is installed with a package that another depends on. */
  Map<String, String> needed() {
    Map<String, String> needed = ranges("dependencies");
    needed.putAll(ranges("optionalDependencies"));
    return needed;
  }

  /** What an install provides for the app, with the range of each. Later fields win, as in pnpm. */
  Map<String, String> listed() {
    Map<String, String> listed = new TreeMap<>();
    for (String field :
        List.of("peerDependencies", "devDependencies", "dependencies", "optionalDependencies")) {
      listed.putAll(ranges(field));
    }
    return listed;
  }

  Map<String, String> ranges(String field) {
    return strings(fields.get(field));
  }

  /** The globs of an npm or Yarn workspace's members. */
  List<String> workspaces() {
    Object value = fields.get("workspaces");
    Object globs = value instanceof Map<?, ?> yarn ? yarn.get("packages") : value;
    return globs instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  /** Empty unless the value is an object. */
  static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> object ? object : Map.of();
  }

  /** The members of an object that are strings, or whole numbers, as YAML reads the range 2. */
  static Map<String, String> strings(@Nullable Object value) {
    Map<String, String> strings = new TreeMap<>();
    for (Map.Entry<?, ?> entry : object(value).entrySet()) {
      if (entry.getValue() instanceof String || entry.getValue() instanceof Long) {
        strings.put(String.valueOf(entry.getKey()), String.valueOf(entry.getValue()));
      }
    }
    return strings;
  }
}
