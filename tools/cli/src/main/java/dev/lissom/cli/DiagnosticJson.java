package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A diagnostic as tools read it, the same in every command. */
final class DiagnosticJson {
  private DiagnosticJson() {}

  static void write(JsonGenerator json, Diagnostic diagnostic) throws IOException {
    write(json, diagnostic, /* isAdvisory= */ false);
  }

  static void write(JsonGenerator json, Diagnostic diagnostic, boolean isAdvisory)
      throws IOException {
    boolean isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
    json.writeStartObject();
    json.writeStringField("severity", isError ? "error" : "warning");
    if (isAdvisory) {
      json.writeBooleanField("advisory", true);
    }
    json.writeStringField("code", diagnostic.code());
    json.writeStringField("message", diagnostic.message());
    json.writeStringField("fix", diagnostic.fix());
    if (diagnostic.file() != null) {
      json.writeStringField("filename", diagnostic.file());
    }
    position(json, "start", diagnostic.start());
    position(json, "end", diagnostic.end());
    json.writeEndObject();
  }

  private static void position(
      JsonGenerator json, String field, Diagnostic.@Nullable Position position) throws IOException {
    if (position != null) {
      json.writeObjectFieldStart(field);
      json.writeNumberField("line", position.line());
      json.writeNumberField("column", position.column());
      json.writeNumberField("character", position.character());
      json.writeEndObject();
    }
  }
}
