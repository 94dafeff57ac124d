package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.packages.BunBinary.Need;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each installer's lockfile decides the versions and the hashes, and is left as it is. */
@Tag("slow")
class PinsTest extends ProjectFixture {
  private static final String LISTED = "'ui': '^1.0.0', 'icons': '^1.0.0', 'old': 'npm:ui@^1.0.0'";

  /** In each, the app has icons 1.1.0 and its ui has 1.0.0. HASH is that of ui. */
  private static final Map<String, String> LOCKFILES =
      Map.of(
          "package-lock.json 3",
          """
          {"lockfileVersion": 3, "packages": {
            "": {"dependencies": {"ui": "^1.0.0", "icons": "^1.0.0", "old": "npm:ui@^1.0.0"}},
            "node_modules/icons": {"version": "1.1.0"},
            "node_modules/old": {"name": "ui", "version": "1.0.0", "integrity": "HASH"},
            "node_modules/ui": {"version": "1.0.0", "integrity": "HASH", "dependencies": {"icons": "^1.0.0"}},
            "node_modules/ui/node_modules/icons": {"version": "1.0.0"}}}
          """,
          "npm-shrinkwrap.json 1",
          """
          {"lockfileVersion": 1, "dependencies": {
            "icons": {"version": "1.1.0"},
            "old": {"version": "npm:ui@1.0.0", "integrity": "HASH"},
            "ui": {"version": "1.0.0", "integrity": "HASH", "requires": {"icons": "^1.0.0"},
                   "dependencies": {"icons": {"version": "1.0.0"}}}}}
          """,
          "yarn.lock 1",
          """
          # yarn lockfile v1

          icons@^1.0.0:
            version "1.1.0"

          icons@1.x:
            version "1.0.0"

          "old@npm:ui@^1.0.0", ui@^1.0.0:
            version "1.0.0"
            integrity HASH
            dependencies:
              icons "1.x"
          """,
          "yarn.lock 4",
          """
          __metadata: {version: 8}
          "icons@npm:^1.0.0": {version: 1.1.0, resolution: "icons@npm:1.1.0"}
          "icons@npm:1.x": {version: 1.0.0, resolution: "icons@npm:1.0.0"}
          "old@npm:ui@^1.0.0, ui@npm:^1.0.0":
            {version: 1.0.0, resolution: "ui@npm:1.0.0", dependencies: {icons: "npm:1.x"}}
          """,
          "bun.lock 1",
          """
          {"lockfileVersion": 1,
           "workspaces": {"": {"dependencies": {"ui": "^1.0.0", "icons": "^1.0.0", "old": "npm:ui@^1.0.0",},},},
           "packages": {
             "icons": ["icons@1.1.0", "", {}, ""],
             "old": ["ui@1.0.0", "", {}, "HASH"],
             "ui": ["ui@1.0.0", "", {"dependencies": {"icons": "^1.0.0"}}, "HASH"],
             "ui/icons": ["icons@1.0.0", "", {}, ""],}}
          """,
          "pnpm-lock.yaml 6",
          """
          lockfileVersion: '6.0'
          dependencies:
            icons: {specifier: ^1.0.0, version: 1.1.0}
            old: {specifier: 'npm:ui@^1.0.0', version: /ui@1.0.0(icons@1.0.0)}
            ui: {specifier: ^1.0.0, version: 1.0.0(icons@1.0.0)}
          packages:
            /icons@1.0.0: {}
            /icons@1.1.0: {}
            /ui@1.0.0(icons@1.0.0): {resolution: {integrity: HASH}, dependencies: {icons: 1.0.0}}
          """,
          "pnpm-lock.yaml 5",
          """
          lockfileVersion: 5.4
          specifiers: {icons: ^1.0.0, old: 'npm:ui@^1.0.0', ui: ^1.0.0}
          dependencies: {icons: 1.1.0, old: /ui/1.0.0_icons@1.0.0, ui: 1.0.0_icons@1.0.0}
          packages:
            /icons/1.0.0: {}
            /icons/1.1.0: {}
            /ui/1.0.0_icons@1.0.0: {resolution: {integrity: HASH}, dependencies: {icons: 1.0.0}}
          """);

