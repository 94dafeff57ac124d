package dev.lissom.compiler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file to compile. */
record Sample(String filename, String source) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The components and modules of the libraries that conformance compares, in a fixed order. */
  static List<Sample> ofLibraries() throws IOException, InterruptedException {
    Process node =
        new ProcessBuilder("node", "../tests/conformance/libraries.cjs")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<Sample> samples = new ArrayList<>();
    try (BufferedReader lines = node.inputReader(StandardCharsets.UTF_8)) {
      for (String line : lines.lines().toList()) {
        samples.add(read(line));
      }
    }
    assertThat(node.waitFor()).as("the status of installing the libraries").isZero();
    return samples;
  }

  private static Sample read(String line) throws IOException {
    JsonNode sample = JSON.readTree(line);
    return new Sample(sample.get("name").asText(), sample.get("source").asText());
  }

  boolean isComponent() {
    return filename.endsWith(".svelte");
  }

  /** The project's own conformance cases, in a fixed order. */
  static List<Sample> all() throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../tests/conformance/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          samples.add(read(line));
        }
      }
    }
    return samples;
  }
}
