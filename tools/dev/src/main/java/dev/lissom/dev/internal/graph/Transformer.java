package dev.lissom.dev.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns single modules into scripts, several at once. */
final class Transformer implements AutoCloseable {
  /** What became of a module. There is no script after an error. */
  record Outcome(Source source, @Nullable Transformed script, List<Problem> problems) {}

  /** A build that esbuild keeps open, and that is pointed at one module after another. */
  private record Lane(Isolation isolation, BundleContext context) {}

  private final Bundler bundler;
  private final Consumer<BundleOptions> configure;
  private final Resolutions resolutions;
  private final Deque<Lane> idle = new ConcurrentLinkedDeque<>();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(8, Runtime.getRuntime().availableProcessors() + 1),
          task -> {
            Thread thread = new Thread(task, "lissom-transform");
            thread.setDaemon(true);
            return thread;
          });

  Transformer(Bundler bundler, Consumer<BundleOptions> configure) {
    this.bundler = bundler;
    this.configure = configure;
    resolutions = new Resolutions(bundler);
  }

  List<Outcome> transform(Collection<Source> sources) throws IOException {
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
  void forgetResolutions() {
    resolutions.forget();
  }

  /** The lanes end with the bundler's process, and so does the work that is still queued. */
  @Override
  public void close() {
    threads.shutdown();
  }

  private Outcome transform(Source source) throws IOException {
    Lane lane = idle.poll();
    lane = lane != null ? lane : openLane();
    try {
      Imports imports = lane.isolation().begin(source);
      Bundle bundle = lane.context().rebuild();
      return new Outcome(
          source, bundle.failed() ? null : script(source, bundle, imports), bundle.problems());
    } finally {
      idle.push(lane);
    }
  }

  private Lane openLane() {
    Isolation isolation = new Isolation(bundler.project(), resolutions);
    BundleOptions single =
        new BundleOptions(BundleOptions.Target.CLIENT, BundleOptions.Mode.DEVELOPMENT)
            .plugin(isolation)
            .entry(Transformed.NAME, Isolation.ENTRY)
            .hmr(true)
            .maps(BundleOptions.Maps.EXTERNAL)
            // JSON arrives as a script, which `with { type: 'json' }` would refuse.
            .flag("--supported:import-attributes=false")
            .flag("--source-root=" + bundler.project().app().base());
    configure.accept(single);
    return new Lane(isolation, bundler.open(single));
  }

  private static Transformed script(Source source, Bundle bundle, Imports imports) {
    String code = bundle.text(Transformed.SCRIPT);
    String css =
        bundle.files().containsKey(Transformed.STYLES) ? bundle.text(Transformed.STYLES) : "";
    Map<String, byte[]> files = new HashMap<>(bundle.files());
    files.keySet().removeAll(Set.of(Transformed.SCRIPT, Transformed.STYLES));
    return new Transformed(
        code,
        css,
        imports,
        Acceptance.of(source, code, imports),
        files,
        bundle.inputs(),
        listsFolders(source, code));
  }

  private static boolean listsFolders(Source source, String code) {
    Path file = source.file();
    try {
      String text = file == null ? "" : new String(Files.readAllBytes(file), UTF_8);
      return code.contains("__glob(")
          || text.contains("import.meta.glob")
          || text.contains("import.meta.url");
    } catch (IOException e) {
      // It has just gone, and the watcher will say so.
      return false;
    }
  }
}
