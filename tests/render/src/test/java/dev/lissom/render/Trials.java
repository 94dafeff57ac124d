package dev.lissom.render;

import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.options.V8RuntimeOptions;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The programs that {@link OwnJvmTest} runs. Each takes a bundle, its name, and scripts. */
public final class Trials {
  static final String RECURSE = "(function again() { again(); })()";

  private Trials() {}

  public static void main(String[] args) throws Exception {
    Path bundle = Path.of(args[0]);
    switch (args[1]) {
      case "scripts" -> scripts(bundle, List.of(args).subList(2, args.length));
      case "old thread" -> onThread(bundle, Executors.newSingleThreadExecutor());
      case "small stack" ->
          onThread(
              bundle, Executors.newSingleThreadExecutor(t -> new Thread(null, t, "", 200_000)));
      case "virtual thread" ->
          onThread(
              bundle,
              (ExecutorService)
                  Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
      case "used stack" -> onUsedStack(bundle);
      case "own Javet" -> besideOwnJavet(bundle);
      case "class loaders" -> inClassLoaders(bundle);
      case "exit" -> exitWhileRunning(bundle);
      default -> throw new IllegalArgumentException(args[1]);
    }
  }

  public static void scripts(Path bundle, List<String> scripts) throws Exception {
    try (Renderer renderer = builder(bundle).build()) {
      System.out.println(renderer.engineName());
      scripts.forEach(script -> System.out.println(outcome(renderer, script)));
    }
  }

  private static void onThread(Path bundle, ExecutorService thread) throws Exception {
    // The thread exists before V8 does.
    thread.submit(() -> {}).get();
    try (Renderer renderer = builder(bundle).build()) {
      for (String script : List.of(RECURSE, "6 * 7")) {
        Future<String> outcome = thread.submit(() -> outcome(renderer, script));
        System.out.println(outcome.get());
      }
      // The kernel shows these only on a processor that has them.
      System.out.println(
          "keys: "
              + Files.readAllLines(Path.of("/proc/self/smaps")).stream()
                  .filter(line -> line.matches("ProtectionKey:\\s+[1-9].*"))
                  .count());
    } finally {
      thread.shutdown();
    }
  }

  private static void onUsedStack(Path bundle) throws Exception {
    try (Renderer renderer = builder(bundle).build()) {
      outcome(renderer, RECURSE);
      int[] deepest = {0};
      try {
        descend(Integer.MAX_VALUE, deepest, () -> {});
      } catch (StackOverflowError expected) {
        // About a tenth of the stack is left.
        descend(deepest[0] * 9 / 10, deepest, () -> System.out.println(outcome(renderer, RECURSE)));
      }
    }
  }

  private static void descend(int levels, int[] deepest, Runnable atBottom) {
    deepest[0]++;
    if (levels == 0) {
      atBottom.run();
    } else {
      descend(levels - 1, deepest, atBottom);
    }
  }

  /** The app's flags are sealed, and would end the process: no locale data, and a huge stack. */
  private static void besideOwnJavet(Path bundle) throws Exception {
    V8RuntimeOptions.V8_FLAGS.setIcuDataFile("absent").setCustomFlags("--stack-size=900000");
    try (V8Runtime own = V8Host.getV8I18nInstance().createV8Runtime()) {
      scripts(bundle, List.of(RECURSE, "(1234.5).toLocaleString('de')"));
      System.out.println(own.getExecutor("1 + 1").executeInteger());
    }
  }

  private static void inClassLoaders(Path bundle) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    for (int i = 0; i < 3; i++) {
      try (URLClassLoader app =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
        app.loadClass(Trials.class.getName())
            .getMethod("scripts", Path.class, List.class)
            .invoke(null, bundle, List.of("" + i));
      }
      System.gc();
    }
    System.out.println(
        "libraries: "
            + Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("libjavet") && line.contains("r-x"))
                .count());
  }

  private static void exitWhileRunning(Path bundle) throws Exception {
    CountDownLatch running = new CountDownLatch(2);
    Renderer renderer =
        builder(bundle).engines(2).console(new Console(line -> running.countDown())).build();
    String busy = "console.log(); for (;;) new Function('return [' + Math.random() + ']')()";
    for (int i = 0; i < 2; i++) {
      new Thread(() -> outcome(renderer, busy)).start();
    }
    running.await();
    System.exit(0);
  }

  private static Renderer.Builder builder(Path bundle) throws Exception {
    return Renderer.builder(ServerBundle.read(bundle)).engines(1).timeLimit(Duration.ofMinutes(2));
  }

  private static String outcome(Renderer renderer, String script) {
    try {
      return renderer
          .render("Evaluate", Map.of("script", script))
          .body()
          .replaceAll("<!--.*?-->", "");
    } catch (RenderException e) {
      return e.reason() + " " + e.getMessage().replaceAll("^\\S+ | \\(while .*", "");
    }
  }
}
