package dev.lissom.build.internal.modules;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Turns single modules into scripts, several at once. */
public final class Transformer implements AutoCloseable {
  /** A build that esbuild keeps open, and that is pointed at one module after another. */
  private record Lane(Isolation isolation, BundleContext context) {}

  private final Bundler bundler;
  private final Consumer<BundleOptions> configure;
  private final Resolutions resolutions;
  private final Shortcut shortcut;
  private final Deque<Lane> idle = new ConcurrentLinkedDeque<>();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(8, Runtime.getRuntime().availableProcessors() + 1),
          task -> {
            Thread thread = new Thread(task, "lissom-transform");
            thread.setDaemon(true);
            return thread;
          });

  public Transformer(Bundler bundler, Consumer<BundleOptions> configure) {
    this.bundler = bundler;
    this.configure = configure;
    resolutions = new Resolutions(bundler);
    shortcut = new Shortcut(bundler, options());
  }

  public List<Outcome> transform(Collection<Source> sources) throws IOException {
    List<Callable<Outcome>> tasks = new ArrayList<>();
    for (Source source : sources) {
      tasks.add(() -> transform(source));
    }
    try {
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<Outcome> outcome : threads.invokeAll(tasks)) {
        outcomes.add(outcome.get());
      }
      return outcomes;
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The wait for a module was interrupted");
    }
  }

  /** To be called when files have come or gone. */
  public void forgetResolutions() {
    resolutions.forget();
  }

  /** The lanes end with the bundler's process, and so does the work that is still queued. */
  @Override
  public void close() {
    threads.shutdown();
  }

  private Outcome transform(Source source) throws IOException {
    Lane lane = Objects.requireNonNullElseGet(idle.poll(), this::openLane);
    try {
      Shortcut.Direct direct =
          shortcut.take(
              source,
              lane.isolation().begin(source),
              specifier -> lane.isolation().address(specifier, lane.context()));
      if (direct != null && direct.resources() != null) {
        return new Outcome(
            source, new Transformed(direct.script(), direct.resources()), direct.warnings());
      }
      Imports imports = lane.isolation().begin(source);
      Bundle bundle = lane.context().rebuild();
      if (bundle.failed()) {
        return new Outcome(source, null, bundle.problems());
      }
      // An edit of the styles alone must leave the script as it was.
      Script script = direct != null ? direct.script() : Script.of(source, bundle, imports);
      return new Outcome(
          source, new Transformed(script, Transformed.Resources.of(bundle)), bundle.problems());
    } finally {
      idle.push(lane);
    }
  }

  private Lane openLane() {
    Isolation isolation = new Isolation(bundler.project(), resolutions);
    BundleOptions single =
        options()
            .plugin(isolation)
            .entry(Transformed.NAME, Isolation.ENTRY)
            .maps(BundleOptions.Maps.EXTERNAL)
            // JSON arrives as a script, which `with { type: 'json' }` would refuse.
            .flag("--supported:import-attributes=false")
            .flag("--source-root=" + bundler.project().app().base());
    configure.accept(single);
    return new Lane(isolation, bundler.open(single));
  }

  private static BundleOptions options() {
    return new BundleOptions(BundleOptions.Target.CLIENT, BundleOptions.Mode.DEVELOPMENT).hmr(true);
  }
}
