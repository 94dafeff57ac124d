package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.build.internal.json.Json;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.language.Ejected;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends one worker's replies. Each is built whole first, so that lines never mix. */
final class StdioReply {
  private static final int USUAL_SIZE = 1 << 16;

  private final OutputStream out;
  private ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_SIZE);

  StdioReply(OutputStream out) {
    this.out = out;
  }

  void result(
      @Nullable Object id,
      CompileResult result,
      List<Diagnostic> warnings,
      boolean hasCode,
      StdioCssHash cssHash)
      throws IOException {
    try (JsonGenerator json = start(id)) {
      if (hasCode) {
        output(json, "js", result.js());
        json.writeEndObject();
      } else {
        json.writeNullField("js");
      }
      if (result.css().isPresent()) {
        output(json, "css", result.css().get());
        json.writeBooleanField("hasGlobal", result.hasGlobalCss());
        json.writeEndObject();
      } else {
        json.writeNullField("css");
      }
      json.writeArrayFieldStart("warnings");
      for (Diagnostic warning : warnings) {
        DiagnosticJson.write(json, warning, result.isAdvisory(warning));
      }
      json.writeEndArray();
      json.writeObjectFieldStart("metadata");
      json.writeBooleanField("runes", result.runes());
      cssHash.writeArguments(json);
      json.writeEndObject();
      json.writeEndObject();
    }
    send();
  }

  void ejected(@Nullable Object id, Ejected ejected) throws IOException {
    try (JsonGenerator json = start(id)) {
      StdioEject.write(json, ejected);
      json.writeEndObject();
    }
    send();
  }

  void error(@Nullable Object id, Diagnostic error) throws IOException {
    try (JsonGenerator json = start(id)) {
      json.writeFieldName("error");
      DiagnosticJson.write(json, error);
      json.writeEndObject();
    }
    send();
  }

  private void send() throws IOException {
    bytes.write('\n');
    synchronized (out) {
      bytes.writeTo(out);
      out.flush();
    }
    // One huge reply must not hold its memory for the life of the process.
    if (bytes.size() > USUAL_SIZE * 64) {
      bytes = new ByteArrayOutputStream(USUAL_SIZE);
    }
  }

  private JsonGenerator start(@Nullable Object id) throws IOException {
    bytes.reset();
    JsonGenerator json = Json.generator(bytes);
    json.writeStartObject();
    json.writeFieldName("id");
    Json.write(json, id);
    return json;
  }

  /** Leaves the object open, for the fields that only CSS has. */
  private static void output(JsonGenerator json, String field, CompileResult.Output output)
      throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("code", output.code());
    json.writeFieldName("map");
    json.writeRawValue(output.map().toJson());
  }
}
