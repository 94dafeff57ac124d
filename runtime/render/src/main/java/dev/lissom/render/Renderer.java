package dev.lissom.render;

import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.internal.DefaultJson;
import dev.lissom.render.internal.PageData;
import java.lang.System.Logger;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renders the components of a {@link ServerBundle} on a pool of JavaScript engines. One instance
 * serves any number of threads.
 *
 * <p>The engine is V8 if {@code lissom-render-v8} is on the class path and loads, and GraalJS
 * otherwise.
 */
public final class Renderer implements AutoCloseable {
  private final EnginePool pool;
  private final JsonWriter json;
  private final Listener listener;

  private Renderer(Builder builder) {
    json = builder.json;
    listener = builder.listener;
    Worker.Settings settings =
        new Worker.Settings(builder.timeLimit, builder.console, builder.base);
    pool = new EnginePool(builder.bundle, builder.engines, builder.waitLimit, settings);
  }

  /** Starts to set up a renderer for a bundle. */
  public static Builder builder(ServerBundle bundle) {
    return new Builder(Objects.requireNonNull(bundle, "bundle"));
  }

  /** Renders a component with nothing but props. */
  public Rendered render(String component, @Nullable Object props) {
    return render(RenderRequest.of(component).withProps(props));
  }

  /**
   * Returns once all that the component awaits has arrived.
   *
   * @throws RenderException if there is no page; the renderer stays usable
   * @throws IllegalStateException if the renderer is closed
   */
  public Rendered render(RenderRequest request) {
    long start = System.nanoTime();
    Rendered rendered;
    try {
      rendered = pool.render(request, data(request));
    } catch (RenderException e) {
      listener.rendered(request.component(), since(start), e);
      throw e;
    }
    listener.rendered(request.component(), since(start), null);
    return rendered;
  }

  /**
   * What {@link Rendered#data()} would be, without a render: for a page that only the browser
   * draws.
   */
  public String data(RenderRequest request) {
    try {
      Object props = request.props();
      return PageData.write(
          props == null ? "{}" : json.write(props),
          request.context().isEmpty() ? "{}" : json.write(request.context()));
    } catch (Exception e) {
      throw new RenderException(
          Reason.BAD_PROPS,
          "The props of " + request.component() + " cannot be written as JSON: " + e.getMessage(),
          e);
    }
  }

  /** The bundle that the next render uses. */
  public ServerBundle bundle() {
    return pool.bundle();
  }

  /**
   * Makes every later render use another bundle. Those under way finish with the old one.
   *
   * @throws RenderException if the bundle cannot be loaded, in which case the old one stays
   */
  public void replace(ServerBundle bundle) {
    pool.replace(Objects.requireNonNull(bundle, "bundle"));
  }

  /** {@code "GraalJS"} or {@code "V8"}. */
  public String engineName() {
    return pool.engineName();
  }

  /** The size of the pool. */
  public int engines() {
    return pool.size();
  }

  /** How many engines are rendering now. */
  public int busyEngines() {
    return pool.busy();
  }

  /** How many renders are waiting for an engine now. */
  public int waitingRenders() {
    return pool.waiting();
  }

  /** How many engines have been replaced so far because they hung or failed. */
  public long replacedEngines() {
    return pool.replaced();
  }

  /** Refuses further renders, lets those under way finish, and frees the engines. */
  @Override
  public void close() {
    pool.close();
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Turns a value into JSON. {@code mapper::writeValueAsString} fits, in Jackson 2 and 3. */
  @FunctionalInterface
  public interface JsonWriter {
    /** The value as one JSON document. */
    String write(Object value) throws Exception;
  }

  /** Hears of every render, on the thread that asked for it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Called when a render has ended.
     *
     * @param time all that the caller waited, for an engine too
     * @param failure what the caller is about to get, or null after a success
     */
    void rendered(String component, Duration time, @Nullable RenderException failure);
  }

  /** The settings of a renderer. */
  public static final class Builder {
    private static final Duration LONGEST_LIMIT = Duration.ofDays(365);

    private final ServerBundle bundle;
    private int engines = Math.min(8, Runtime.getRuntime().availableProcessors());
    private Duration timeLimit = Duration.ofSeconds(10);
    private Duration waitLimit = Duration.ofSeconds(10);
    private JsonWriter json = DefaultJson::write;
    private Listener listener = (component, time, failure) -> {};
    private Logger console = System.getLogger("dev.lissom.render.console");
    private String base = "";

    private Builder(ServerBundle bundle) {
      this.bundle = bundle;
    }

    /** How many renders may run at once. The default is one for each core, up to 8. */
    public Builder engines(int engines) {
      if (engines < 1) {
        throw new IllegalArgumentException("engines is " + engines + ". Use 1 or more.");
      }
      this.engines = engines;
      return this;
    }

    /** How long one render may take. The default is 10 seconds. */
    public Builder timeLimit(Duration timeLimit) {
      this.timeLimit = checked("timeLimit", timeLimit, Duration.ofMillis(1));
      return this;
    }

    /** How long a render may wait while every engine is busy. The default is 10 seconds. */
    public Builder waitLimit(Duration waitLimit) {
      this.waitLimit = checked("waitLimit", waitLimit, Duration.ZERO);
      return this;
    }

    /** How props and context become JSON. The default is Jackson 2, with ISO 8601 dates. */
    public Builder json(JsonWriter json) {
      this.json = Objects.requireNonNull(json, "json");
      return this;
    }

    /**
     * What the URLs of imported assets start with, such as {@code /shop/}. The default is the base
     * that the bundle was built with.
     */
    public Builder base(String base) {
      this.base = base.endsWith("/") ? base : base + "/";
      return this;
    }

    /** Who hears of each render, as for metrics. */
    public Builder listener(Listener listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Where {@code console} writes. The default is the logger {@code dev.lissom.render.console}.
     */
    public Builder console(Logger console) {
      this.console = Objects.requireNonNull(console, "console");
      return this;
    }

    /**
     * Starts one engine, and returns while the others start in the background.
     *
     * @throws RenderException if the bundle cannot be loaded
     */
    public Renderer build() {
      return new Renderer(this);
    }

    private static Duration checked(String name, Duration limit, Duration least) {
      if (limit.compareTo(least) < 0 || limit.compareTo(LONGEST_LIMIT) > 0) {
        throw new IllegalArgumentException(
            name + " is " + limit + ". Use a time from " + least.toMillis() + " ms to a year.");
      }
      return limit;
    }
  }
}
