package dev.lissom.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.maven.harness.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesIT {
  private static final String MANIFEST = "{\"dependencies\": {\"greeting\": \"^1.0.0\"}}";
  private static final String PAGE =
      "<script>import greeting from 'greeting';</script><p>{greeting}</p>";

  private Sandbox sandbox;
  private MockRegistry registry;

  @BeforeEach
  void start(@TempDir Path scratch) throws IOException {
    sandbox = new Sandbox(Path.of("src/it"), scratch);
    registry = new MockRegistry();
    registry.serve(sandbox);
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  @Test
  void installsThroughMavensProxyAndNeverOffline() throws IOException {
    // Maven itself needs nothing more from the network after this.
    sandbox.build("plain", "compile");
    sandbox.write("plain/package.json", MANIFEST);
    sandbox.write("plain/src/main/svelte/pages/Home.svelte", PAGE);
    sandbox.setProxies(
        "<proxy><id>office</id><host>127.0.0.1</host><port>%d</port><username>build</username><password>p@ss word</password></proxy>"
            .formatted(registry.port()));

    assertThat(sandbox.failToBuild("plain", "--offline", "compile"))
        .contains("greeting")
        .containsIgnoringCase("offline");
    assertThat(registry.callers).isEmpty();

    assertThat(sandbox.build("plain", "compile"))
        .contains("Installing packages")
        .doesNotContain("p%40ss", "p@ss");
    assertThat(registry.callers).isNotEmpty().containsOnly("build:p@ss word");

    registry.callers.clear();
    FileTrees.delete(sandbox.path("plain/node_modules"));
    FileTrees.delete(sandbox.path("plain/target"));
    sandbox.build("plain", "--offline", "compile");
    assertThat(sandbox.read("plain/target/classes/lissom/server.cjs")).contains("Hello from npm");
    assertThat(registry.callers).isEmpty();
  }

  @Test
  void parallelModulesShareOneInstallAndAnEmptyCache() throws IOException {
    List<String> modules = List.of("plain", "second", "third");
    sandbox.setVariable("LISSOM_CACHE", sandbox.path("../tools").normalize());
    sandbox.write("package.json", MANIFEST);
    for (String module : modules) {
      sandbox.write(module + "/src/main/svelte/pages/Greeting.svelte", PAGE);
    }

    assertThat(sandbox.build(".", "--threads=3", "compile"))
        .containsOnlyOnce("Installing packages")
        .doesNotContain("[WARNING]");
    for (String module : modules) {
      assertThat(sandbox.read(module + "/target/classes/lissom/server.cjs"))
          .contains("Hello from npm")
          .containsOnlyOnce(" module</h1>")
          .contains("The " + module + " module");
    }
  }
}
