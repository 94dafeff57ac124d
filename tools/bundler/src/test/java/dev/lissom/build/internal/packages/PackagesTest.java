package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When packages are installed, and which versions. */
@Tag("slow")
class PackagesTest extends ProjectFixture {
  @Test
  void installsWhatIsListedOnceAndLocksIt() throws Exception {
    json("package.json", "{'dependencies': {'ui': '^1.0.0'}, 'devDependencies': {'dates': '1'}}");
    environment.putAll(Map.of("NODE_ENV", "production", "CI", "true"));

    assertThat(installFor("ui/button.css?url")).isTrue();

    assertInstalled("ui", "1.1.0");
    assertInstalled("icons", "1.1.0");
    assertInstalled("dates", "1.0.0");
    assertThat(notices).containsExactly("Installing packages, since ui is missing");
    assertThat(app.resolve("pnpm-lock.yaml")).content().contains("ui@1.1.0").doesNotContain("127.");
    assertUpToDate("ui", "dates", "icons");
  }

  @Test
  void writesNothingUnlessAListedPackageIsImported() throws Exception {
    list("'ui': '1', 'svelte': '5', 'vite': '8'");

    assertUpToDate("svelte", "svelte/store", "./ui", "$lib/ui", "node:fs", "uix", "@/ui", "../..");
    assertThat(app.toFile().list()).containsExactly("package.json");
  }

  @Test
  void followsAChangedRangeEvenOnACiServer() throws Exception {
    environment.put("CI", "true");
    installFor("ui");
    list("'ui': '^1.1.0', 'dates': '1'");
    assertUpToDate("ui");

    list("'ui': '^2.0.0'");
    assertThat(installFor("ui")).isTrue();
    assertInstalled("ui", "2.0.0");
  }

  @Test
  void leavesUnchangedPackagesUntouched() throws Exception {
    installFor("ui");
    write("node_modules/ui/witness", "");
    list("'ui': '^1.0.0', 'dates': '1'");

    assertThat(installFor("ui", "dates")).isTrue();
    assertThat(app.resolve("node_modules/ui/witness")).exists();
  }

  @Test
  void followsAPnpmLockfileThatChanged() throws Exception {
    list("'ui': '^1.0.0', 'icons': '1.0.0'");
    installFor("ui");
    String older = Files.readString(app.resolve("pnpm-lock.yaml"));
    list("'ui': '^1.0.0', 'icons': '1.1.0'");
    delete("pnpm-lock.yaml");
    installFor("icons");
    assertInstalled("icons", "1.1.0");

    list("'ui': '^1.0.0', 'icons': '1.0.0'");
    write("pnpm-lock.yaml", older);
    assertThat(installFor("ui")).isTrue();
    assertInstalled("icons", "1.0.0");
  }

  @Test
  void restoresAPackageThatWasDeleted() throws Exception {
    installFor("ui");
    delete("node_modules/ui/package.json");

    assertThat(installFor("ui")).isTrue();
    assertThat(app.resolve("node_modules/ui/package.json")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.2.3",
        "^1.0.0",
        "~1.2",
        "1.x",
        ">=1 <2",
        "^0.9 || ^1.2",
        "1.0.0 - 1.5.0",
        "*",
        "",
        "next",
        "npm:other@^1",
        "workspace:*",
        "file:../ui",
        "=1.2.3",
        ">= 1.2.0"
      })
  void usesAnotherInstallersFolderAsItIs(String range) throws Exception {
    list("'ui': '" + range + "'");
    json("node_modules/ui/package.json", "{'name': 'ui', 'version': '1.2.3'}");

    assertUpToDate("ui");
    assertThat(app.resolve("node_modules").toFile().list()).containsExactly("ui");
  }

  @Test
  void findsPackagesInAFolderAbove() throws Exception {
    json("../node_modules/ui/package.json", "{'name': 'ui', 'version': '1.2.3'}");

    assertUpToDate("ui");
  }

