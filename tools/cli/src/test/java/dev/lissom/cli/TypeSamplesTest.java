package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * In the samples, a line with a comment such as {@code ts2322} has that error, and no other any.
 */
class TypeSamplesTest extends CommandLineFixture {
  private static final Path SAMPLES = Path.of("src/test/resources/types");
  private static final Pattern MARK = Pattern.compile("(?:<!--|//) (ts\\d+)");

  @TestFactory
  Stream<DynamicTest> rightCodePassesAndWrongCodeFailsOnItsOwnLine() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : FileTrees.files(SAMPLES)) {
      String name = SAMPLES.relativize(file).toString();
      write(name, Files.readAllBytes(file));
      names.add(name);
    }

    JsonNode report = json(run("check", "--types", "--format", "json", ".").out());

    assertThat(report.get("diagnostics"))
        .filteredOn(found -> found.get("code").asText().startsWith("ts"))
        .noneMatch(found -> found.get("message").asText().contains("$$"));
    return names.stream()
        .map(
            name ->
                dynamicTest(
                    name, () -> assertThat(errorsIn(report, name)).isEqualTo(marksIn(name))));
  }

  private static List<String> errorsIn(JsonNode report, String name) {
    List<String> errors = new ArrayList<>();
    for (JsonNode found : report.get("diagnostics")) {
      if (found.get("severity").asText().equals("error")
          && found.path("filename").asText(name).equals(name)) {
        errors.add(found.at("/start/line").asInt() + " " + found.get("code").asText());
      }
    }
    return errors.stream().distinct().toList();
  }

  private List<String> marksIn(String name) throws IOException {
    List<String> marks = new ArrayList<>();
    List<String> lines = read(name).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        marks.add((i + 1) + " " + mark.group(1));
      }
    }
    return marks;
  }
}
