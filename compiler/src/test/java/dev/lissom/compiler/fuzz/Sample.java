package dev.lissom.compiler.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file to compile. */
record Sample(String filename, String source) {
  /** The project's own conformance cases, in a fixed order. */
  static List<Sample> all() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../tests/conformance/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          JsonNode sample = json.readTree(line);
          samples.add(new Sample(sample.get("name").asText(), sample.get("source").asText()));
        }
      }
    }
    return samples;
  }
}
