package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that changed with Vite 8, which is the only one that parity runs. */
class ViteVersionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"^5.4.0, function 1 1", "^8.0.0, object 1 0"})
  void anAppGetsTheRulesOfItsOwnVite(String range, String printed) throws Exception {
    write("package.json", "{\"type\":\"module\",\"devDependencies\":{\"vite\":\"" + range + "\"}}");
    write("old.cjs", "exports.__esModule = true; exports.default = () => {}; exports.n = 1;");
    write("a.txt", "");
    write(
        "main.js",
        """
        import old, { n } from './old.cjs';
        console.log([typeof old, n, Object.keys(import.meta.glob('./*.(txt|md)')).length].join(' '));
        """);
    try (Bundler bundler = Bundler.start(Project.read(folder, System.getenv()))) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));
      write("out.js", bundle.text(bundle.entries().get("main").file()));
    }

    Process node = new ProcessBuilder("node", folder.resolve("out.js").toString()).start();

    assertThat(new String(node.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(printed);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
