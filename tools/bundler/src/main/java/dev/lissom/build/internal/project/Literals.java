package dev.lissom.build.internal.project;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Reads the JSON files of the JavaScript world, which may have comments and trailing commas. */
public final class Literals {
  private Literals() {}

  /** The object that a file holds. */
  public static Map<?, ?> readJson(Path file, String shownAs) {
    String text = TextFiles.read(file, shownAs);
    try (JsonParser parser = Json.lenientParser(text)) {
      return parser.nextToken() != null && Json.value(parser) instanceof Map<?, ?> map
          ? map
          : Map.of();
    } catch (IOException e) {
      int at =
          e instanceof JsonProcessingException json && json.getLocation() != null
              ? (int) json.getLocation().getCharOffset()
              : 0;
      throw Problem.error(
              "json_invalid", "This is not valid JSON: " + Json.problem(e), "Correct it.")
          .at(shownAs, text, at, at)
          .raise();
    }
  }
}
