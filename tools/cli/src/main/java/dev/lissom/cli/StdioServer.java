package dev.lissom.cli;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import dev.lissom.language.Eject;
import dev.lissom.language.EjectException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers compile requests, one JSON line each. Every worker reads, compiles and writes in turn.
 */
final class StdioServer implements Runnable {
  /** A line that is no request. */
  private static final class InvalidRequest extends Exception {
    private static final long serialVersionUID = 1L;

    InvalidRequest(String problem) {
      super(problem, null, false, false);
    }
  }

  private final LineReader lines;
  private final OutputStream out;
  private final CompileOptions defaults;
  private final OptionWarnings optionWarnings = new OptionWarnings();
  private volatile @Nullable IOException broken;

  StdioServer(Host host, CompileOptions defaults) {
    this.lines = new LineReader(host.in());
    this.out = host.out().stream;
    this.defaults = defaults;
  }

  /** Returns when the input has ended and everything is answered. */
  void serve(int threads) throws IOException, InterruptedException {
    Workers.run(threads, this);
    IOException failure = broken;
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void run() {
    try {
      StdioReply reply = new StdioReply(out);
      boolean hasMore = true;
      while (hasMore && broken == null) {
        hasMore = answerNext(reply);
      }
    } catch (IOException e) {
      broken = e;
    }
  }

  private boolean answerNext(StdioReply reply) throws IOException {
    Object id = null;
    try {
      byte[] line = lines.next();
      if (line == null) {
        return false;
      }
      Map<?, ?> request = parse(line);
      id = request.get("id");
      answer(id, request, reply);
    } catch (CompileException e) {
      reply.error(id, e.diagnostic());
    } catch (EjectException e) {
      reply.error(id, e.diagnostic());
    } catch (InvalidRequest e) {
      reply.error(id, invalid(String.valueOf(e.getMessage())));
    } catch (LineReader.TooLong e) {
      reply.error(null, invalid("The line is too long for a request"));
    } catch (RuntimeException | OutOfMemoryError e) {
      reply.error(id, Faults.unexpected(e, null));
    }
    return true;
  }

  private static Map<?, ?> parse(byte[] line) throws InvalidRequest {
    try {
      if (Json.parse(line) instanceof Map<?, ?> request) {
        return request;
      }
    } catch (IOException e) {
      throw new InvalidRequest("The line is not JSON: " + Json.problem(e));
    }
    throw new InvalidRequest("The line is not a JSON object");
  }

  private void answer(@Nullable Object id, Map<?, ?> request, StdioReply reply)
      throws InvalidRequest, IOException {
    Object kind = request.get("kind");
    if (!"component".equals(kind) && !"module".equals(kind) && !"eject".equals(kind)) {
      throw new InvalidRequest("`kind` must be \"component\", \"module\" or \"eject\"");
    }
    if (!(request.get("source") instanceof String source)) {
      throw new InvalidRequest("`source` must be a string");
    }
    StdioCssHash cssHash = new StdioCssHash();
    CompileOptions options = options(request.get("options"), cssHash);
    if ("eject".equals(kind)) {
      if (!(request.get("helpers") instanceof String helpers)) {
        throw new InvalidRequest("`helpers` must be the specifier of the module of helpers");
      }
      reply.ejected(id, Eject.source(source, options, helpers));
      return;
    }
    CompileResult result =
        "module".equals(kind)
            ? Lissom.compileModule(source, options)
            : Lissom.compile(source, options);
    boolean hasCode = options.generate() != CompileOptions.Generate.NONE;
    List<Diagnostic> warnings = result.warnings();
    if (warnings.isEmpty() || !Problem.isAboutOptions(warnings.get(0))) {
      reply.result(id, result, warnings, hasCode, cssHash);
      return;
    }
    // Under the lock, so that it is the first reply on the stream that has the warning.
    synchronized (out) {
      reply.result(id, result, optionWarnings.withoutRepeats(warnings), hasCode, cssHash);
    }
  }

  private CompileOptions options(@Nullable Object json, StdioCssHash cssHash)
      throws InvalidRequest {
    if (json == null) {
      return defaults;
    }
    if (!(json instanceof Map<?, ?> given)) {
      throw new InvalidRequest("`options` must be an object");
    }
    CompileOptions.Builder options = defaults.toBuilder();
    for (Map.Entry<?, ?> entry : given.entrySet()) {
      String key = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      if (key.equals("cssHash") && value instanceof String className) {
        options.cssHash(cssHash.answering(className));
      } else {
        options.set(key, key.equals("sourcemap") ? parsedMap(value) : value);
      }
    }
    return options.build();
  }

  /** Svelte also takes a map as text. Text that is not JSON is left for the compiler to refuse. */
  private static @Nullable Object parsedMap(@Nullable Object value) {
    try {
      return value instanceof String text ? Json.parse(text) : value;
    } catch (IOException e) {
      return value;
    }
  }

  private static Diagnostic invalid(String problem) {
    return Faults.error(
        "invalid_request",
        problem,
        "Send one object a line, with `id`, `kind`, `source` and `options`.",
        null);
  }
}