  @Test
  void keepsTheVersionsOfAnNpmLockfileAndFollowsIt() throws Exception {
    lockWithNpm("1.0.0");
    String lockfile = Files.readString(app.resolve("package-lock.json"));

    installFor("ui");

    assertInstalled("ui", "1.0.0");
    assertInstalled("icons", "1.0.0");
    assertThat(app.resolve("package-lock.json")).hasContent(lockfile);
    assertThat(app.resolve("pnpm-lock.yaml")).doesNotExist();
    assertUpToDate("ui");

    lockWithNpm("1.1.0");
    assertThat(installFor("ui")).isTrue();
    assertInstalled("ui", "1.0.0");
    assertInstalled("icons", "1.1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'name': 'shop',"})
  void keepsTwoLockedVersionsOfOnePackageApart(String name) throws Exception {
    String listed = "'dependencies': {'ui': '^1.0.0', 'icons': '^1.0.0'}";
    json("package.json", "{" + name + listed + "}");
    json(
        "package-lock.json",
        """
        {'lockfileVersion': 3, 'packages': {
          '': {%s},
          'node_modules/icons': {'version': '1.0.0'},
          'node_modules/ui': {'version': '1.0.0', 'dependencies': {'icons': '^1.0.0'}},
          'node_modules/ui/node_modules/icons': {'version': '1.1.0'}}}
        """
            .formatted(listed));

    installFor("ui");

    assertInstalled("icons", "1.0.0");
    assertThat(app.resolve("node_modules/ui/node_modules/icons/index.js"))
        .content()
        .contains("1.1.0");

    packages().add(List.of("icons@2"), false);
    assertInstalled("icons", "2.0.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'overrides': {'icons': '2.0.0'}",
        "'overrides': {'ui': {'icons': '2.0.0'}}",
        "'overrides': {'icons': '$icons'}, 'devDependencies': {'icons': '2'}",
        "'resolutions': {'**/ui/icons': '2.0.0'}",
        "'pnpm': {'overrides': {'ui>icons': '2.0.0'}}"
      })
  void honoursEachInstallersOverrides(String fields) throws Exception {
    json("package.json", "{'dependencies': {'ui': '^1.0.0'}, " + fields + "}");

    installFor("ui");

    assertInstalled("icons", "2.0.0");
    assertThat(app.resolve("node_modules/ui/node_modules/icons")).doesNotExist();
  }

  @Test
  void keepsTheLayoutThatTheUsersPnpmMade() throws Exception {
    write("pnpm-workspace.yaml", "nodeLinker: isolated\n");
    installFor("ui");
    delete("pnpm-workspace.yaml");
    delete("node_modules/.lissom");
    assertUpToDate("ui");

    packages().add(List.of("dates"), false);

    assertInstalled("dates", "1.0.0");
    assertThat(app.resolve("node_modules/icons")).doesNotExist();
  }

  @Test
  void keepsALockedVersionThatIsBrandNew() throws Exception {
    registry.publishedAt = "2999-01-01T00:00:00Z";
    lockWithNpm("1.0.0");

    installFor("ui");

    assertInstalled("icons", "1.0.0");
    assertThat(app.toFile().list())
        .containsOnly("package.json", "package-lock.json", "node_modules");
  }

  @Test
  void keepsTheVersionsOfAYarnLockfile() throws Exception {
    write(
        "yarn.lock",
        """
        # yarn lockfile v1

        icons@^1.0.0:
          version "1.0.0"

        ui@^1.0.0:
          version "1.0.0"
          dependencies:
            icons "^1.0.0"
        """);
    json("node_modules/ui/package.json", "{'name': 'ui', 'version': '1.1.0'}");

    assertThat(installFor("ui")).isTrue();
    assertInstalled("ui", "1.0.0");
    assertInstalled("icons", "1.0.0");
  }

  @Test
  void installsFromALockfileWithNoNetwork() throws Exception {
    lockWithNpm("1.0.0");
    installFor("ui");
    delete("node_modules");
    registry.requests.clear();
    network = Network.standard(true);

    installFor("ui");

    assertInstalled("icons", "1.0.0");
    assertThat(registry.requests).isEmpty();
  }

