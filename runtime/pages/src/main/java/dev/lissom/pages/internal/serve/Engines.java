package dev.lissom.pages.internal.serve;

import dev.lissom.pages.internal.props.PropsWriter;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Owns the app's one renderer, which in development starts with the first page. */
public final class Engines implements AutoCloseable {
  /** Each save starts them all anew. */
  private static final int IN_DEVELOPMENT = 2;

  private final PropsWriter props;
  private final Consumer<Renderer.Builder> settings;
  private volatile Renderer.Listener listener = (page, time, failure) -> {};
  private volatile @Nullable Renderer renderer;

  /** The settings are applied last, so that they win over the defaults. */
  public Engines(PropsWriter props, Consumer<Renderer.Builder> settings) {
    this.props = props;
    this.settings = settings;
  }

  synchronized Renderer start(ServerBundle bundle, String base) {
    Renderer started = build(Renderer.builder(bundle).base(base));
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
    current = build(Renderer.builder(bundle).engines(IN_DEVELOPMENT));
    renderer = current;
    return current;
  }

  public void listen(Renderer.Listener listener) {
    this.listener = listener;
  }

  /** One of the pool's figures, or zero while there is no pool. */
  public double figure(ToDoubleFunction<Renderer> figure) {
    Renderer current = renderer;
    return current == null ? 0 : figure.applyAsDouble(current);
  }

  @Override
  public synchronized void close() {
    if (renderer != null) {
      renderer.close();
    }
  }

  private Renderer build(Renderer.Builder builder) {
    builder.json(props).listener((page, time, failure) -> listener.rendered(page, time, failure));
    settings.accept(builder);
    return builder.build();
  }
}
