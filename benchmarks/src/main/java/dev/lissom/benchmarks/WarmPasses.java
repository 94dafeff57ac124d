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
 * Compiles a folder again and again, from memory to memory, and prints as JSON the milliseconds of
 * each timed pass: on one thread, on two, and of the floor. {@code rival.cjs} does the first for
 * the other compilers.
 *
 * <p>Arguments: the folder, the seconds of warm-up, and the number of timed passes.
 */
public final class WarmPasses {
  private final List<IntSupplier> compilations = new ArrayList<>();
  private final List<IntSupplier> imitations = new ArrayList<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(2);
  private long outputSize;

  private WarmPasses(List<Corpus.Input> inputs) {
    for (Corpus.Input input : inputs) {
      int size = input.compile();
      outputSize += size;
      compilations.add(input::compile);
      imitations.add(() -> Floor.imitate(input.source(), size).length());
    }
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    WarmPasses passes = new WarmPasses(Corpus.read(Path.of(args[0])));
    try {
      passes.run(Duration.ofSeconds(Long.parseLong(args[1])), Integer.parseInt(args[2]));
    } finally {
      passes.pool.shutdown();
    }
  }

  private void run(Duration warmUp, int samples) throws InterruptedException, ExecutionException {
    // One thread, so that the JIT has the other core.
    long start = System.nanoTime();
    while (System.nanoTime() - start < warmUp.toNanos()) {
      time(compilations, 1);
      time(imitations, 1);
    }
    List<Double> one = new ArrayList<>();
    List<Double> two = new ArrayList<>();
    List<Double> floor = new ArrayList<>();
    for (int i = 0; i < samples; i++) {
      one.add(time(compilations, 1));
      two.add(time(compilations, 2));
      floor.add(time(imitations, 1));
    }
    System.out.printf("{\"Lissom\": %s, \"twoThreads\": %s, \"floor\": %s}%n", one, two, floor);
  }

  private double time(List<IntSupplier> jobs, int threads)
      throws InterruptedException, ExecutionException {
    AtomicInteger next = new AtomicInteger();
    Callable<Long> worker =
        () -> {
          long size = 0;
          for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
            size += jobs.get(i).getAsInt();
          }
          return size;
        };
    long start = System.nanoTime();
    long size = 0;
    for (Future<Long> part : pool.invokeAll(Collections.nCopies(threads, worker))) {
      size += part.get();
    }
    if (size != outputSize) {
      throw new IllegalStateException("The output differs between passes");
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
