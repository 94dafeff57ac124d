package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bundle installs what it needs by itself. */
class BundlingTest extends ProjectFixture {
  @Test
  void installsAMissingPackageOnce() throws Exception {
    write("main.js", "import ui from 'ui'; console.log(ui);");

    assertThat(script(bundle())).contains("ui@1.1.0");
    assertThat(script(bundle())).contains("ui@1.1.0");
    assertThat(notices).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"export default 'old';", "export const noDefault = 1;", "not a script"})
  void replacesAnOldVersionWhetherOrNotItBundles(String old) throws Exception {
    write("main.js", "import ui from 'ui'; console.log(ui);");
    json("node_modules/ui/package.json", "{'name': 'ui', 'version': '0.1.0', 'type': 'module'}");
    write("node_modules/ui/index.js", old);

    assertThat(script(bundle())).contains("ui@1.1.0");
  }

  @Test
  void installsNothingForAnAppThatImportsNoPackage() throws Exception {
    write("main.js", "import { tick } from 'svelte'; tick();");

    assertThat(bundle().problems()).isEmpty();
    assertThat(app.resolve("node_modules")).doesNotExist();
  }

  @Test
  void reportsAFailedInstallAsItsOneProblem() throws Exception {
    write("main.js", "import 'ui';");
    network = Network.standard(true);

    assertThat(bundle().problems())
        .extracting(problem -> problem.diagnostic().code())
        .containsExactly("package_install_failed");
  }

  private Bundle bundle() throws Exception {
    try (Bundler bundler = Bundler.start(Project.read(app, environment), TOOLS, 1)) {
      bundler.installWith(network, notices::add);
      return bundler.bundle(BundleOptions.forRelease().entry("main", "./main.js"));
    }
  }

  private static String script(Bundle bundle) {
    assertThat(bundle.problems()).isEmpty();
    return bundle.text(bundle.entries().get("main").file());
  }
}
