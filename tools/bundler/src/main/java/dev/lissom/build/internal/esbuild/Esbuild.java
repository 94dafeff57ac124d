package dev.lissom.build.internal.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A running esbuild, which any number of threads and builds may share.
 *
 * <p>The process ends when its input closes or one of its pings cannot be delivered, so it does not
 * outlive a JVM that is killed.
 */
public final class Esbuild implements AutoCloseable {
  private static final int EXIT_SECONDS = 2;

  private final Path binary;
  private final Process process;
  private final OutputStream out;
  private final AtomicInteger nextId = new AtomicInteger();
  private final Map<Integer, CompletableFuture<Fields>> awaited = new ConcurrentHashMap<>();
  private final Map<Integer, BuildContext> contexts = new ConcurrentHashMap<>();

  /** Loading a file is compiling, which more threads than cores would only slow. */
  private final ExecutorService loaders;

  /** Other callbacks may wait for esbuild, which calls back, so their threads are not rationed. */
  private final ExecutorService resolvers = Executors.newCachedThreadPool(new Daemons());

  private volatile @Nullable String stopReason;

  private Esbuild(Path binary, Process process, int threads) {
    this.binary = binary;
    this.process = process;
    out = process.getOutputStream();
    loaders = Executors.newFixedThreadPool(threads, new Daemons());
  }

  /**
   * Starts the process, without waiting for it.
   *
   * @param threads how many modules plugins may load at once
   */
  public static Esbuild start(NativeTools tools, int threads) throws IOException {
    Path binary = tools.esbuild();
    // It insists on being told its own version.
    String version =
        binary.startsWith(tools.cache()) ? NativeTools.esbuildVersion() : versionOf(binary);
    Process process =
        new ProcessBuilder(binary.toString(), "--service=" + version, "--ping")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Esbuild esbuild = new Esbuild(binary, process, threads);
    new Daemons().newThread(esbuild::listen).start();
    return esbuild;
  }

  /** Asks a binary of unknown origin for its version. */
  private static String versionOf(Path binary) throws IOException {
    Process process =
        new ProcessBuilder(binary.toString(), "--version").redirectErrorStream(true).start();
    try (InputStream in = process.getInputStream()) {
      process.getOutputStream().close();
      String version =
          process.waitFor(30, TimeUnit.SECONDS) ? new String(in.readNBytes(20), UTF_8).trim() : "";
      if (!version.matches("0\\.\\d+\\.\\d+")) {
        throw new IOException(binary + " is not esbuild: it does not answer --version as one");
      }
      return version;
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Prepares a build that can be run again and again; esbuild keeps what it has parsed. */
  public BuildContext open(BuildRequest request) throws IOException {
    BuildContext context = new BuildContext(this, nextId.getAndIncrement(), request.plugins());
    contexts.put(context.key, context);
    try {
      context.create(request);
    } catch (IOException e) {
      forget(context);
      throw e;
    }
    return context;
  }

  /** Converts one text, with no plugins and no look at any file. */
  public Transformed transform(String source, List<String> flags) throws IOException {
    List<String> quiet = new ArrayList<>(flags);
    quiet.add("--log-level=silent");
    Fields reply =
        request(
            Fields.command("transform")
                .with("flags", quiet)
                .with("inputFS", false)
                .with("input", source.getBytes(UTF_8)));
    return new Transformed(
        reply.text("code"), reply.text("map"), Message.all(reply.list("errors"), List.of()));
  }

  /** What {@link #transform} gives. The map is empty unless a flag asks for it. */
  public record Transformed(String code, String map, List<Message> errors) {}

  @Override
  public void close() {
    stop("it was closed");
    try {
      // With a context open it would not end in peace, but print that it is stuck.
      if (contexts.isEmpty()) {
        out.close();
        process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
      }
    } catch (IOException e) {
      // The pipe is broken, so the process has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
  }

  void forget(BuildContext context) {
    contexts.remove(context.key);
  }

  Fields request(Fields body) throws IOException {
    int id = nextId.getAndIncrement();
    CompletableFuture<Fields> future = new CompletableFuture<>();
    awaited.put(id, future);
    try {
      send(new Packet(id, /* isRequest= */ true, body));
      Fields reply = future.get();
      if (reply.has("error")) {
        throw new IOException("esbuild refused a request: " + reply.text("error"));
      }
      return reply;
    } catch (ExecutionException e) {
      throw stopped();
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      awaited.remove(id);
    }
  }

  private void send(Packet packet) throws IOException {
    byte[] frame = packet.encode();
    try {
      synchronized (out) {
        out.write(frame);
        out.flush();
      }
    } catch (IOException e) {
      stop("it has ended");
    }
    if (stopReason != null) {
      throw stopped();
    }
  }

  private void listen() {
    try (InputStream in = process.getInputStream()) {
      // The first frame repeats the version.
      Packet.readFrame(in);
      while (true) {
        receive(Packet.decode(Packet.readFrame(in)));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      stop(String.valueOf(e.getMessage()));
    }
  }

  /** Never writes: with both pipes full, neither side would read. */
  private void receive(Packet packet) {
    if (packet.isRequest()) {
      Fields body = packet.body();
      boolean loadsFile =
          body.text("command").equals("on-load") && body.text("namespace").equals(Plugin.FILE);
      (loadsFile ? loaders : resolvers).execute(() -> answer(packet));
    } else {
      CompletableFuture<Fields> future = awaited.get(packet.id());
      if (future != null) {
        future.complete(packet.body());
      }
    }
  }

  private void answer(Packet request) {
    BuildContext context = contexts.get(request.body().number("key"));
    try {
      Fields reply = context == null ? new Fields() : context.answer(request.body());
      send(new Packet(request.id(), /* isRequest= */ false, reply));
    } catch (IOException | RuntimeException | Error e) {
      // Left unanswered, esbuild would wait for ever.
      stop(e.toString());
    }
  }

  private synchronized void stop(String reason) {
    if (stopReason == null) {
      stopReason = reason;
      loaders.shutdown();
      resolvers.shutdown();
      for (CompletableFuture<Fields> future : awaited.values()) {
        future.completeExceptionally(stopped());
      }
    }
  }

  private IOException stopped() {
    return new IOException("esbuild (" + binary + ") is not running: " + stopReason);
  }

  private static IOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("The wait for esbuild was interrupted");
  }

  private static final class Daemons implements ThreadFactory {
    @Override
    public Thread newThread(Runnable task) {
      Thread thread = new Thread(task, "lissom-esbuild");
      thread.setDaemon(true);
      return thread;
    }
  }
}
