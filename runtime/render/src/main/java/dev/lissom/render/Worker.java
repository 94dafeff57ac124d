package dev.lissom.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.engine.internal.Engine;
import dev.lissom.engine.internal.Realm;
import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.internal.ScriptHashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One realm with a bundle loaded, used by one thread at a time. It calls {@code renderer.js}. */
final class Worker {
  /** Loading a large library into a cold engine takes far longer than any render should. */
  private static final Duration LEAST_LOAD_LIMIT = Duration.ofSeconds(60);

  private static final int NAMES_LISTED = 20;

  private static final Script RENDERER = new Script("lissom-renderer.js", rendererScript());

  /** What the workers of one renderer share. */
  record Settings(Duration timeLimit, Logger console, String base) {}

  private final ServerBundle bundle;
  private final Duration timeLimit;
  private final Duration loadLimit;
  private final Realm realm;
  private final Set<String> loaded = new HashSet<>();

  Worker(Engine engine, ServerBundle bundle, Settings settings) {
    this.bundle = bundle;
    timeLimit = settings.timeLimit();
    loadLimit = Collections.max(List.of(timeLimit, LEAST_LOAD_LIMIT));
    try {
      realm =
          engine
              .realm()
              .timeLimit(loadLimit)
              .console(settings.console()::log)
              .function("base", arguments -> settings.base())
              .start();
    } catch (ScriptException e) {
      throw new RenderException(
          Reason.ENGINE_FAILED, engine.name() + " cannot start: " + e.getMessage(), e);
    }
    try {
      realm.evaluate(RENDERER);
      realm.evaluate(bundle.script());
    } catch (ScriptException e) {
      realm.close();
      throw e.kind() == ScriptException.Kind.INTERRUPTED
          ? interrupted(e)
          : Failures.ofLoading(bundle, engine.name(), e);
    }
  }

  static void requireComponents(ServerBundle bundle, List<String> names) {
    for (String name : names) {
      if (bundle.fileOf(name) == null) {
        List<String> known = bundle.components().stream().limit(NAMES_LISTED).toList();
        throw new RenderException(
            Reason.UNKNOWN_COMPONENT,
            "The server bundle has no component named '"
                + name
                + "'. It has "
                + (known.isEmpty() ? "none" : String.join(", ", known))
                + (bundle.components().size() > NAMES_LISTED ? " and more." : "."),
            null);
      }
    }
  }

  static RenderException interrupted(Exception cause) {
    Thread.currentThread().interrupt();
    return new RenderException(Reason.INTERRUPTED, "The render was interrupted.", cause);
  }

  Rendered render(RenderRequest request, String data) {
    List<String> chain = request.chain();
    requireComponents(bundle, chain);
    for (String name : chain) {
      if (!loaded.contains(name)) {
        run(name, loadLimit, "lissomRenderer.load", name);
        loaded.add(name);
      }
    }
    String names = String.join("\n", chain);
    String reply =
        run(request.component(), timeLimit, "lissomRenderer.render", names, data, request.nonce());
    int headStart = reply.indexOf('\n') + 1;
    int headEnd = headStart + Integer.parseInt(reply, 0, headStart - 1, 10);
    String head = reply.substring(headStart, headEnd);
    return new Rendered(head, reply.substring(headEnd), data, ScriptHashes.of(head));
  }

  /** Whether the realm can take another render. */
  boolean isSound() {
    return realm.isSound();
  }

  void close() {
    realm.close();
  }

  private String run(String component, Duration limit, String function, String... arguments) {
    try {
      return realm.call(limit, function, arguments);
    } catch (ScriptException e) {
      String fault = String.valueOf(e.getMessage());
      throw switch (e.kind()) {
        case THROWN -> failure(Reason.SCRIPT_FAILED, component, fault, e);
        case STUCK -> failure(Reason.TIMED_OUT, component, fault, e);
        case TIMED_OUT ->
            failure(
                Reason.TIMED_OUT,
                component,
                fault + " Look for an endless loop, or raise the time limit.",
                e);
        case ENGINE_FAILED ->
            failure(Reason.ENGINE_FAILED, component, "The engine failed: " + fault, e);
        case INTERRUPTED -> interrupted(e);
      };
    }
  }

  private RenderException failure(
      Reason reason, String component, String fault, ScriptException e) {
    return Failures.of(reason, bundle, component, fault, e.scriptStack());
  }

  private static String rendererScript() {
    try (InputStream in = Worker.class.getResourceAsStream("internal/renderer.js")) {
      return new String(Objects.requireNonNull(in, "renderer.js").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
