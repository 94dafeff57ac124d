package dev.lissom.browser.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import dev.lissom.language.Ejected;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Drives {@code worker.js}, which bundles and renders, and compiles the files that it asks for. */
final class NodeWorker {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int TIME_LIMIT_SECONDS = 60;

  private static final List<String> SHARED_OPTIONS =
      List.of(
          "filename",
          "rootDir",
          "generate",
          "dev",
          "hmr",
          "runes",
          "customElement",
          "css",
          "namespace",
          "fragments",
          "preserveComments",
          "preserveWhitespace");

  private static NodeWorker shared;

  // It ends by itself when this JVM does, because its input closes.
  private final Process process;
  private CompileOptions options = CompileOptions.defaults();
  private boolean busy;

  private NodeWorker() {
    try {
      process =
          new ProcessBuilder("node", "src/test/node/worker.js")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The worker for all tests; one that a test left in the middle of a request is replaced. */
  static NodeWorker shared() {
    if (shared != null && shared.busy) {
      shared.process.destroyForcibly();
      shared = null;
    }
    if (shared == null) {
      shared = new NodeWorker();
    }
    return shared;
  }

  static String toJson(Object value) {
    return JSON.valueToTree(value).toString();
  }

  void bundle(Map<String, ?> request, CompileOptions options) {
    this.options = options;
    call("bundle", request, Void.class);
  }

  <T> T call(String operation, Map<String, ?> arguments, Class<T> resultType) {
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            process::destroyForcibly,
            CompletableFuture.delayedExecutor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS));
    try {
      busy = true;
      send(JSON.<ObjectNode>valueToTree(arguments).put("operation", operation));
      JsonNode reply = receive();
      while (reply.has("compile")) {
        send(compile(reply.get("compile").asText()).set("id", reply.get("id")));
        reply = receive();
      }
      busy = false;
      if (reply.has("error")) {
        throw new AssertionError(operation + " failed: " + reply.get("error").asText());
      }
      return JSON.treeToValue(reply.get("result"), resultType);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      watchdog.cancel(false);
    }
  }

  private ObjectNode compile(String file) throws IOException {
    String source = Files.readString(Path.of(file));
    CompileOptions own = options.toBuilder().filename(file).build();
    ObjectNode answer = JSON.createObjectNode();
    if (Twins.isEjecting()) {
      return answer.set("official", forOfficialCompiler(file, source, own));
    }
    try {
      CompileResult result =
          file.endsWith(".svelte")
              ? Lissom.compile(source, own)
              : Lissom.compileModule(source, own);
      Twins.note(source, own);
      answer.set("js", describe(result.js()));
      result.css().ifPresent(css -> answer.set("css", describe(css)));
    } catch (CompileException e) {
      answer.put("error", e.diagnostic().render(source, /* color= */ false));
    }
    return answer;
  }

  private static ObjectNode forOfficialCompiler(String file, String source, CompileOptions own)
      throws IOException {
    Ejected ejected = Twins.eject(file, source, own);
    ObjectNode request = JSON.createObjectNode().put("source", ejected.code());
    ObjectNode options = request.putObject("options");
    for (String key : SHARED_OPTIONS) {
      if (own.get(key) != null) {
        options.putPOJO(key, own.get(key));
      }
    }
    options
        .putObject("experimental")
        .put("async", Boolean.TRUE.equals(own.get("experimental.async")));
    if (ejected.map() != null) {
      options.set("sourcemap", JSON.readTree(ejected.map().toJson()));
    } else if (Twins.HELPERS.toString().equals(file)) {
      // It belongs to no app, and so is compiled once for all of them.
      options.remove("rootDir");
    }
    return request;
  }

  private static ObjectNode describe(CompileResult.Output output) {
    return JSON.createObjectNode().put("code", output.code()).put("map", output.map().toJson());
  }

  private void send(JsonNode message) throws IOException {
    Writer input = process.outputWriter(UTF_8);
    input.write(message + "\n");
    input.flush();
  }

  private JsonNode receive() throws IOException {
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new AssertionError(
          "Node ended without a reply. Either it took over "
              + TIME_LIMIT_SECONDS
              + " seconds, or `npm ci` has not been run at the root of the checkout.");
    }
    return JSON.readTree(line);
  }
}
