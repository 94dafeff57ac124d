package dev.lissom.build.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * An app and a home folder of its own. pnpm inherits no variable, and every registry that it is
 * told of is on loopback. In the registry, {@code ui} depends on {@code icons}.
 */
@Timeout(120)
abstract class ProjectFixture {
  static final NativeTools TOOLS = NativeTools.of(Map.of()).withCache(Path.of("target/cache"));

  final Map<String, String> environment = new HashMap<>();
  final List<String> notices = new CopyOnWriteArrayList<>();
  Network network = Network.standard(false);
  Registry registry;
  Path home;
  Path app;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("home"));
    app = Files.createDirectory(folder.resolve("my app & co (1)"));
    for (String variable : List.of("HOME", "USERPROFILE", "LOCALAPPDATA")) {
      environment.put(variable, home.toString());
    }
    if (System.getenv("SystemRoot") != null) {
      environment.put("SystemRoot", System.getenv("SystemRoot"));
    }
    environment.put("PNPM_CONFIG_FETCH_RETRY_MINTIMEOUT", "1");
    environment.put("PNPM_CONFIG_FETCH_RETRY_MAXTIMEOUT", "1");
    use(Registry.plain());
    list("'ui': '^1.0.0'");
  }

  @AfterEach
  void leavesNoProcess() {
    registry.close();
    assertThat(ProcessHandle.current().descendants().flatMap(p -> p.info().command().stream()))
        .noneMatch(command -> command.contains("pnpm"));
  }

  void use(Registry next) throws IOException {
    if (registry != null) {
      registry.close();
    }
    registry = next;
    for (String version : List.of("1.0.0", "1.1.0", "2.0.0")) {
      registry.publish("icons", version);
      registry.publish("ui", version, Map.of("dependencies", Map.of("icons", "^1.0.0")));
    }
    registry.publish("dates", "1.0.0");
    Files.writeString(home.resolve(".npmrc"), "registry=" + registry.url() + "\n");
  }

  Packages packages() {
    return new Packages(app, TOOLS, environment, network, notices::add);
  }

  boolean installFor(String... specifiers) throws PackageException, InterruptedException {
    return packages().installFor(List.of(specifiers));
  }

  /** Here, starting pnpm would throw. */
  void assertUpToDate(String... specifiers) throws PackageException, InterruptedException {
    NativeTools none = TOOLS.withPnpm(home.resolve("no pnpm"));
    Packages packages = new Packages(app, none, environment, network, notices::add);
    assertThat(packages.installFor(List.of(specifiers))).isFalse();
  }

  void assertFails(String specifier, String... words) {
    assertThatThrownBy(() -> installFor(specifier))
        .isInstanceOfSatisfying(
            PackageException.class,
            failure -> assertThat(failure.diagnostic().render(null, false)).contains(words));
  }

  void assertInstalled(String name, String version) {
    assertThat(app.resolve("node_modules/" + name + "/index.js"))
        .hasContent("export default '" + name + "@" + version + "';");
  }

  void list(String dependencies) throws IOException {
    json("package.json", "{'dependencies': {" + dependencies + "}}");
  }

  void json(String name, String withSingleQuotes) throws IOException {
    write(name, withSingleQuotes.replace('\'', '"'));
  }

  void write(String name, String text) throws IOException {
    Path file = app.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  void delete(String name) throws IOException {
    FileTrees.delete(app.resolve(name));
  }
}
