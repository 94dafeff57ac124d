package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ServerCommandTest extends CommandLineFixture {
  @BeforeEach
  void writeApp() throws IOException {
    write("app/index.html", "<script type=module src=/App.svelte></script>");
    write("app/App.svelte", GOOD);
  }

  @ParameterizedTest
  @CsvSource({
    "dev,There is no index.html",
    "dev nowhere,There is no folder nowhere",
    "dev app --port 65536,--port cannot be '65536'",
    "dev app --port http,--port cannot be 'http'",
    "dev app --proxy /api,Write /PATH=URL",
    "dev app --proxy api=http://localhost:1,Write /PATH=URL",
    "dev app --proxy /api=localhost:1,Write /PATH=URL",
    "preview app,Run 'lissom build'"
  })
  void explainsAWrongCall(String call, String advice) {
    Run run = run(call.split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(advice).hasLineCount(1);
  }

  @Test
  void namesAPortThatIsInUse() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run run = run("dev", "app", "--port", String.valueOf(taken.getLocalPort()));

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("Port " + taken.getLocalPort() + " is in use", "--port");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void leavesNothingRunning(boolean isKilled) throws Exception {
    Process dev = start("-Xshare:auto", "dev", "app", "--port", "0");
    try {
      assertThat(fetch(dev)).contains("/App.svelte?v=0");
      List<ProcessHandle> children = dev.descendants().toList();
      assertThat(children).isNotEmpty();

      if (isKilled) {
        dev.destroyForcibly();
      } else {
        dev.destroy();
      }

      assertThat(dev.waitFor(60, TimeUnit.SECONDS)).isTrue();
      for (ProcessHandle child : children) {
        // A process that has ended has no command, whether or not anything has reaped it.
        for (int tries = 0; tries < 600 && child.info().command().isPresent(); tries++) {
          Thread.sleep(100);
        }
        assertThat(child.info().command()).isEmpty();
      }
    } finally {
      dev.destroyForcibly();
    }
  }

  @Test
  void previewsABuild() throws Exception {
    assertThat(run("build", "app", "--base", "/shop/").status()).isZero();
    Process preview = start("-Xshare:auto", "preview", "app", "--port", "0");
    try {
      assertThat(fetch(preview)).isEqualTo(read("app/dist/index.html"));
    } finally {
      preview.destroyForcibly();
    }
  }

  @Test
  void previewsAStoredBuildAtItsOwnBase() throws Exception {
    writeStored("app", "old");
    writeStored("app-output", "old/dist");
    Process preview = start("-Xshare:auto", "preview", "old", "--port", "0");
    try {
      assertThat(preview.inputReader(UTF_8).readLine()).endsWith("/stored/");
    } finally {
      preview.destroyForcibly();
    }
  }

  @Test
  void otherCommandsLoadNoServer() throws Exception {
    // Help looks at every command.
    Process help = start("-verbose:class", "--help");

    assertThat(new String(help.getInputStream().readAllBytes(), UTF_8))
        .contains("DevCommand")
        .doesNotContain("org.eclipse.jetty", "io.methvin");
  }

  private Process start(String jvmOption, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", jvmOption));
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), Main.class.getName());
    Collections.addAll(command, args);
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  /** The page at the address that the server prints first. */
  private static String fetch(Process server) throws IOException {
    String line = server.inputReader(UTF_8).readLine();
    assertThat(line).contains(" at http://");
    URI address = URI.create(line.substring(line.indexOf("http://")));
    try (InputStream in = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
