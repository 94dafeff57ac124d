package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Node runs each app twice, from its sources and from its bundle. */
class ExecutionOrderTest {
  private static final int APPS = 24;
  private static final int MODULES = 14;

  /** Loads an entry point, and then each lazy module as it becomes known. */
  private static final String RUNNER =
      """
      import { pathToFileURL } from 'node:url';
      for (const entry of JSON.parse(process.argv[2])) {
        Object.assign(globalThis, { log: [], later: [] });
        await import(pathToFileURL(entry));
        while (later.length > 0) log.push(Object.keys(await later.pop()()).join('+'));
        console.log(log.join(' '));
      }
      """;

  @TempDir Path folder;

  @Test
  void modulesRunInTheOrderOfTheirSources() throws Exception {
    List<String> sources = new ArrayList<>();
    List<String> bundles = new ArrayList<>();
    try (Bundler bundler = start()) {
      for (int seed = 0; seed < APPS; seed++) {
        Random random = new Random(seed);
        for (int module = 0; module < MODULES; module++) {
          write(seed + "/m" + module + ".js", module(module, random));
        }
        BundleOptions options = BundleOptions.forRelease().minify(seed % 4 != 0);
        for (int entry = 0; entry <= seed % 3; entry++) {
          options.entry("m" + entry, "./" + seed + "/m" + entry + ".js");
        }
        sources.add(seed + "/m0.js");
        bundles.add(written(bundler.bundle(options), seed + "/out/", "m0"));
      }
    }

    assertThat(run(bundles)).hasSize(APPS).isEqualTo(run(sources));
  }

  @Test
  void anEntryPointMayAwaitItsLazyModules() throws Exception {
    write("setup.js", "log.push('setup');");
    write("shared.js", "log.push('shared');");
    write("lazy.js", "import './shared.js'; log.push('lazy');");
    write("main.js", "import './setup.js'; import './shared.js'; await import('./lazy.js');");

    try (Bundler bundler = start()) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));

      assertThat(run(List.of(written(bundle, "out/", "main"))))
          .containsExactly("setup shared lazy");
    }
  }

  @Test
  void modulesThatCannotNoticeTheirOrderStayInTheirChunks() throws Exception {
    write("first.js", "export const first = () => log.push('first');");
    write("shared.js", "log.push('shared');");
    write("lazy.js", "import './shared.js';");
    write(
        "main.js",
        "import { first } from './first.js'; import './shared.js'; first(); import('./lazy.js');");

    try (Bundler bundler = start()) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));

      assertThat(bundle.text(bundle.entries().get("main").file())).contains("first");
    }
  }

  @Test
  void aNamespaceObjectIsNoReasonForMoreChunks() throws Exception {
    write("setup.js", "log.push('setup');");
    write("inner.js", "log.push('inner');");
    write("outer.js", "import './inner.js'; export const n = log.push('outer');");
    write("lazy.js", "import './outer.js';");
    write(
        "main.js",
        "import './setup.js'; import * as all from './outer.js'; later.push(() => import('./lazy.js'), () => all);");

    try (Bundler bundler = start()) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));

      assertThat(bundle.entries().get("main").imports()).hasSize(1);
      assertThat(run(List.of(written(bundle, "out/", "main"))))
          .containsExactly("setup inner outer n ");
    }
  }

  /** It imports only modules with higher numbers, and a third of all do nothing as they load. */
  private static String module(int number, Random random) {
    StringBuilder code = new StringBuilder();
    List<String> uses = new ArrayList<>();
    for (int i = 0; i < 4 && number < MODULES - 1; i++) {
      int other = number + 1 + random.nextInt(MODULES - number - 1);
      if (random.nextInt(4) == 0) {
        code.append("later.push(() => import('./m%d.js'));\n".formatted(other));
      } else if (number < 4 || random.nextBoolean()) {
        code.append("import { name as n%d } from './m%d.js';\n".formatted(i, other));
        uses.add("n" + i + "()");
      }
    }
    code.append(
        "export const name = () => [%s].length + 'm%d';\n"
            .formatted(String.join(", ", uses), number));
    code.append(random.nextBoolean() ? "export default 1;\n" : "");
    return code.append(random.nextInt(3) == 0 ? "" : "log.push(name());\n").toString();
  }

  private Bundler start() throws Exception {
    write("package.json", "{\"type\": \"module\"}");
    write("runner.js", RUNNER);
    return Bundler.start(Project.read(folder, System.getenv()));
  }

  /** Returns the path of the entry point's script. */
  private String written(Bundle bundle, String prefix, String entry) throws IOException {
    assertThat(bundle.problems()).isEmpty();
    for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
      write(prefix + file.getKey(), bundle.text(file.getKey()));
    }
    return prefix + bundle.entries().get(entry).file();
  }

  private List<String> run(List<String> entries) throws Exception {
    Process node =
        new ProcessBuilder("node", "runner.js", JsonText.of(entries))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
