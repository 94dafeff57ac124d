package dev.lissom.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeToolsTest {
  @TempDir private Path home;

  /** A process that unpacks esbuild and runs it. */
  static final class Unpacker {
    public static void main(String[] args) throws IOException {
      System.out.print(version(NativeTools.of(Map.of("LISSOM_CACHE", args[0])).esbuild()));
    }
  }

  @Test
  void unpacksToolsThatRun() throws IOException {
    assertThat(version(tools().esbuild())).isEqualTo(NativeTools.esbuildVersion());
    assertThat(version(tools().pnpm())).isEqualTo(Embedded.version("pnpm"));
  }

  @Test
  void unpacksOnce() throws IOException {
    Path first = Files.setLastModifiedTime(tools().esbuild(), FileTime.fromMillis(0));

    assertThat(tools().esbuild()).isEqualTo(first);
    assertThat(Files.getLastModifiedTime(first).toMillis()).isZero();
  }

  @Test
  void servesProcessesThatStartTogether() throws IOException {
    ProcessBuilder unpacker =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Unpacker.class.getName(),
                tools().cache().toString())
            .redirectErrorStream(true);

    for (Process process : List.of(unpacker.start(), unpacker.start(), unpacker.start())) {
      assertThat(process.getInputStream()).hasContent(NativeTools.esbuildVersion());
    }
    assertThat(tools().cache().toFile().list()).hasSize(1);
  }

  @Test
  void clearsWhatAnInterruptedUnpackLeft() throws IOException {
    Path partial = tools().cache().resolve("partial-1");
    Files.writeString(Files.createDirectories(partial.resolve("contents")).resolve("esbuild"), "h");
    Files.setLastModifiedTime(partial, FileTime.fromMillis(0));

    assertThat(version(tools().esbuild())).isEqualTo(NativeTools.esbuildVersion());
    assertThat(partial).doesNotExist();
  }

  @Test
  void replacesAToolThatWasDeleted() throws IOException {
    Files.delete(tools().esbuild());

    assertThat(tools().esbuild()).isExecutable();
  }

  @Test
  void saysWhatToDoOnAPlatformThatHasNoTools() {
    String arch = System.setProperty("os.arch", "vax");
    try {
      assertThatIOException()
          .isThrownBy(tools()::pnpm)
          .withMessageContainingAll("-vax", "lissom-toolchain", "LISSOM_PNPM");
    } finally {
      System.setProperty("os.arch", arch);
    }
  }

  @Test
  void usesANamedExecutableOrSaysWhyNot() throws IOException {
    Path other = tools().esbuild();

    assertThat(NativeTools.of(Map.of("LISSOM_PNPM", other.toString())).pnpm()).isEqualTo(other);
    assertThatIOException()
        .isThrownBy(tools().withEsbuild(home.resolve("absent"))::esbuild)
        .withMessageContaining("absent is named as esbuild");
  }

  @Test
  void saysHowToMoveACacheThatCannotBeWritten() throws IOException {
    Path file = Files.createFile(home.resolve("a file"));

    assertThatIOException()
        .isThrownBy(tools().withCache(file)::esbuild)
        .withMessageContainingAll("a file", "LISSOM_CACHE");
  }

  private NativeTools tools() {
    return NativeTools.of(Map.of("LISSOM_CACHE", home.resolve("a cache").toString()));
  }

  private static String version(Path tool) throws IOException {
    Process process = new ProcessBuilder(tool.toString(), "--version").start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }
}
