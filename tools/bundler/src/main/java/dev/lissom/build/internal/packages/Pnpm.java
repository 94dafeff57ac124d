package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs pnpm in a project, and sees to it that no run outlives the work or the JVM. */
final class Pnpm implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 5;

  private final Path executable;
  private final Path root;
  private final Map<String, String> variables;
  private final Path log;
  private final Path running;
  private final Thread onExit = new Thread(this::abandon, "lissom-stop-pnpm");
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Process process;
  private boolean isExiting;

  /** The caller holds the project's lock. */
  Pnpm(Path executable, Path root, Map<String, String> variables)
      throws IOException, InterruptedException {
    this.executable = executable;
    this.root = root;
    this.variables = variables;
    InstallState state = new InstallState(root);
    log = state.file("pnpm.log");
    running = state.file("running");
    stopOrphan();
    Files.deleteIfExists(running);
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException e) {
      throw new InterruptedException("The JVM is exiting");
    }
  }

  void run(Path folder, List<String> arguments)
      throws IOException, InterruptedException, PackageException {
    List<String> command = new ArrayList<>();
    command.add(executable.toString());
    command.add("--reporter=append-only");
    command.addAll(arguments);
    // A clone may have put a link there.
    Files.deleteIfExists(log);
    // A file, since a thread that reads a pipe cannot be interrupted.
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    // Git would take settings, which can name programs, from a repository among the project's
    // files.
    builder.environment().put("GIT_CEILING_DIRECTORIES", String.valueOf(folder.getParent()));
    Process started = start(builder);
    try {
      started.getOutputStream().close();
      Files.writeString(running, identity(started.toHandle()));
      int status = started.waitFor();
      checkNotExiting();
      if (status != 0) {
        throw PnpmFailure.explain(new String(Files.readAllBytes(log), UTF_8), status, root);
      }
    } finally {
      stop(started.toHandle());
      Files.deleteIfExists(running);
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException ignored) {
      // The hook is running, and was waiting for this.
    }
  }

  private synchronized Process start(ProcessBuilder builder)
      throws InterruptedException, PackageException {
    checkNotExiting();
    try {
      process = builder.start();
      return process;
    } catch (IOException e) {
      throw PnpmFailure.unavailable(
          e, "Set LISSOM_PNPM to a pnpm that runs on this machine.", root);
    }
  }

  private synchronized void checkNotExiting() throws InterruptedException {
    if (isExiting) {
      throw new InterruptedException("The JVM is exiting");
    }
  }

  /** Stops pnpm, and gives the installing thread a moment to tidy up. */
  private void abandon() {
    synchronized (this) {
      isExiting = true;
      if (process != null) {
        stop(process.toHandle());
      }
    }
    try {
      boolean unused = closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A JVM that is killed outright runs no hook, so its pnpm may still be writing here. */
  private void stopOrphan() throws IOException {
    if (Files.exists(running)) {
      String noted = new String(Files.readAllBytes(running), UTF_8);
      if (noted.matches("\\d{1,18} \\S+")) {
        ProcessHandle.of(Long.parseLong(noted.substring(0, noted.indexOf(' '))))
            .filter(orphan -> identity(orphan).equals(noted))
            .filter(orphan -> isPnpm(orphan.info().command().orElse("")))
            .ifPresent(Pnpm::stop);
      }
    }
  }

  private boolean isPnpm(String command) {
    return new File(command).getName().equals(executable.toFile().getName());
  }

  /** Process ids are used again; an id and a starting time are not. */
  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }

  private static void stop(ProcessHandle process) {
    if (process.isAlive()) {
      List<ProcessHandle> helpers = process.descendants().toList();
      process.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
      process.onExit().completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
  }
}
