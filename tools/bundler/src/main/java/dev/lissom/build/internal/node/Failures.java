package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the user how a tool failed, at the last place in their own code that it had reached. */
final class Failures {
  static final String TIME_LIMIT = "ERR_TIME_LIMIT";

  private final Path root;
  private final Map<Path, String> maps;
  private final Duration timeLimit;

  Failures(Path root, Map<Path, String> maps, Duration timeLimit) {
    this.root = root;
    this.maps = maps;
    this.timeLimit = timeLimit;
  }

  /**
   * Describes what was thrown.
   *
   * @param code Node's
   * @param blamed is named if the stack has none of the user's files
   */
  Problem of(String code, String message, String stack, Path blamed) throws IOException {
    Problem problem = describe(code, message);
    for (String frame : stack.lines().toList()) {
      for (Map.Entry<Path, String> map : maps.entrySet()) {
        String name = Pattern.quote(frameName(map.getKey()));
        Matcher place = Pattern.compile(name + ":(\\d+):(\\d+)\\)?$").matcher(frame);
        if (place.find()) {
          DecodedMap.Origin origin =
              DecodedMap.of(Json.parse(map.getValue()), source -> source)
                  .origin(
                      Integer.parseInt(place.group(1)) - 1, Integer.parseInt(place.group(2)) - 1);
          if (origin != null) {
            String text = new String(Files.readAllBytes(map.getKey()), UTF_8);
            int at = new Lines(text).offset(origin.line(), origin.column());
            return problem.at(show(map.getKey()), text, at, at);
          }
        }
      }
    }
    return problem.in(show(blamed));
  }

  boolean isInOwnCode(String stack) {
    return maps.keySet().stream().anyMatch(file -> stack.contains(frameName(file) + ":"));
  }

  String show(Path file) {
    return HostFiles.name(file.getRoot().equals(root.getRoot()) ? root.relativize(file) : file);
  }

  /** A script's name ends at a space. */
  private static String frameName(Path file) {
    return HostFiles.name(file).replace(" ", "%20");
  }

  private Problem describe(String code, String message) {
    return switch (code) {
      case TIME_LIMIT ->
          Problem.error(
              "tool_timeout",
              "This did not finish within " + timeLimit.toSeconds() + " s",
              "Look for a loop that never ends, or a promise that is never settled.");
      case "EACCES" ->
          Problem.error(
              "tool_refused",
              message,
              "A config or a plugin may read only the project, its workspace and its packages."
                  + " Move the file there.");
      case "ERR_ACCESS_DENIED" ->
          Problem.error(
              "tool_refused",
              message,
              "Do this work before the build, and hand the result over in a file or a variable.");
      case "MODULE_NOT_FOUND" ->
          message.matches("[^']*'([./]|\\w:).*")
              ? Problem.error("import_unresolved", message, "Check the path and its case.")
              : Problem.error("package_missing", message, "Add its package with `lissom add -D`.");
      default ->
          Problem.error(
              "tool_failed", message, "Correct this, or the options that the tool is given.");
    };
  }
}