  static Set<String> kinds() {
    return new TreeSet<>(LOCKFILES.keySet());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void follows(String kind) throws Exception {
    write(".npmrc", "frozen-lockfile=true");
    if (LOCKFILES.get(kind).contains("HASH")) {
      lock(kind, Tarball.integrity(new byte[0]));
      assertFails("ui", "package_hash_mismatch", "ui 1.0.0");
      assertThat(app.resolve("node_modules/ui")).doesNotExist();
    }
    Path file = lock(kind, Tarball.integrity(registry.tarball("ui", "1.0.0")));
    String text = Files.readString(file);

    installFor("ui");

    assertInstalled("ui", "1.0.0");
    assertInstalled("icons", "1.1.0");
    assertThat(app.resolve("node_modules/old/index.js")).content().contains("ui@1.0.0");
    assertThat(app.resolve("node_modules/ui/node_modules/icons/index.js"))
        .content()
        .contains("1.0.0");
    assertThat(file).hasContent(text);
    assertThat(app.toFile().list()).hasSize(4);
    assertUpToDate("ui", "icons", "old");

    list(LISTED + ", 'dates': '1'");
    assertFails("dates", "package_lockfile_frozen", "dates");
  }

  @Test
  void followsBunsBinaryLockfile() throws Exception {
    list(LISTED);
    Files.write(app.resolve("bun.lockb"), bunBinary(Tarball.integrity(new byte[0])));
    assertFails("ui", "package_hash_mismatch", "ui 1.0.0");
    Files.write(
        app.resolve("bun.lockb"), bunBinary(Tarball.integrity(registry.tarball("ui", "1.0.0"))));

    installFor("ui");

    assertInstalled("ui", "1.0.0");
    assertInstalled("icons", "1.1.0");
    assertThat(app.resolve("node_modules/old/index.js")).content().contains("ui@1.0.0");
    assertThat(app.resolve("node_modules/ui/node_modules/icons/index.js"))
        .content()
        .contains("1.0.0");
    assertUpToDate("ui", "icons", "old");
  }

  @Test
  void checksADownloadAgainstAHashOfAnotherKind() throws Exception {
    lock("yarn.lock 1", sha1(new byte[0]));
    assertFails("ui", "INTEGRITY");

    lock("yarn.lock 1", sha1(registry.tarball("ui", "1.0.0")));
    installFor("ui");
    assertInstalled("ui", "1.0.0");
  }

  @Test
  void changesItsOwnLockfileOnlyWhenItMayAndSaysSo() throws Exception {
    write("pnpm-workspace.yaml", "frozenLockfile: true");
    assertFails("ui", "frozen", "there is none");
    delete("pnpm-workspace.yaml");
    installFor("ui");
    String text = "# ours\n" + Files.readString(app.resolve("pnpm-lock.yaml"));
    write("pnpm-lock.yaml", text);
    list("'ui': '^2.0.0'");

    environment.put("npm_config_frozen_lockfile", "true");
    assertFails("ui", "package_lockfile_frozen");
    assertThat(app.resolve("pnpm-lock.yaml")).hasContent(text);

    environment.remove("npm_config_frozen_lockfile");
    installFor("ui");
    assertInstalled("ui", "2.0.0");
    assertThat(notices).last().asString().startsWith("Updating pnpm-lock.yaml");
  }

  @ParameterizedTest
  @CsvSource({
    "bun.lockb, binary, save-text-lockfile",
    "pnpm-lock.yaml, 'lockfileVersion: 3', format 3",
    "pnpm-lock.yaml, 'a: [', line 1",
    "pnpm-lock.yaml, 'a: &a [*a]', not a YAML mapping",
    "yarn.lock, '<<<<<<< HEAD', line 1",
    "bun.lock, '{', not a JSON object"
  })
  void stopsAtOneThatItCannotRead(String file, String text, String words) throws Exception {
    write(file, text);

    assertFails("ui", file, words);
    assertThat(app.resolve(file)).hasContent(text);
  }

  @Test
  void keepsTheLockedCommitOfAGitDependency() throws Exception {
    environment.put("PATH", System.getenv("PATH"));
    Path repository = Files.createDirectory(home.resolve("theme"));
    git(repository, "init", "-q");
    Files.writeString(
        repository.resolve("package.json"), "{\"name\": \"theme\", \"version\": \"1.0.0\"}");
    List<String> commits = new ArrayList<>();
    for (String text : List.of("first", "second")) {
      Files.writeString(repository.resolve("index.js"), text);
      git(repository, "add", ".");
      git(repository, "-c", "user.name=a", "-c", "user.email=a@example.com", "commit", "-qm", text);
      commits.add(git(repository, "rev-parse", "HEAD"));
    }
    String address = "git+" + repository.toUri().toString().replaceFirst("/$", "");
    list("'theme': '" + address + "'");
    json(
        "package-lock.json",
        "{'packages': {'node_modules/theme': {'version': '1.0.0', 'resolved': '%s#%s'}}}"
            .formatted(address, commits.get(0)));

    installFor("theme");

    assertThat(app.resolve("node_modules/theme/index.js")).hasContent("first");
  }

  private Path lock(String kind, String hash) throws IOException {
    list(LISTED);
    String name = kind.substring(0, kind.indexOf(' '));
    write(name, LOCKFILES.get(kind).replace("HASH", hash));
    return app.resolve(name);
  }

  private static byte[] bunBinary(String hash) {
    return new BunBinary()
        .add(
            "app",
            "0.0.0",
            "",
            new Need("ui", "^1.0.0", 1),
            new Need("icons", "^1.0.0", 2),
            new Need("old", "npm:ui@^1.0.0", 1))
        .add("ui", "1.0.0", hash, new Need("icons", "^1.0.0", 3))
        .add("icons", "1.1.0", "")
        .add("icons", "1.0.0", "")
        .bytes();
  }

  private static String sha1(byte[] bytes) throws NoSuchAlgorithmException {
    return "sha1-"
        + Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(bytes));
  }

  private static String git(Path folder, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    Process git = new ProcessBuilder(command).directory(folder.toFile()).start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(git.waitFor()).isZero();
    return output;
  }
}
