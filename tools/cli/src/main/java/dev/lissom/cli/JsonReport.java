package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Gathers the diagnostics into one JSON document, for tools. */
final class JsonReport implements Report {
  /** Goes up only when a field changes its meaning or goes away. */
  private static final int VERSION = 1;

  private final List<Problem> problems = new ArrayList<>();

  @Override
  public void add(Problem problem) {
    // Without the source, which would keep every file in memory.
    problems.add(new Problem(problem.diagnostic(), null, problem.kind()));
  }

  void writeTo(OutputStream out, Tally tally) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeNumberField("files", tally.files());
      json.writeNumberField("errors", tally.errors());
      json.writeNumberField("warnings", tally.warnings());
      json.writeArrayFieldStart("diagnostics");
      for (Problem problem : problems) {
        DiagnosticJson.write(json, problem.diagnostic(), problem.kind() == Problem.Kind.ADVISORY);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
