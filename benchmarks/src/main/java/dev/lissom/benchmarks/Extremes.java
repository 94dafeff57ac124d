package dev.lissom.benchmarks;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Lissom;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Times one compilation, with no warm-up, of inputs that are very deep or wide, or with the
 * argument {@code long}, very long.
 */
public final class Extremes {
  private static final int DEPTH = 200_000;
  private static final int SIZE = 16 << 20;

  private static final List<Shape> DEEP_AND_WIDE =
      List.of(
          new Shape("nested elements", DEPTH, "«<div>»«</div>»"),
          new Shape("nested blocks", DEPTH, "«{#if a}»«{/if}»"),
          new Shape("nested brackets", DEPTH, "<script>«(»a«)»</script>"),
          new Shape("nested typed calls", DEPTH, "<script lang=ts>«f<T>(a ? (»a«) : b)»</script>"),
          new Shape("nested rules", DEPTH, "<style>«a{»«}»</style>"),
          new Shape("nested selectors", DEPTH, "<style>«:is(»a«)»{}</style>"),
          Shapes.BOUND_INPUTS,
          Shapes.ELEMENTS_AND_RULES);

  private static final List<Shape> LONG =
      List.of(
          filling("paragraphs", "", "<p class=note>Some words, and then {more} of them.</p>\n", ""),
          filling("statements", "<script>", "rows.push({ id: 1, name: 'one' });\n", "</script>"),
          filling("rules", "<p></p><style>", "p { color: red; margin: 0 auto }\n", "</style>"));

  private Extremes() {}

  private static Shape filling(String name, String before, String item, String after) {
    return new Shape(name, SIZE / item.length() + 1, before + "«" + item + "»" + after);
  }

  public static void main(String[] args) {
    System.out.println("| Input | MiB | Outcome | ms | CPU, ms |\n|---|--:|---|--:|--:|");
    for (Shape shape : List.of(args).contains("long") ? LONG : DEEP_AND_WIDE) {
      String source = shape.source(shape.size());
      Duration cpu = cpu();
      long start = System.nanoTime();
      String outcome = outcome(source);
      System.out.printf(
          Locale.ROOT,
          "| %,d %s | %.1f | %s | %d | %d |%n",
          shape.size(),
          shape.name(),
          source.length() / (double) (1 << 20),
          outcome,
          (System.nanoTime() - start) / 1_000_000,
          cpu().minus(cpu).toMillis());
    }
  }

  private static String outcome(String source) {
    try {
      Lissom.compile(source, CompileOptions.defaults());
      return "compiles";
    } catch (CompileException e) {
      return "`" + e.diagnostic().code() + "`";
    } catch (OutOfMemoryError e) {
      return "out of memory";
    }
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
