package dev.lissom.benchmarks;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileOptions.Generate;
import dev.lissom.compiler.Lissom;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/**
 * Prints what each shape costs, and how many times more that is than at a tenth of its size.
 * Arguments, if any, are parts of the names of the shapes to run.
 */
public final class Growth {
  private static final int SAMPLES = 5;

  /** Sampling stops after this long, so that a shape that grows badly does not hold up the rest. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private record Cost(double milliseconds, double mebibytes) {}

  private Growth() {}

  public static void main(String[] args) {
    System.out.println(
        "| Shape | Size | Client, ms | × | MiB | × | Server, ms | × | MiB | × |\n"
            + "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (Shape shape : Shapes.ALL) {
      if (args.length == 0 || List.of(args).stream().anyMatch(shape.name()::contains)) {
        System.out.printf(
            Locale.ROOT,
            "| %s | %,d | %s | %s |%n",
            shape.name(),
            shape.size(),
            cells(shape, Generate.CLIENT),
            cells(shape, Generate.SERVER));
      }
    }
  }

  private static String cells(Shape shape, Generate generate) {
    CompileOptions options =
        CompileOptions.builder().generate(generate).experimentalAsync(true).build();
    // The large one goes first, to warm the code up for both.
    Cost large = leastCost(shape.source(shape.size()), options);
    Cost small = leastCost(shape.source(shape.size() / 10), options);
    return String.format(
        Locale.ROOT,
        "%.0f | %.0f | %.0f | %.0f",
        large.milliseconds(),
        large.milliseconds() / small.milliseconds(),
        large.mebibytes(),
        large.mebibytes() / small.mebibytes());
  }

  /**
   * Memory is the growth of the heap, since a deep input allocates on a second thread. A sample
   * during which the collector ran says nothing about it.
   */
  private static Cost leastCost(String source, CompileOptions options) {
    long nanos = Long.MAX_VALUE;
    double bytes = Double.NaN;
    long giveUp = System.nanoTime() + PATIENCE_NANOS;
    System.gc();
    for (int i = 0; i < SAMPLES && System.nanoTime() - giveUp < 0; i++) {
      long collections = collections();
      long free = Runtime.getRuntime().freeMemory();
      long start = System.nanoTime();
      Lissom.compile(source, options);
      nanos = Math.min(nanos, System.nanoTime() - start);
      long allocated = free - Runtime.getRuntime().freeMemory();
      if (collections() == collections) {
        bytes = (double) allocated;
      }
    }
    return new Cost(nanos / 1e6, bytes / (1 << 20));
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }
}
