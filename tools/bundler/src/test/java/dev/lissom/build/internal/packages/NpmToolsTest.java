package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The packages that Lissom itself runs. */
class NpmToolsTest extends ProjectFixture {
  @Test
  void prefersTheProjectsOwnAndInstallsIt() throws Exception {
    assertThat(tools().find("ui", "2.0.0")).isEqualTo(app.resolve("node_modules/ui").toRealPath());
    assertInstalled("ui", "1.1.0");
    assertThat(tools().own("icons")).isNull();
  }

  @Test
  void cachesAPinnedOneThatTheProjectHasNoSayIn() throws Exception {
    try (Registry theirs = Registry.plain()) {
      theirs.publish("ui", "2.0.0");
      write(".npmrc", "registry=" + theirs.url());
      write("pnpm-workspace.yaml", "overrides: {icons: 2.0.0}");

      Path folder = tools().cached("ui", "2.0.0");

      assertThat(folder.resolve("index.js")).content().contains("ui@2.0.0");
      assertThat(folder.resolveSibling("icons/index.js")).content().contains("icons@1.1.0");
      assertThat(theirs.requests).isEmpty();

      environment.put("LISSOM_PNPM", home.resolve("no pnpm").toString());
      assertThat(tools().cached("ui", "2.0.0")).isEqualTo(folder);
      assertThat(notices).containsExactly("Installing ui 2.0.0 into Lissom's cache");
    }
  }

  @Test
  void explainsWhatIsMissingAndLeavesNothingHalfMade() throws Exception {
    network = Network.standard(true);
    assertThatThrownBy(() -> tools().find("dates", "1.0.0"))
        .hasMessageContainingAll("Lissom needs dates@1.0.0", "without --offline");
    assertThatThrownBy(() -> tools().cached("dates", "file:../dates"))
        .hasMessageContaining("exact version");

    network = Network.standard(false);
    assertThat(tools().find("dates", "1.0.0").resolve("index.js")).exists();
  }

  /** The cache lies in the project, as it does on some CI servers. */
  private NpmTools tools() throws IOException {
    environment.putIfAbsent("LISSOM_PNPM", TOOLS.pnpm().toString());
    NativeTools tools = TOOLS.withPnpm(TOOLS.pnpm()).withCache(app.resolve(".cache"));
    return new NpmTools(new Packages(app, tools, environment, network, notices::add));
  }
}
