package dev.lissom.language.internal.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The native TypeScript as a process, asked through its API. It is never given {@code
 * --runExternalCode}, so it runs no mapper or plugin. It ends when its input does, and so with the
 * JVM.
 */
final class TypeScript implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";

  private final Process process;
  private final InputStream answers;
  private int requests;

  TypeScript(Path program, Path folder) throws IOException {
    boolean ignoresCase = Files.exists(program.resolveSibling("LIB.D.TS"));
    ProcessBuilder builder =
        new ProcessBuilder(
                program.toString(),
                "--api",
                "--async",
                "--cwd",
                folder.toString(),
                "--useCaseSensitiveFileNames=" + !ignoresCase)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // Nearly all that a check allocates lives to its end, so collecting often is wasted.
    builder.environment().putIfAbsent("GOGC", "400");
    process = builder.start();
    answers = new BufferedInputStream(process.getInputStream());
  }

  /** A path as TypeScript spells it. */
  static String name(Path file) {
    return file.toString().replace(File.separatorChar, '/');
  }

  static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> object ? object : Map.of();
  }

  static int number(@Nullable Object value) {
    return value instanceof Number number ? number.intValue() : -1;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Nullable Object ask(String method, Map<String, ?> params) throws IOException {
    int id = ++requests;
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.generator(body)) {
      Json.write(json, Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    }
    Map<?, ?> answer;
    try {
      OutputStream out = process.getOutputStream();
      out.write((LENGTH + body.size() + "\r\n\r\n").getBytes(UTF_8));
      body.writeTo(out);
      out.flush();
      do {
        answer = object(Json.parse(read()));
      } while (number(answer.get("id")) != id);
    } catch (IOException e) {
      close();
      throw failure("it ended without an answer");
    }
    if (answer.get("error") instanceof Map<?, ?> error) {
      throw failure(String.valueOf(error.get("message")).lines().findFirst().orElse(""));
    }
    return answer.get("result");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private byte[] read() throws IOException {
    int length = 0;
    for (String line = line(); !line.isEmpty(); line = line()) {
      if (line.startsWith(LENGTH)) {
        length = Integer.parseInt(line.substring(LENGTH.length()));
      }
    }
    return answers.readNBytes(length);
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = answers.read(); next != '\n'; next = answers.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }

  private static ProblemException failure(String reason) {
    return Problem.error(
            "typescript_failed",
            "TypeScript could not check the project: " + reason,
            "Check that the machine has memory to spare, and try again.")
        .raise();
  }
}
