package dev.lissom.benchmarks;

import dev.lissom.render.Rendered;
import dev.lissom.render.Renderer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * Renders from many threads, each page with props of its own, and fails if a page holds another's
 * or if memory grows. Arguments: FOLDER RENDERS.
 */
public final class RenderSoak {
  private static final int THREADS = 8;
  private static final int STAGES = 10;
  private static final double MEBIBYTE = 1 << 20;

  /** Over the second half of the run, by when the JIT and the engines' heaps have settled. */
  private static final double HEAP_ALLOWANCE = 4;

  private static final double RESIDENT_ALLOWANCE = 32;

  private static final Pattern OWNER = Pattern.compile("owner-\\d+");

  private record Memory(double heap, double resident) {}

  private RenderSoak() {}

  public static void main(String[] args) throws Exception {
    long stageSize = Math.max(1, Long.parseLong(args[1]) / STAGES);
    List<Memory> readings = new ArrayList<>();
    try (Renderer renderer = ProductPage.renderer(Path.of(args[0]))) {
      System.out.printf(
          "| Renders on %s | Live heap, MiB | Resident, MiB |%n", renderer.engineName());
      System.out.println("|---|---|---|");
      long done = 0;
      for (int stage = 0; stage < STAGES; stage++) {
        done += renderPages(renderer, done, done + stageSize);
        Memory memory = memory();
        readings.add(memory);
        System.out.printf(
            Locale.ROOT, "| %,d | %.1f | %.0f |%n", done, memory.heap, memory.resident);
      }
    }
    Memory halfway = readings.get(STAGES / 2 - 1);
    Memory last = readings.get(STAGES - 1);
    if (last.heap > halfway.heap + HEAP_ALLOWANCE
        || last.resident > halfway.resident + RESIDENT_ALLOWANCE) {
      throw new IllegalStateException("Memory grew in the second half of the run.");
    }
    System.out.println("\nMemory stayed flat, and every page held only its own props.");
  }

  private static long renderPages(Renderer renderer, long first, long end) throws Exception {
    AtomicLong next = new AtomicLong(first);
    return ProductPage.onThreads(
        THREADS,
        () -> {
          long count = 0;
          for (long id = next.getAndIncrement(); id < end; id = next.getAndIncrement()) {
            String owner = "owner-" + id;
            check(renderer.render(ProductPage.COMPONENT, ProductPage.props(owner)), owner);
            count++;
          }
          return count;
        });
  }

  /** The owner stands in the title, the heading and each row, and nobody else anywhere. */
  private static void check(Rendered page, String owner) {
    List<String> named =
        OWNER.matcher(page.head() + page.body()).results().map(match -> match.group()).toList();
    if (!named.equals(Collections.nCopies(ProductPage.ROWS + 2, owner))) {
      throw new IllegalStateException("The page of " + owner + " names " + new TreeSet<>(named));
    }
  }

  private static Memory memory() throws IOException {
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmRSS:")) {
        return new Memory(
            heap / MEBIBYTE, Long.parseLong(line.replaceAll("\\D", "")) * 1024 / MEBIBYTE);
      }
    }
    throw new IOException("The soak reads the resident size from Linux's /proc.");
  }
}
