package dev.lissom.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.server.ServerBundler;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The page that the rendering benchmarks use. As a program, writes its bundle and props. */
public final class ProductPage {
  static final String COMPONENT = "Products";
  static final int ROWS = 100;

  record Product(long id, String name, BigDecimal price, int stock, List<String> tags) {}

  record Props(String title, List<Product> products) {}

  private ProductPage() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    try (Bundler bundler = Bundler.start(Project.read(Path.of("benchmarks/pages"), Map.of()));
        ServerBundler server = new ServerBundler(bundler, BundleOptions.Mode.PRODUCTION)) {
      ServerBundler.Result result =
          server.bundle(
              Map.of(COMPONENT, Path.of("Products.svelte"), "Direct", Path.of("Direct.svelte")));
      result.bundle().problems().forEach(problem -> System.err.print(problem.render(false)));
      Files.writeString(folder.resolve("server.cjs"), Objects.requireNonNull(result.text()));
    }
    new ObjectMapper().writeValue(folder.resolve("props.json").toFile(), props("Shop"));
  }

  /** Props with the owner in the title and in every row. */
  static Props props(String owner) {
    List<Product> products = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      BigDecimal price = BigDecimal.valueOf(199 + 37L * i, 2);
      products.add(
          new Product(
              i, owner + " nuts & bolts " + i, price, i % 7, List.of("new", "size " + i % 5)));
    }
    return new Props(owner, products);
  }

  static Renderer renderer(Path folder) throws IOException {
    return Renderer.builder(ServerBundle.read(folder.resolve("server.cjs"))).engines(2).build();
  }

  /** Runs work on so many threads at once, and adds up what it returns. */
  static long onThreads(int count, Callable<Long> work) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      long sum = 0;
      for (Future<Long> result : threads.invokeAll(Collections.nCopies(count, work))) {
        sum += result.get();
      }
      return sum;
    } finally {
      threads.shutdown();
    }
  }
}
