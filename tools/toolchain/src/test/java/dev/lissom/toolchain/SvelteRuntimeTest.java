package dev.lissom.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvelteRuntimeTest {
  private static final Pattern PACKAGE_IMPORT =
      Pattern.compile("(?m)^(?:import|export|}).* from '([a-z@][^'/:]*)[^':]*';");

  private static Path modules;

  @BeforeAll
  static void unpack(@TempDir Path cache) throws IOException {
    modules = SvelteRuntime.unpack(cache.resolve("not yet there"));
  }

  @Test
  void reportsTheVersionThatItHolds() {
    assertThat(modules.resolve("svelte/src/version.js"))
        .content()
        .contains("'" + SvelteRuntime.version() + "'");
  }

  @Test
  void hasTheVersionThatConformanceComparesWith() {
    assertThat(Path.of("../../tests/conformance/package.json"))
        .content()
        .contains("\"svelte\": \"" + SvelteRuntime.version() + "\"");
  }

  @Test
  void leavesOutTheCompiler() {
    assertThat(modules.resolve("svelte/src/internal/client/index.js")).exists();
    assertThat(modules.resolve("svelte/src/compiler")).doesNotExist();
    assertThat(modules.resolve("svelte/compiler")).doesNotExist();
  }

  @Test
  void holdsExactlyThePackagesThatItImports() throws IOException {
    List<String> imported;
    try (Stream<Path> files = Files.walk(modules)) {
      imported =
          files
              .filter(file -> file.toString().endsWith(".js"))
              .flatMap(file -> PACKAGE_IMPORT.matcher(contentOf(file.toFile(), UTF_8)).results())
              .map(match -> match.group(1))
              .toList();
    }
    assertThat(modules.toFile().list()).hasSameElementsAs(imported);
  }

  @Test
  void keepsEachLicence() {
    assertThat(modules.toFile().listFiles())
        .isNotEmpty()
        .allSatisfy(
            folder -> assertThat(folder).isDirectoryContaining("regex:(?i).*license(\\.md)?"));
  }

  @Test
  void unpacksOnceWhenManyStartTogether(@TempDir Path cache) throws Exception {
    Callable<Path> unpack = () -> SvelteRuntime.unpack(cache);
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      for (Future<Path> result : pool.invokeAll(Collections.nCopies(4, unpack))) {
        assertThat(result.get().resolve("svelte/package.json")).isNotEmptyFile();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(cache.toFile().list()).containsExactly("svelte-" + SvelteRuntime.version());
  }
}
