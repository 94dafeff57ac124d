package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest extends CommandLineFixture {
  private static final String AWAITS = "<p>{await load()}</p>";
  private static final String ASYNC =
      """
      {"$schema": "s.json", "version": 1, "compilerOptions": {"experimental": {"async": true}}}""";

  @Test
  void theNearestFileGovernsEachPath() throws IOException {
    write("app/lissom.json", "\uFEFF" + ASYNC);
    write("app/src/A.svelte", AWAITS);
    write("other/B.svelte", AWAITS);

    assertThat(run("check", "app/src", "other").out())
        .contains("B.svelte:1:5: error experimental_async")
        .doesNotContain("A.svelte");
    assertThat(run("check", "other", "--config", "app/lissom.json").status()).isZero();
  }

  @Test
  void theCommandLineOverridesTheFile() throws IOException {
    write("lissom.json", ASYNC);
    write("A.svelte", AWAITS);

    assertThat(run("check", ".").status()).isZero();
    assertThat(run("check", ".", "--option", "experimental.async=false").status()).isEqualTo(1);
    assertThat(run("check", ".", "--option=compilerOptions.experimental.async=false").status())
        .isEqualTo(1);
  }

  @Test
  void filesAreNamedFromTheSettingsFolder() throws IOException {
    write("app/lissom.json", "{\"compilerOptions\": {\"dev\": true}}");
    write("app/src/A.svelte", GOOD);

    run("compile", "app/src", "-o", "out");

    assertThat(read("out/A.svelte.js")).contains("src/A.svelte").doesNotContain("app/src");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"compilerOption": {}}                             | 1:2  | Did you mean `compilerOptions`?
          {"versoin": 1}                                     | 1:2  | Did you mean `version`?
          {"plugins": []}                                    | 1:2  | use one of: $schema
          {"dev": true}                                      | 1:2  | Move it into `compilerOptions`
          {"compilerOptions": {"experimental": {"asnc": 1}}} | 1:39 | `experimental.async`?
          {"compilerOptions": {"dev": "yes"}}                | 1:22 | Use true or false
          {"compilerOptions": {"dev": {}}}                   | 1:22 | Use true or false
          {"compilerOptions": {"filename": "A"}}             | 1:22 | differs for each file
          {"compilerOptions": []}                            | 1:21 | must be an object
          {"assetsInclude": "*.{glb"}                        | 1:2  | List patterns of files
          {"version": 2}                                     | 1:2  | later release
          {"version": 1,}                                    | 1:15 | not valid JSON
          {"version": 1, "version": 1}                       | 1:25 | Duplicate
          {} {}                                              | 1:5  | not valid JSON
          ''                                                 | 1:1  | must be an object
          """)
  void aFaultInTheFileHasAPlaceAndAFix(String text, String place, String advice)
      throws IOException {
    write("lissom.json", text);
    write("A.svelte", GOOD);

    Run run = run("check", ".");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("lissom.json:" + place + ": error ").contains(advice);
  }

  @Test
  void theSchemaAndTheReaderKnowTheSameOptions() throws IOException {
    write("A.svelte", GOOD);
    JsonNode schema = json(Files.readString(Path.of("../../docs/lissom.schema.json")));
    List<String> keys = new ArrayList<>();
    tryEachOption("", schema.at("/properties/compilerOptions"), keys);

    String advice = run("check", ".", "--option", "qqqqqq=1").err();
    List<String> known =
        new ArrayList<>(List.of(advice.replaceAll("(?s).*one of: |\\.\n", "").split(", ")));
    List<String> perFile = List.of("filename", "outputFilename", "cssOutputFilename", "sourcemap");
    known.removeAll(perFile);
    known.removeAll(List.of("cssHash", "warningFilter"));
    assertThat(keys).containsExactlyInAnyOrderElementsOf(known);
  }

  private void tryEachOption(String prefix, JsonNode group, List<String> keys) {
    for (Map.Entry<String, JsonNode> entry : group.path("properties").properties()) {
      String key = prefix + entry.getKey();
      JsonNode option = entry.getValue();
      keys.add(key);
      tryEachOption(key + ".", option, keys);
      String sample =
          switch (option.path("type").asText()) {
            case "boolean" -> "[true, false]";
            case "string" -> "[\"Text\"]";
            default -> option.path("enum").toString();
          };
      for (JsonNode value : json(sample)) {
        assertThat(run("check", ".", "--option", key + "=" + value).err()).as(key).isEmpty();
      }
    }
  }
}
