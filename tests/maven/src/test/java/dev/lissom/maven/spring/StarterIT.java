package dev.lissom.maven.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.maven.harness.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the tests of the app in {@code src/spring} with the one jar, on each line of Spring Boot.
 */
class StarterIT {
  private static final String SLICE_TEST = "src/test/java/com/example/SliceTest.java";

  @TempDir Path scratch;

  @Test
  void worksOnSpringBoot4() throws IOException {
    passes(new Sandbox(Path.of("src/spring"), scratch), "4.2.0");
  }

  @Test
  void worksOnSpringBoot3() throws IOException {
    Sandbox app = new Sandbox(Path.of("src/spring"), scratch);
    app.write(
        "pom.xml",
        app.read("pom.xml")
            .replace("4.2.0", "3.5.16")
            .replace("starter-webmvc-test", "starter-test")
            .replace("starter-webmvc", "starter-web"));
    app.write(
        SLICE_TEST,
        app.read(SLICE_TEST)
            .replace("webmvc.test.autoconfigure", "test.autoconfigure.web.servlet"));

    passes(app, "3.5.16");
  }

  @Test
  void settingsHaveMetadataForIdes() throws IOException {
    try (InputStream in =
        getClass().getResourceAsStream("/META-INF/spring-configuration-metadata.json")) {
      JsonNode settings = new ObjectMapper().readTree(in).path("properties");
      String guide = Files.readString(Path.of("../../docs/spring.md"));

      assertThat(settings.findValuesAsText("name")).contains("lissom.engines", "lissom.dev.port");
      assertThat(settings)
          .allSatisfy(
              setting -> {
                assertThat(setting.path("description").asText()).isNotBlank();
                assertThat(guide).contains("| `" + setting.path("name").asText() + "` |");
              });
    }
  }

  private static void passes(Sandbox app, String bootVersion) throws IOException {
    assertThat(app.build("", "test"))
        .contains("(v" + bootVersion + ")")
        .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0\n");
  }
}
