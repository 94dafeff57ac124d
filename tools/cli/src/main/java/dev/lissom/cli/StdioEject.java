package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.SourceMap;
import dev.lissom.language.Eject;
import dev.lissom.language.Ejected;
import java.io.IOException;

/** The fields of the reply to a request of the kind {@code eject}. */
final class StdioEject {
  /** The same for every file, so that one module serves a whole app. */
  private static final String HELPERS = Eject.allHelpers();

  private StdioEject() {}

  static void write(JsonGenerator json, Ejected ejected) throws IOException {
    json.writeStringField("code", ejected.code());
    json.writeFieldName("map");
    SourceMap map = ejected.map();
    json.writeRawValue(map == null ? "null" : map.toJson());
    json.writeStringField("helpers", ejected.helpers().isEmpty() ? null : HELPERS);
    json.writeArrayFieldStart("warnings");
    for (Diagnostic warning : ejected.warnings()) {
      DiagnosticJson.write(json, warning);
    }
    json.writeEndArray();
  }
}
