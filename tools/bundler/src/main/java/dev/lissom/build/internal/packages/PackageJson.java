package dev.lissom.build.internal.packages;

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
    String problem;
    try {
      if (Json.parse(Files.readAllBytes(file)) instanceof Map<?, ?> object) {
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

  String name() {
    return fields.get("name") instanceof String name ? name : "";
  }

  String version() {
    return fields.get("version") instanceof String version ? version : "";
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

  /** The members of a JSON object that are strings. */
  static Map<String, String> strings(@Nullable Object value) {
    Map<String, String> strings = new TreeMap<>();
    if (value instanceof Map<?, ?> object) {
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        if (entry.getValue() instanceof String text) {
          strings.put(String.valueOf(entry.getKey()), text);
        }
      }
    }
    return strings;
  }
}
