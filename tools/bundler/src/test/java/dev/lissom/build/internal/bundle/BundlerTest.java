package dev.lissom.build.internal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.build.internal.bundle.BundleOptions.Format;
import dev.lissom.build.internal.bundle.BundleOptions.Mode;
import dev.lissom.build.internal.bundle.BundleOptions.Target;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundlerTest {
  private static final String APP =
      "<script>import dot from './dot.svg';</script><img src={dot} alt=''><style>img { top: 0 }</style>";

  @TempDir Path folder;

  @Test
  void theBytesDependNeitherOnTheProjectsPlaceNorOnTheCaches() throws Exception {
    Map<String, String> here = release("a", System.getenv());
    Map<String, String> there =
        release("b/deeper", Map.of("LISSOM_CACHE", folder.resolve("a cache").toString()));

    assertThat(there).hasSizeGreaterThan(6).isEqualTo(here);
  }

  @Test
  void aContextFollowsEditsThroughAnError() throws Exception {
    write("A.svelte", "<p>first</p>");
    BundleOptions options = new BundleOptions(Target.CLIENT, Mode.DEVELOPMENT).hmr(true);
    try (Bundler bundler = start();
        BundleContext context = bundler.open(options.entry("a", "./A.svelte"))) {
      assertThat(context.rebuild().text("a.js")).contains("first", "import.meta.hot");

      write("A.svelte", "{#if a}");
      assertThat(context.rebuild().problems().get(0).diagnostic().code())
          .isEqualTo("block_unclosed");

      write("A.svelte", "<p>again</p>");
      Bundle bundle = context.rebuild();
      assertThat(bundle.text("a.js")).contains("again");
      assertThat(bundle.inputs()).containsExactly(folder.toRealPath().resolve("A.svelte"));
    }
  }

  @Test
  void aCheckFindsEveryErrorOfAFileButNoneThatTheBundlerResolves() throws Exception {
    write("A.svelte", "{a.}\n<img src='a'>\n{@const b = 1}");
    write("b.svelte.ts", "enum E { A }\nexport const a = E.A;");
    try (Bundler bundler = start()) {
      Path root = folder.toRealPath();

      assertThat(bundler.check(root.resolve("A.svelte"), BundleOptions.forRelease()))
          .extracting(problem -> problem.diagnostic().code())
          .containsExactly(
              "js_parse_error", "a11y_missing_attribute", "const_tag_invalid_placement");
      assertThat(bundler.check(root.resolve("b.svelte.ts"), BundleOptions.forRelease())).isEmpty();
    }
  }

  @Test
  void whatOnlyLooksLikeAGlobOrAStyleIsLeftAlone() throws Exception {
    write(
        "A.svelte",
        "<script>import './a.js'; const s = `\n<style lang=\"scss\">a { @apply b; }</style>`;</script>{s}");
    write("a.js", "if (window.a) /import.meta.glob(a)/.test(window.b);");
    try (Bundler bundler = start()) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("a", "./A.svelte"));

      assertThat(bundle.problems()).isEmpty();
      assertThat(bundle.text(bundle.entries().get("a").file())).contains("/import.meta.glob(a)/");
    }
  }

  @Test
  void theServerAndTheClientAgreeOnUrls() throws Exception {
    write("App.svelte", APP);
    write("dot.svg", "<svg/>");
    String entry = "export { default } from './App.svelte';";
    try (Bundler bundler = start()) {
      Bundle client =
          bundler.bundle(BundleOptions.forRelease().virtualEntry("pages/App", entry, folder));
      Bundle server =
          bundler.bundle(
              new BundleOptions(Target.SERVER, Mode.PRODUCTION)
                  .format(Format.IIFE)
                  .virtualEntry("server", entry, folder));

      String dot = server.files().firstKey();
      assertThat(server.files()).containsOnlyKeys(dot, "server.js");
      assertThat(server.text("server.js")).contains("\"/" + dot + "\"");
      assertThat(client.text(client.entries().get("pages/App").file()))
          .contains("\"/" + dot + "\"");
    }
  }

  @Test
  void packagesComeFromFurtherFoldersToo() throws Exception {
    write("jars/node_modules/far/index.js", "console.log('far!');");
    BundleOptions options = BundleOptions.forRelease().virtualEntry("a", "import 'far';", folder);
    try (Bundler bundler = start()) {
      assertThat(bundler.bundle(options).missingPackages()).containsExactly("far");

      Bundle bundle = bundler.bundle(options.packageFolder(folder.resolve("jars/node_modules")));
      assertThat(bundle.text(bundle.entries().get("a").file())).contains("far!");
    }
  }

  @Test
  void anEsbuildThatDiesIsAnErrorAndNoHang() throws Exception {
    Set<ProcessHandle> before = Set.copyOf(ProcessHandle.current().children().toList());
    try (Bundler bundler = start()) {
      ProcessHandle esbuild =
          ProcessHandle.current()
              .children()
              .filter(child -> !before.contains(child))
              .findAny()
              .orElseThrow();
      Plugin killer =
          new Plugin() {
            @Override
            public String resolveFilter() {
              return "^";
            }

            @Override
            public Resolved resolve(Import request, Resolver resolver) {
              esbuild.destroyForcibly();
              esbuild.onExit().join();
              return null;
            }
          };

      assertThatThrownBy(
              () -> bundler.bundle(BundleOptions.forRelease().plugin(killer).entry("a", "./a.js")))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("is not running");
    }
  }

  @Test
  void esbuildDoesNotOutliveAKilledJvm() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process jvm =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Idle.class.getName(),
                folder.toString())
            .start();
    try {
      assertThat(jvm.inputReader().readLine()).isEqualTo("ready");
      ProcessHandle esbuild = jvm.children().findAny().orElseThrow();

      jvm.destroyForcibly().waitFor();

      // An orphan that has ended stays listed until it is reaped, but has no command.
      for (int tries = 0; tries < 300 && esbuild.info().command().isPresent(); tries++) {
        Thread.sleep(100);
      }
      assertThat(esbuild.info().command()).isEmpty();
    } finally {
      jvm.destroyForcibly();
    }
  }

  /** Holds a context open, which keeps esbuild from ending with its input. */
  static final class Idle {
    public static void main(String[] args) throws Exception {
      Bundler bundler = Bundler.start(Project.read(Path.of(args[0]), System.getenv()));
      bundler.open(BundleOptions.forRelease()).rebuild();
      System.out.println("ready");
      Thread.sleep(60_000);
    }
  }

  private Map<String, String> release(String name, Map<String, String> variables) throws Exception {
    write(name + "/App.svelte", APP);
    write(name + "/dot.svg", "<svg/>");
    write(name + "/main.js", "import { mount } from 'svelte'; import('./App.svelte').then(mount);");
    try (Bundler bundler = Bundler.start(Project.read(folder.resolve(name), variables))) {
      Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));
      Map<String, String> files = new TreeMap<>();
      bundle.files().keySet().forEach(path -> files.put(path, bundle.text(path)));
      return files;
    }
  }

  private Bundler start() throws Exception {
    return Bundler.start(Project.read(folder, System.getenv()));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