  @Test
  void finishesAnInstallThatWasCutOffWhileLinking() throws Exception {
    installFor("ui");
    delete("node_modules/icons/index.js");
    write("node_modules/.lissom/linking", "");

    assertThat(installFor("ui")).isTrue();
    assertInstalled("icons", "1.1.0");
    assertUpToDate("ui");
  }

  @Test
  void trustsNpmToHaveFinishedIt() throws Exception {
    write("node_modules/.lissom/linking", "");
    Files.setLastModifiedTime(app.resolve("node_modules/.lissom/linking"), FileTime.fromMillis(0));
    json("node_modules/ui/package.json", "{'name': 'ui', 'version': '1.0.0'}");
    write("node_modules/.package-lock.json", "{}");

    assertUpToDate("ui");
  }

  @Test
  void runsNoScriptAndFetchesNoOtherTool() throws Exception {
    String script = "echo ran > '" + home.resolve("ran") + "'";
    registry.publish("ui", "1.5.0", Map.of("scripts", Map.of("postinstall", script)));
    json(
        "package.json",
        """
        {'dependencies': {'ui': '1.5.0'}, 'packageManager': 'yarn@4.0.0',
         'engines': {'node': '>=99'}, 'scripts': {'preinstall': 'exit 1', 'prepare': 'exit 1'}}
        """);
    write("pnpm-workspace.yaml", "ignoreScripts: false\nallowBuilds:\n  ui: true\n");
    write(".pnpmfile.cjs", "throw new Error();");

    installFor("ui");

    assertInstalled("ui", "1.5.0");
    assertThat(home.resolve("ran")).doesNotExist();
    assertThat(registry.requests).allMatch(path -> path.startsWith("ui"));
  }

  @Test
  void explainsABrokenManifestAndAnUnknownVersion() throws Exception {
    write("package.json", "{\n\"dependencies\": {,}}");
    assertFails("ui", "package.json", "line 2");

    list("'ui': '7'");
    assertFails("ui", "ui@7", "name and version");
  }

  @Test
  void addsToAnAppThatHasNoManifest() throws Exception {
    delete("package.json");
    write("index.html", "");
    json("../package.json", "{}");

    assertThat(packages().add(List.of("ui@^1"), false)).containsOnlyKeys("ui");
    assertThat(packages().add(List.of("dates"), true)).isEqualTo(Map.of("dates", "^1.0.0"));

    assertInstalled("ui", "1.1.0");
    assertThat(app.resolve("package.json"))
        .content()
        .containsSubsequence("devDependencies", "dates");
    assertThat(app.resolve("../package.json")).hasContent("{}");
    assertUpToDate("ui", "dates");
  }

  @Test
  void addsBesideAnNpmLockfileAndSaysSo() throws Exception {
    lockWithNpm("1.0.0");

    packages().add(List.of("dates"), false);

    assertInstalled("dates", "1.0.0");
    assertInstalled("icons", "1.0.0");
    assertThat(notices).last().asString().contains("package-lock.json is unchanged");
    assertUpToDate("ui", "dates");
  }

  @Test
  void changesNothingWhenAddingFails() throws Exception {
    String before = Files.readString(app.resolve("package.json"));

    for (String request : List.of("absent", "--global")) {
      assertThatThrownBy(() -> packages().add(List.of("dates", request), false))
          .hasMessageContaining(request);
    }
    assertThat(app.resolve("package.json")).hasContent(before);
  }

  private void lockWithNpm(String icons) throws IOException {
    json(
        "package-lock.json",
        """
        {'lockfileVersion': 3, 'packages': {
          '': {'dependencies': {'ui': '^1.0.0'}},
          'node_modules/ui': {'version': '1.0.0', 'dependencies': {'icons': '^1.0.0'}},
          'node_modules/icons': {'version': '%s'}}}
        """
            .formatted(icons));
  }
}
