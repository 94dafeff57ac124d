package dev.lissom.render;

import static dev.lissom.render.Bundles.failureOf;
import static dev.lissom.render.Bundles.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lissom.render.RenderException.Reason;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class PoolTest {
  private static ServerBundle bundle;

  @BeforeAll
  static void build(@TempDir Path folder) throws Exception {
    bundle =
        new Bundles(folder)
            .async()
            .component("Fine", "<p>fine</p>")
            .component(
                "Endless",
                """
                <script>
                  let { how } = $props();
                  if (how === 'loop') (() => { while (true) try { Math.sqrt(2); } catch { continue; } })();
                  if (how === 'hoard') for (const all = []; ; ) all.push(new Array(1e7).fill(0.5));
                  const spin = () => Promise.resolve().then(() => void spin());
                  await new Promise((resolve) => {
                    if (how === 'jobs') spin();
                    if (how === 'interval') setInterval(() => {}, 1);
                    if (how === 'timer') setTimeout(resolve, 1e9);
                  });
                </script>
                """)
            .component("Logs", "<script>console.log('here');</script><p>logged</p>")
            .component(
                "Echo",
                """
                <script>
                  import { getContext, hydratable } from 'svelte';
                  let { id } = $props();
                  const user = getContext('user');
                  setTimeout(() => console.error('a timer outlived its render'), 1e4);
                  await new Promise((resolve) => setTimeout(resolve, id % 2));
                  const kept = hydratable('id', () => id);
                  if (id % 10 === 0) throw new Error('failed ' + id);
                </script>
                <p>{id} {user} {kept}</p>
                """)
            .bundle();
  }

  @ParameterizedTest
  @ValueSource(strings = {"loop", "jobs", "interval", "timer", "nothing"})
  void aRenderThatNeverEndsCostsOneEngine(String how) {
    // A cold engine on a busy machine must fit into the limit too.
    try (Renderer renderer = single().timeLimit(Duration.ofSeconds(2)).build()) {
      RenderException failure = failureOf(() -> renderer.render("Endless", Map.of("how", how)));

      assertThat(failure.reason()).isEqualTo(Reason.TIMED_OUT);
      assertThat(failure.file()).isEqualTo("src/Endless.svelte");
      if (how.equals("loop") && !Bundles.ON_V8) {
        // GraalJS has no place for a stop between two turns, but always one for the call around it.
        assertThat(failure.line()).isEqualTo(3);
      }
      assertRecovered(renderer, 1);
    }
  }

  @Test
  void aScriptThatFillsV8sHeapCostsOneEngine() {
    assumeTrue(Bundles.ON_V8, "GraalJS has no heap of its own");
    try (Renderer renderer = single().timeLimit(Duration.ofMinutes(2)).build()) {
      RenderException failure = failureOf(() -> renderer.render("Endless", Map.of("how", "hoard")));

      assertThat(failure).hasMessageContaining("out of memory");
      assertThat(failure.reason()).isEqualTo(Reason.ENGINE_FAILED);
      assertRecovered(renderer, 1);
    }
  }

  @Test
  void anExhaustedPoolRefusesAndRecovers() throws Exception {
    Gate gate = new Gate();
    List<String> heard = new CopyOnWriteArrayList<>();
    try (Renderer renderer =
        single()
            .console(gate.console)
            .listener((name, time, e) -> heard.add(name + " " + (e == null ? "ok" : e.reason())))
            .build()) {
      Future<Rendered> held = inThread(() -> renderer.render("Logs", null));
      gate.reached.await();

      assertThat(renderer.busyEngines()).isEqualTo(1);
      assertThat(failureOf(() -> renderer.render("Fine", null)).reason()).isEqualTo(Reason.BUSY);
      gate.open.countDown();

      assertThat(html(held.get())).isEqualTo("<p>logged</p>");
      assertRecovered(renderer, 0);
      assertThat(heard).containsExactly("Fine BUSY", "Logs ok", "Fine ok");
    }
  }

  @Test
  void aRenderUnderWayKeepsItsBundleAndAWaitingOneGetsTheNew(@TempDir Path folder)
      throws Exception {
    ServerBundle next = new Bundles(folder).component("Fine", "<p>new</p>").bundle();
    Gate gate = new Gate();
    try (Renderer renderer =
        single().waitLimit(Duration.ofMinutes(2)).console(gate.console).build()) {
      Future<Rendered> held = inThread(() -> renderer.render("Logs", null));
      gate.reached.await();
      Future<Rendered> waiting = inThread(() -> renderer.render("Fine", null));
      await(() -> renderer.waitingRenders() == 1);

      renderer.replace(next);
      gate.open.countDown();

      assertThat(html(held.get())).isEqualTo("<p>logged</p>");
      assertThat(html(waiting.get())).isEqualTo("<p>new</p>");
    }
  }

  @Test
  void anInterruptEndsTheWaitForATimer() throws Exception {
    try (Renderer renderer = single().timeLimit(Duration.ofMinutes(2)).build()) {
      CompletableFuture<Reason> reason = new CompletableFuture<>();
      Thread thread =
          new Thread(
              () ->
                  reason.complete(
                      failureOf(() -> renderer.render("Endless", Map.of("how", "timer")))
                          .reason()));
      thread.start();
      await(() -> thread.getState() == Thread.State.TIMED_WAITING);

      thread.interrupt();

      assertThat(reason.get()).isEqualTo(Reason.INTERRUPTED);
      assertRecovered(renderer, 1);
    }
  }

  @Test
  void closingLetsARenderFinishAndRefusesTheNext() throws Exception {
    Gate gate = new Gate();
    Renderer renderer = single().console(gate.console).build();
    Future<Rendered> held = inThread(() -> renderer.render("Logs", null));
    gate.reached.await();
    Thread closer = new Thread(renderer::close);
    closer.start();
    await(() -> closer.getState() == Thread.State.WAITING);

    assertThatThrownBy(() -> renderer.render("Fine", null)).hasMessage("The renderer is closed.");
    gate.open.countDown();

    assertThat(html(held.get())).isEqualTo("<p>logged</p>");
    closer.join();
    renderer.close();
  }

  /** The soak of {@code benchmarks/render}, in small. */
  @Test
  void concurrentRendersSeeOnlyTheirOwnValues() throws Exception {
    List<String> logged = new CopyOnWriteArrayList<>();
    AtomicInteger ids = new AtomicInteger();
    try (Renderer renderer =
        Renderer.builder(bundle)
            .engines(3)
            .waitLimit(Duration.ofMinutes(2))
            .console(new Console(logged::add))
            .build()) {
      List<Future<?>> users = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        users.add(
            inThread(
                () -> {
                  for (int id = ids.incrementAndGet(); id <= 1000; id = ids.incrementAndGet()) {
                    assertEchoed(renderer, id);
                  }
                  return null;
                }));
      }
      for (Future<?> user : users) {
        user.get();
      }
      assertThat(logged).isEmpty();
      assertRecovered(renderer, 0);
    }
  }

  private static void assertEchoed(Renderer renderer, int id) {
    RenderRequest request =
        RenderRequest.of("Echo").withProps(Map.of("id", id)).withContext("user", "u" + id);
    if (id % 10 == 0) {
      assertThat(failureOf(() -> renderer.render(request)))
          .hasMessageContaining("failed " + id + " ");
      return;
    }
    Rendered page = renderer.render(request);
    assertThat(html(page)).isEqualTo("<p>" + id + " u" + id + " " + id + "</p>");
    assertThat(page.head()).containsOnlyOnce("[\"id\",").contains("[\"id\"," + id + "]");
  }

  private static Renderer.Builder single() {
    return Renderer.builder(bundle).engines(1).waitLimit(Duration.ZERO);
  }

  private static void assertRecovered(Renderer renderer, long replaced) {
    assertThat(html(renderer.render("Fine", null))).isEqualTo("<p>fine</p>");
    assertThat(renderer.replacedEngines()).isEqualTo(replaced);
    assertThat(renderer.busyEngines()).isZero();
  }

  private static <T> Future<T> inThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  /** Holds a render at its first log line, so that no test depends on timing. */
  private static final class Gate {
    final CountDownLatch reached = new CountDownLatch(1);
    final CountDownLatch open = new CountDownLatch(1);
    final Console console = new Console(line -> hold());

    private void hold() {
      reached.countDown();
      try {
        open.await();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
