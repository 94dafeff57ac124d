package dev.lissom.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/**
 * Works through a folder again and again, from memory to memory, and prints the milliseconds of
 * each timed pass as JSON. {@code rival.cjs} does the same for the other compilers.
 *
 * <p>Arguments: the folder, the seconds of warm-up, the number of timed passes, {@code compile} or
 * {@code floor}, and the number of threads.
 */
public final class WarmPasses {
  private final List<IntSupplier> jobs = new ArrayList<>();
  private final int threads;
  private final ExecutorService pool;

  private WarmPasses(List<Corpus.Input> inputs, boolean isFloor, int threads) {
    for (Corpus.Input input : inputs) {
      int size = isFloor ? input.compile() : 0;
      jobs.add(isFloor ? () -> Floor.imitate(input.source(), size).length() : input::compile);
    }
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    WarmPasses passes =
        new WarmPasses(
            Corpus.read(Path.of(args[0])), args[3].equals("floor"), Integer.parseInt(args[4]));
    try {
      Duration warmUp = Duration.ofSeconds(Long.parseLong(args[1]));
      System.out.println(passes.time(warmUp, Integer.parseInt(args[2])));
    } finally {
      passes.pool.shutdown();
    }
  }

  private List<Double> time(Duration warmUp, int samples)
      throws InterruptedException, ExecutionException {
    long warmUntil = System.nanoTime() + warmUp.toNanos();
    long size = pass();
    List<Double> milliseconds = new ArrayList<>();
    while (milliseconds.size() < samples) {
      long start = System.nanoTime();
      if (pass() != size) {
        throw new IllegalStateException("The output differs between passes");
      }
      if (start - warmUntil >= 0) {
        milliseconds.add((System.nanoTime() - start) / 1e6);
      }
    }
    return milliseconds;
  }

  private long pass() throws InterruptedException, ExecutionException {
    AtomicInteger next = new AtomicInteger();
    Callable<Long> worker =
        () -> {
          long size = 0;
          for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
            size += jobs.get(i).getAsInt();
          }
          return size;
        };
    long size = 0;
    for (Future<Long> part : pool.invokeAll(Collections.nCopies(threads, worker))) {
      size += part.get();
    }
    return size;
  }
}
