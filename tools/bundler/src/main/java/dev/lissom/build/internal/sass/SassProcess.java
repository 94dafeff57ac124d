package dev.lissom.build.internal.sass;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.sass.SassResult.Kind;
import dev.lissom.build.internal.sass.SassResult.Note;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A running Dart Sass, which compiles one sheet at a time. It ends when its input closes, and so
 * with the JVM. The numbers here are those of the fields in {@code embedded_sass.proto}.
 */
public final class SassProcess implements AutoCloseable {
  private static final int COMPILATION = 1;

  private final Process process;
  private final Duration timeLimit;
  private volatile boolean hasTimedOut;

  private SassProcess(Process process, Duration timeLimit) {
    this.process = process;
    this.timeLimit = timeLimit;
  }

  /** The npm package that holds the program for a platform of {@code NativeTools}. */
  public static String packageFor(String platform) {
    String machine = platform.endsWith("arm64") ? "aarch64" : "x86_64";
    boolean isMusl =
        Files.exists(Path.of("/lib/ld-musl-" + machine + ".so.1"))
            && Files.exists(Path.of("/etc/alpine-release"));
    return "sass-embedded-"
        + platform
            .replace("macos", "darwin")
            .replace("windows", "win32")
            .replace("linux", isMusl ? "linux-musl" : "linux");
  }

  /**
   * Starts the program in that package's folder.
   *
   * @param timeLimit for which it may stay silent
   */
  public static SassProcess start(Path folder, Duration timeLimit) throws IOException {
    Path home = folder.resolve("dart-sass");
    Path dart =
        home.resolve(Files.exists(home.resolve("src/dart.exe")) ? "src/dart.exe" : "src/dart");
    List<String> command =
        Files.exists(dart)
            ? List.of(dart.toString(), home.resolve("src/sass.snapshot").toString(), "--embedded")
            : List.of(home.resolve("sass").toString(), "--embedded");
    ProcessBuilder builder = new ProcessBuilder(command);
    return new SassProcess(
        builder.redirectError(ProcessBuilder.Redirect.DISCARD).start(), timeLimit);
  }

  public boolean isAlive() {
    return process.isAlive() && !hasTimedOut;
  }

  public synchronized SassResult compile(SassRequest request) throws IOException {
    List<Note> notes = new ArrayList<>();
    try {
      send(new Wire().with(2, compileRequest(request)));
      while (true) {
        Wire reply = receive();
        if (reply.has(2)) {
          return result(reply.message(2), notes);
        } else if (reply.has(3)) {
          Wire event = reply.message(3);
          Kind kind = List.of(Kind.WARNING, Kind.DEPRECATION, Kind.DEBUG).get(event.number(2));
          notes.add(note(kind, event.text(3), event.message(4)));
        } else if (reply.has(6)) {
          send(new Wire().with(5, redirect(reply.message(6), request)));
        } else {
          throw new IOException("Sass refused a request: " + reply.message(1).text(3));
        }
      }
    } catch (IOException | RuntimeException e) {
      // It is in the middle of an exchange.
      close();
      if (!hasTimedOut) {
        throw e;
      }
      String message = "Sass did not finish within " + timeLimit.toSeconds() + " s";
      return new SassResult("", "", List.of(), List.of(note(Kind.ERROR, message, new Wire())));
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
  }

  private static Wire compileRequest(SassRequest request) throws IOException {
    String folder = requireNonNull(request.file().getParent()).toString();
    Wire input =
        new Wire()
            .with(1, request.source())
            .with(2, request.file().toUri().toString())
            .with(3, request.isIndented() ? 1 : 0)
            .with(4, new Wire().with(1, folder));
    Wire compile =
        new Wire()
            .with(2, input)
            .with(5, /* source_map */ 1)
            .with(6, new Wire().with(5, /* for `pkg:` */ new Wire().with(1, folder)))
            .with(6, new Wire().with(3, /* file_importer_id */ 1))
            .with(11, request.quietDeps() ? 1 : 0);
    for (Path path : request.loadPaths()) {
      compile.with(6, new Wire().with(1, path.toString()));
    }
    request.silencedDeprecations().forEach(name -> compile.with(16, name));
    return compile;
  }

  private static Wire redirect(Wire question, SassRequest request) throws IOException {
    Path importing = requireNonNullElse(SassResult.fileOf(question.text(6)), request.file());
    Path found = request.importer().find(question.text(4), importing);
    Wire answer = new Wire().with(1, question.number(1));
    return found == null ? answer : answer.with(2, found.toUri().toString().replaceFirst("/$", ""));
  }

  private static SassResult result(Wire response, List<Note> notes) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String url : response.texts(4)) {
      Path file = SassResult.fileOf(url);
      if (file != null) {
        files.add(file);
      }
    }
    if (response.has(3)) {
      Wire failure = response.message(3);
      notes.add(note(Kind.ERROR, failure.text(1), failure.message(2)));
    }
    Wire success = response.message(2);
    return new SassResult(success.text(1), success.text(2), files, notes);
  }

  private static Note note(Kind kind, String message, Wire span) throws IOException {
    Wire start = span.message(2);
    Path file = SassResult.fileOf(span.text(4));
    return new Note(kind, message, file, start.number(2), start.number(3), span.text(1).length());
  }

  private void send(Wire message) throws IOException {
    byte[] bytes = message.encode();
    OutputStream out = process.getOutputStream();
    Wire.writeNumber(out, bytes.length + 1);
    out.write(COMPILATION);
    out.write(bytes);
    out.flush();
  }

  private Wire receive() throws IOException {
    CompletableFuture<Boolean> isLate = new CompletableFuture<>();
    var unused =
        isLate
            .completeOnTimeout(true, timeLimit.toMillis(), TimeUnit.MILLISECONDS)
            .thenAccept(this::stopIf);
    try {
      InputStream in = process.getInputStream();
      InputStream packet = new ByteArrayInputStream(in.readNBytes(Wire.readNumber(in)));
      Wire.readNumber(packet);
      return Wire.decode(packet);
    } catch (IOException e) {
      throw new IOException("Sass is not running: " + e.getMessage(), e);
    } finally {
      isLate.complete(false);
    }
  }

  private void stopIf(boolean isLate) {
    if (isLate) {
      hasTimedOut = true;
      process.destroyForcibly();
    }
  }
}
