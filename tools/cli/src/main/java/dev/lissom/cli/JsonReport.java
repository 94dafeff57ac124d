package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.build.internal.json.Json;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the diagnostics into one JSON document, for tools. */
final class JsonReport implements Report {
  /** Goes up only when a field changes its meaning or goes away. */
  private static final int VERSION = 1;

  private final List<Diagnostic> diagnostics = new ArrayList<>();

  @Override
  public void add(Diagnostic diagnostic, @Nullable String source) {
    diagnostics.add(diagnostic);
  }

  void writeTo(OutputStream out, Tally tally) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeNumberField("files", tally.files());
      json.writeNumberField("errors", tally.errors());
      json.writeNumberField("warnings", tally.warnings());
      json.writeArrayFieldStart("diagnostics");
      for (Diagnostic diagnostic : diagnostics) {
        DiagnosticJson.write(json, diagnostic);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
