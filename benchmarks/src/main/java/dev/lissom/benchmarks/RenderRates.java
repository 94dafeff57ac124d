package dev.lissom.benchmarks;

import dev.lissom.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints renders a second, on one thread and on two. Arguments: FOLDER WARM_UP SAMPLES. */
public final class RenderRates {
  private static final double SAMPLE_SECONDS = 2;
  private static final ProductPage.Props PROPS = ProductPage.props("Shop");

  private RenderRates() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    try (Renderer renderer = ProductPage.renderer(folder)) {
      String body = renderer.render(ProductPage.COMPONENT, PROPS).body();
      if (!body.equals(Files.readString(folder.resolve("body.html")))) {
        throw new IllegalStateException("The page differs from Node's.");
      }
      rate(renderer, 2, Double.parseDouble(args[1]));
      List<Double> one = new ArrayList<>();
      List<Double> two = new ArrayList<>();
      for (int i = 0; i < Integer.parseInt(args[2]); i++) {
        one.add(rate(renderer, 1, SAMPLE_SECONDS));
        two.add(rate(renderer, 2, SAMPLE_SECONDS));
      }
      System.out.printf(
          "{\"name\":\"%s\",\"one\":%s,\"two\":%s}%n", renderer.engineName(), one, two);
    }
  }

  private static double rate(Renderer renderer, int threads, double seconds) throws Exception {
    long start = System.nanoTime();
    long renders =
        ProductPage.onThreads(
            threads,
            () -> {
              long count = 0;
              do {
                renderer.render(ProductPage.COMPONENT, PROPS);
                count++;
              } while (System.nanoTime() - start < seconds * 1e9);
              return count;
            });
    return renders * 1e9 / (System.nanoTime() - start);
  }
}
