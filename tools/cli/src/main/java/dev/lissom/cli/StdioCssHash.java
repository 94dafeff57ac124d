package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@code cssHash} of one request. No function can cross the stream, so the client names the
 * class, and is told what its function would have been given.
 */
final class StdioCssHash implements CompileOptions.CssHash {
  private record Arguments(String name, String filename, String css) {}

  private String className = "";
  private volatile @Nullable Arguments asked;

  StdioCssHash answering(String className) {
    this.className = className;
    return this;
  }

  @Override
  public String className(String name, String filename, String css, UnaryOperator<String> hash) {
    asked = new Arguments(name, filename, css);
    return className;
  }

  /** Writes nothing unless the compiler asked for a class. */
  void writeArguments(JsonGenerator json) throws IOException {
    Arguments arguments = asked;
    if (arguments != null) {
      json.writeObjectFieldStart("cssHash");
      json.writeStringField("name", arguments.name());
      json.writeStringField("filename", arguments.filename());
      json.writeStringField("css", arguments.css());
      json.writeEndObject();
    }
  }
}
