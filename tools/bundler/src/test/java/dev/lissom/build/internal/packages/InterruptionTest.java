package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Installs that are stopped midway, or that run at the same time. */
@Tag("slow")
class InterruptionTest extends ProjectFixture {
  /** Another Lissom, in a process of its own. */
  static final class Other {
    public static void main(String[] args) throws Exception {
      new Packages(
              Path.of(args[0]),
              TOOLS,
              System.getenv(),
              Network.standard(false),
              System.out::println)
          .installFor(List.of("ui"));
    }
  }

  @BeforeEach
  void stallDownloads() {
    registry.gate = new CountDownLatch(1);
  }

  @Test
  void twoProcessesInstallOnce() throws Exception {
    Process first = startOther();
    registry.downloading.await();
    Process second = startOther();
    assertThat(second.inputReader(UTF_8).readLine()).startsWith("Waiting for another install");
    registry.gate.countDown();

    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
    assertThat(second.inputReader(UTF_8).lines()).isEmpty();
    assertInstalled("ui", "1.1.0");
    assertThat(registry.requests).doesNotHaveDuplicates();
  }

  @Test
  void twoThreadsInstallOnce() throws Exception {
    FutureTask<Boolean> first = new FutureTask<>(() -> installFor("ui"));
    FutureTask<Boolean> second = new FutureTask<>(() -> installFor("ui"));
    new Thread(first).start();
    registry.downloading.await();
    Thread waiter = new Thread(second);
    waiter.start();
    while (waiter.isAlive() && waiter.getState() != Thread.State.BLOCKED) {
      Thread.sleep(5);
    }
    registry.gate.countDown();

    assertThat(List.of(first.get(), second.get())).containsOnly(true);
    assertThat(notices).hasSize(1);
    assertInstalled("ui", "1.1.0");
  }

  @Test
  void anInterruptedThreadStopsPnpm() throws Exception {
    FutureTask<Boolean> install = new FutureTask<>(() -> installFor("ui"));
    Thread thread = new Thread(install);
    thread.start();
    registry.downloading.await();
    List<ProcessHandle> pnpm = pnpmBelow(ProcessHandle.current());

    thread.interrupt();

    assertThatThrownBy(install::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(pnpm).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertRecovers();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There, Java can only kill outright")
  void aJvmThatIsToldToEndTakesPnpmWithIt() throws Exception {
    json("package-lock.json", "{'lockfileVersion': 3, 'packages': {}}");
    Process other = startOther();
    registry.downloading.await();
    List<ProcessHandle> pnpm = pnpmBelow(other.toHandle());

    other.destroy();
    other.waitFor();

    assertThat(pnpm).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(app.resolve("pnpm-lock.yaml")).doesNotExist();
    assertRecovers();
  }

  @Test
  void theNextInstallStopsWhatAKilledJvmLeftRunning() throws Exception {
    Process other = startOther();
    registry.downloading.await();
    List<ProcessHandle> pnpm = pnpmBelow(other.toHandle());
    while (app.resolve("node_modules/.lissom/running").toFile().length() == 0) {
      Thread.sleep(5);
    }
    other.destroyForcibly().waitFor();
    // The orphan stays stalled at the old gate.
    registry.gate = new CountDownLatch(0);

    assertRecovers();

    // A process that has ended has no command, even if nobody has reaped it.
    assertThat(pnpm).isNotEmpty().allMatch(orphan -> orphan.info().command().isEmpty());
  }

  private void assertRecovers() throws Exception {
    registry.gate.countDown();
    assertThat(installFor("ui")).isTrue();
    assertInstalled("ui", "1.1.0");
    assertInstalled("icons", "1.1.0");
  }

  private static List<ProcessHandle> pnpmBelow(ProcessHandle parent) {
    return parent.children().filter(p -> p.info().command().orElse("").contains("pnpm")).toList();
  }

  private Process startOther() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Other.class.getName(),
            app.toString());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true).start();
  }
}
