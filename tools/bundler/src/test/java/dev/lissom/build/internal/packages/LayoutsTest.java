package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patches, workspaces, copied folders, and projects made for another pnpm. */
@Tag("slow")
class LayoutsTest extends ProjectFixture {
  private static final String PATCH =
      """
      diff --git a/FILE b/FILE
      --- a/FILE
      +++ b/FILE
      @@ -1 +1 @@
      -export default 'ui@1.1.0';
      \\ No newline at end of file
      +export default 'patched';
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'pnpm': {'patchedDependencies': {'ui@1.1.0': 'patches/ui+1.1.0.patch'}}",
        "'patchedDependencies': {'ui@1.1.0': 'patches/ui+1.1.0.patch'}",
        "'resolutions': {'ui@npm:^1.0.0': 'patch:ui@npm%3A1.1.0#~/patches/ui+1.1.0.patch'}",
        "'scripts': {'postinstall': 'patch-package'}"
      })
  void appliesEachInstallersPatchAndFollowsAnEdit(String fields) throws Exception {
    json("package.json", "{'dependencies': {'ui': '^1.0.0'}, " + fields + "}");
    String patch =
        PATCH.replace("FILE", fields.contains("scripts") ? "node_modules/ui/index.js" : "index.js");
    write("patches/ui+1.1.0.patch", patch);

    installFor("ui");
    assertThat(app.resolve("node_modules/ui/index.js")).content().contains("patched");
    assertUpToDate("ui");

    write("patches/ui+1.1.0.patch", patch.replace("patched", "mended"));
    installFor("ui");
    assertThat(app.resolve("node_modules/ui/index.js")).content().contains("mended");
  }

  @Test
  void stopsAtAPatchThatDoesNotFitEveryTime() throws Exception {
    write("pnpm-workspace.yaml", "patchedDependencies: {ui: ui.patch}");
    write("ui.patch", PATCH.replace("FILE", "index.js").replace("1.1.0", "0.0.1"));

    assertFails("ui", "Make the patch again");
    assertFails("ui", "Make the patch again");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'engines': {'pnpm': '^8'},"})
  void installsAWorkspaceOfNpm(String engines) throws Exception {
    json(
        "../package.json",
        "{" + engines + "'workspaces': ['my *', 'libs/*'], 'dependencies': {'icons': '2'}}");
    json("../libs/dates/package.json", "{'name': 'dates', 'dependencies': {'ui': '1.0.0'}}");
    write("../libs/dates/index.js", "sibling");
    json("package.json", "{" + engines + "'dependencies': {'dates': '*', 'icons': '1.0.0'}}");

    installFor("dates");

    assertThat(Survey.locate(app, "dates").toRealPath())
        .isEqualTo(app.resolve("../libs/dates").toRealPath());
    assertThat(registry.requests).noneMatch(path -> path.startsWith("dates"));
    assertInstalled("icons", "1.0.0");
    assertUpToDate("dates", "icons", "ui");

    assertThat(packages().add(List.of("ui@2"), false)).containsOnlyKeys("ui");
    assertThat(Survey.locate(app, "ui").resolve("index.js")).content().contains("2.0.0");
  }

  @Test
  void readsTheCatalogOfAPnpmWorkspace() throws Exception {
    write("../pnpm-workspace.yaml", "packages: ['my*']\ncatalog:\n  ui: 2\n");
    list("'ui': 'catalog:'");
    installFor("ui");
    assertInstalled("ui", "2.0.0");

    write("../pnpm-workspace.yaml", "packages: ['my*']\ncatalog:\n  ui: 1.0\n");
    installFor("ui");
    assertInstalled("ui", "1.0.0");
  }

  @Test
  void passesOverWhatTheProjectAsksOfItsTools() throws Exception {
    json(
        "package.json",
        """
        {'engines': {'node': '<3', 'pnpm': '^8'}, 'packageManager': 'pnpm@8.0.0',
         'devEngines': {'runtime': {'name': 'node', 'version': '3', 'onFail': 'error'}},
         'dependencies': {'lib': 'file:../lib'}}
        """);
    json("../lib/package.json", "{'name': 'lib', 'version': '1.0.0'}");

    packages().add(List.of("ui"), false);

    assertInstalled("ui", "2.0.0");
    assertThat(app.resolve("node_modules/lib/package.json")).exists();
    assertThat(PackageJson.read(app).ranges("engines")).containsEntry("pnpm", "^8");
    assertThat(app.resolve("pnpm-lock.yaml")).content().contains("ui@2.0.0", "file:../lib");
  }

  @Test
  void copiesAFolderAndATarballAgainWhenTheyChange() throws Exception {
    json(
        "package.json",
        """
        {'dependencies': {'lib': 'file:../lib', 'dates': 'file:dates.tgz', 'ui': '1'},
         'overrides': {'icons': 'file:../lib'}}
        """);
    json("../lib/package.json", "{'name': 'lib', 'version': '1.0.0'}");
    Files.write(app.resolve("dates.tgz"), registry.tarball("dates", "1.0.0"));
    installFor("lib");
    assertUpToDate("lib", "dates");

    write("../lib/new.js", "");
    installFor("lib");
    assertThat(app.resolve("node_modules/lib/new.js")).exists();

    registry.publish("dates", "1.0.0", Map.of("description", "packed again"));
    Files.write(app.resolve("dates.tgz"), registry.tarball("dates", "1.0.0"));
    installFor("dates");
    assertThat(app.resolve("node_modules/dates/package.json")).content().contains("packed again");

    String hash = Tarball.integrity(registry.tarball("ui", "1.1.0"));
    String lockfile = Files.readString(app.resolve("pnpm-lock.yaml"));
    write("pnpm-lock.yaml", lockfile.replace(hash, Tarball.integrity(new byte[0])));
    assertFails("ui", "INTEGRITY");
  }
}
