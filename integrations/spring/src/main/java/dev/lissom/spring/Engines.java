package dev.lissom.spring;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Owns the app's one renderer, which in development starts with the first page. */
final class Engines implements AutoCloseable {
  /** Each save starts them all anew. */
  private static final int IN_DEVELOPMENT = 2;

  private final LissomProperties settings;
  private final Renderer.@Nullable JsonWriter json;
  private volatile Renderer.Listener listener = (page, time, failure) -> {};
  private volatile @Nullable Renderer renderer;

  Engines(LissomProperties settings, Renderer.@Nullable JsonWriter json) {
    this.settings = settings;
    this.json = json;
  }

  synchronized Renderer start(ServerBundle bundle, String base) {
    Renderer started = builder(bundle).base(base).build();
    renderer = started;
    return started;
  }

  /** Starts with a bundle of the dev server's, or switches to it. */
  synchronized Renderer develop(ServerBundle bundle) {
    Renderer current = renderer;
    if (current != null) {
      current.replace(bundle);
      return current;
    }
    current =
        builder(bundle).engines(requireNonNullElse(settings.engines(), IN_DEVELOPMENT)).build();
    renderer = current;
    return current;
  }

  void listen(Renderer.Listener listener) {
    this.listener = listener;
  }

  /** One of the pool's figures, or zero while there is no pool. */
  double figure(ToDoubleFunction<Renderer> figure) {
    Renderer current = renderer;
    return current == null ? 0 : figure.applyAsDouble(current);
  }

  @Override
  public synchronized void close() {
    if (renderer != null) {
      renderer.close();
    }
  }

  private Renderer.Builder builder(ServerBundle bundle) {
    Renderer.Builder builder =
        Renderer.builder(bundle)
            .listener((page, time, failure) -> listener.rendered(page, time, failure));
    if (json != null) {
      builder.json(json);
    }
    try {
      if (settings.engines() != null) {
        builder.engines(settings.engines());
      }
      return builder.timeLimit(settings.timeLimit()).waitLimit(settings.waitLimit());
    } catch (IllegalArgumentException e) {
      throw new SetupException("lissom." + e.getMessage(), "Correct the setting.", e);
    }
  }
}
