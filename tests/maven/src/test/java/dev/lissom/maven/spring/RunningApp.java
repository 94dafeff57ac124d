package dev.lissom.maven.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Spring Boot app in a process of its own, with nothing on its {@code PATH}. */
final class RunningApp implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("(?:Tomcat|Jetty) started on port (\\d+)");
  private static final Duration START_LIMIT = Duration.ofMinutes(5);

  private final Process process;
  private final Path log;
  private final int port;

  /** Gives {@code java} the arguments, and waits until the app listens. */
  RunningApp(Path folder, String... arguments) throws IOException, InterruptedException {
    log = Files.createTempFile(folder, "app", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--server.port=0", "--server.address=127.0.0.1"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", "");
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    port = awaitPort();
  }

  String url(String path) {
    return "http://localhost:" + port + path;
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  @Override
  public void close() {
    process.destroy();
    process
        .onExit()
        .orTimeout(1, TimeUnit.MINUTES)
        .whenComplete((ended, late) -> process.destroyForcibly())
        .join();
  }

  private int awaitPort() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    while (!process.waitFor(100, TimeUnit.MILLISECONDS) && System.nanoTime() < deadline) {
      Matcher started = STARTED.matcher(log());
      if (started.find()) {
        return Integer.parseInt(started.group(1));
      }
    }
    process.destroyForcibly();
    throw new AssertionError("The app did not start:\n" + log());
  }
}
