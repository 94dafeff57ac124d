package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * When {@code ./lissom} builds. Maven and Java are stand-ins here; {@code ./test} uses real ones.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class LauncherTest {
  private record Outcome(int status, String out, String err) {}

  @TempDir private Path home;
  private Path checkout;
  private Path launcher;
  private Path source;

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = home.resolve("a checkout");
    for (String file :
        List.of(
            "pom.xml",
            "compiler/pom.xml",
            "compiler/src/main/a",
            "runtime/render/pom.xml",
            "runtime/render/src/main/a",
            "tools/cli/pom.xml",
            "tools/toolchain/package.json",
            "runtime/engine/package.json",
            "runtime/engine-v8/icu/a",
            "tools/toolchain/src/assembly/a")) {
      write(checkout.resolve(file), "");
    }
    source = write(checkout.resolve("tools/cli/src/main/Main.java"), "fine");
    launcher = checkout.resolve("lissom");
    Files.copy(Path.of("../../lissom"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    write(
        checkout.resolve("tools/cli/src/launcher/start.sh"),
        Files.readString(Path.of("src/launcher/start.sh")));

    tool("java", "printf '[%s]' \"${@: -2}\"");
    tool("npm", "");
    tool(
        "mvn",
        """
        echo chatter; echo build >> builds; sleep 0.2
        grep -qs broken tools/cli/src/main/Main.java && exit 1
        mkdir -p tools/cli/target; touch tools/cli/target/{lissom-cli,library}.jar
        printf %s "$PWD/tools/cli/target/library.jar" > tools/cli/target/classpath.txt
        """);
  }

  @Test
  void buildsOnceAndKeepsItsChatterOffStandardOutput() throws Exception {
    assertThat(finish(start(launcher)))
        .isEqualTo(new Outcome(0, "[check][a file]", "lissom: building\nchatter\n"));
    assertThat(finish(start(launcher))).isEqualTo(new Outcome(0, "[check][a file]", ""));
  }

  @Test
  void buildsAgainAfterAnEditAndAfterADeletion() throws Exception {
    finish(start(launcher));
    write(source, "edited");
    finish(start(launcher));
    Files.delete(source);
    finish(start(launcher));

    assertThat(checkout.resolve("builds")).content().hasLineCount(3);
  }

  @Test
  void followsAChainOfLinks() throws Exception {
    Files.createSymbolicLink(home.resolve("bin/near"), Path.of("../a checkout/lissom"));
    Path far = Files.createSymbolicLink(home.resolve("far"), home.resolve("bin/near"));

    assertThat(finish(start(far)).out()).isEqualTo("[check][a file]");
  }

  @Test
  void twoThatStartTogetherShareOneBuild() throws Exception {
    for (Process process : List.of(start(launcher), start(launcher))) {
      assertThat(finish(process).status()).isZero();
    }
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);
  }

  @Test
  void takesOverTheLockOfABuildThatDied() throws Exception {
    Process dead = start(home.resolve("bin/npm"));
    finish(dead);
    Path lock = Files.createDirectory(checkout.resolve(".launcher")).resolve("lock");
    Files.createSymbolicLink(lock, Path.of(Long.toString(dead.pid())));

    assertThat(finish(start(launcher)).status()).isZero();
  }

  @Test
  void runsNoStaleCodeAfterAFailedBuild() throws Exception {
    finish(start(launcher));
    write(source, "broken");

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(finish(start(launcher)))
          .isEqualTo(new Outcome(2, "", "lissom: building\nchatter\nlissom: the build failed\n"));
    }
  }

  private Process start(Path command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command.toString(), "check", "a file");
    builder.environment().put("JAVA_HOME", home.toString());
    builder
        .environment()
        .put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return builder.directory(home.toFile()).start();
  }

  private static Outcome finish(Process process) throws IOException, InterruptedException {
    return new Outcome(
        process.waitFor(),
        new String(process.getInputStream().readAllBytes(), UTF_8),
        new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  private void tool(String name, String script) throws IOException {
    Path file = write(home.resolve("bin").resolve(name), "#!/usr/bin/env bash\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
