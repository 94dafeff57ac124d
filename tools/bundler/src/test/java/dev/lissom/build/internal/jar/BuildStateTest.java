package dev.lissom.build.internal.jar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.pages.PagesApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildStateTest {
  @TempDir Path module;

  private final Map<String, String> variables = new HashMap<>();
  private List<String> settings = List.of();

  @BeforeEach
  void build() throws Exception {
    write("src/pages/A.svelte", "A");
    write("shared/a.md", "A");
    write("node_modules/kit/index.js", "1");
    write("target/classes/manifest.json", "{}");
    Path root = module.toRealPath();
    state()
        .remember(
            Set.of(root.resolve("shared/a.md"), root.resolve("node_modules/kit/index.js")),
            List.of(root.resolve("target/classes/manifest.json")));
    assertThat(state().isCurrent()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/pages/A.svelte",
        "src/public/new.txt",
        "shared/a.md",
        "shared/new.md",
        "node_modules/kit/index.js",
        "lissom.json",
        "postcss.config.js",
        "pnpm-lock.yaml",
        "target/classes/manifest.json",
        "target/lissom/build-state.json"
      })
  void aChangeCallsForABuild(String path) throws Exception {
    write(path, "{ }");
    assertThat(state().isCurrent()).isFalse();
  }

  @Test
  void soDoesAnotherSetting() throws Exception {
    settings = List.of("maps");
    assertThat(state().isCurrent()).isFalse();
  }

  @Test
  void ofVariablesOnlyThoseThatPagesCanReadCount() throws Exception {
    variables.put("BUILD_NUMBER", "2");
    assertThat(state().isCurrent()).isTrue();
    variables.put("VITE_API", "/v2");
    assertThat(state().isCurrent()).isFalse();
  }

  private BuildState state() throws Exception {
    return new BuildState(
        module.resolve("target/lissom"),
        PagesApp.projectIn(module.resolve("src"), Invocation.quiet(variables)),
        settings);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(module.resolve(path).getParent());
    Files.writeString(module.resolve(path), text);
  }
}
