package dev.lissom.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked outside the checkout, with nothing but Java on the PATH. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(180)
class ArchiveTest {
  private record Outcome(int status, String output) {}

  private static final boolean HAS_V8 = System.getProperty("archive").contains("-linux-x64.");

  @TempDir private static Path home;
  private static Path root;
  private static Path path;

  @BeforeAll
  static void unpack() throws Exception {
    root = Files.createDirectory(home.resolve("Program Files"));
    String archive = System.getProperty("archive");
    ProcessBuilder tar = new ProcessBuilder("tar", "xzf", archive, "--strip-components=1");
    assertThat(finish(tar.directory(root.toFile()))).isEqualTo(new Outcome(0, ""));
    path = Files.createDirectory(home.resolve("path"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Files.createSymbolicLink(path.resolve("java"), java);
  }

  @Test
  void newThenBuildGivesAnAppThatRuns() throws Exception {
    for (String command : List.of("new", "build")) {
      Outcome outcome = finish(lissom(command, "my app"));
      assertThat(outcome.status()).as(outcome.output()).isZero();
    }
    Path dist = home.resolve("my app/dist");

    assertThat(dist.resolve("index.html")).content().doesNotContain("<h1");
    assertThat(pageInChromium(dist)).contains("<h1");
    assertThat(home.resolve("my app/node_modules")).doesNotExist();
  }

  @Test
  void addsAPackageThatABuildThenFinds() throws Exception {
    Path app = Files.createDirectory(home.resolve("shop"));
    // Offline, and with no registry beyond loopback to fall back on.
    Files.writeString(app.resolve(".npmrc"), "registry=http://127.0.0.1:0/\n");
    Files.writeString(
        app.resolve("index.html"), "<script type=\"module\" src=\"/main.js\"></script>");
    Files.writeString(app.resolve("main.js"), "import 'greeting';");
    Path source = Files.createDirectory(home.resolve("greeting"));
    Files.writeString(
        source.resolve("package.json"), "{\"name\": \"greeting\", \"version\": \"1.0.0\"}");
    Files.writeString(source.resolve("index.js"), "document.title = 'Good ' + 'day';");

    Outcome added = finish(lissom("add", "--offline", "--dir", "shop", "file:../greeting"));
    assertThat(added.output()).endsWith("Added greeting file:../greeting\n");
    Files.move(app.resolve("node_modules"), home.resolve("discarded"));
    Outcome built = finish(lissom("build", "--offline", "shop"));

    assertThat(built.output()).contains("Installing packages, since greeting is missing");
    assertThat(pageInChromium(app.resolve("dist"))).contains("<title>Good day</title>");

    Outcome refused = finish(lissom("add", "--offline", "--dir", "shop", "absent"));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.output()).contains("without --offline");
  }

  @Test
  void rendersAComponent() throws Exception {
    Files.writeString(
        home.resolve("Hello.svelte"), "<script>let { to } = $props();</script>Hi {to}");

    Outcome outcome = finish(lissom("render", "Hello.svelte", "--props", "{\"to\": \"Ada\"}"));

    assertThat(outcome).isEqualTo(new Outcome(0, "<!--[--><!---->Hi Ada<!--]-->\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "graaljs"})
  void eachEngineLoadsLateAndQuietlyOnEveryJdk(String engine) throws Exception {
    Files.writeString(
        home.resolve("Local.svelte"), "{(1234.5).toLocaleString('de')} {typeof WebAssembly}");
    // GraalJS has no WebAssembly.
    String expected = HAS_V8 && engine.equals("auto") ? "1.234,5 object" : "1.234,5 undefined";

    for (Path jdk : jdks()) {
      ProcessBuilder builder = lissom("render", "Local.svelte");
      builder.environment().putAll(Map.of("JAVA_HOME", jdk.toString(), "LISSOM_ENGINE", engine));
      Outcome outcome = finish(builder);

      assertThat(outcome.output().replaceAll("<!--.*?-->", ""))
          .as("on %s", jdk)
          .isEqualTo(expected + "\n");
    }
  }

  @Test
  void saysInOneLineWhyGraalJsStandsIn() throws Exception {
    assumeTrue(HAS_V8);
    Files.writeString(home.resolve("Plain.svelte"), "plain");
    ProcessBuilder builder = lissom("render", "Plain.svelte");
    builder.environment().put("LISSOM_V8_HEAP", "1");

    assertThat(finish(builder).output())
        .startsWith("JavaScript runs on GraalJS")
        .contains("LISSOM_V8_HEAP")
        .hasLineCount(2);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC",
    "JDK_JAVA_OPTIONS, @own.options",
    "_JAVA_OPTIONS, -Dx=y \"-XX:+UseG1GC\"",
    "LISSOM_JAVA_OPTS, -XX:+UseZGC -Xmx64m",
    "JAVA_TOOL_OPTIONS, -Xmx16m",
    "JAVA_TOOL_OPTIONS, -Xmx40g -Xshare:on",
  })
  void givesWayToTheUsersOwnOptions(String variable, String value) throws Exception {
    Files.writeString(home.resolve("own.options"), "-XX:+UseG1GC");
    ProcessBuilder builder = lissom("--version");
    builder.environment().put(variable, value);

    Outcome outcome = finish(builder);

    assertThat(outcome.output()).matches("(.*Picked up .*\n)?lissom \\d.*\n");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void saysWhatToDoWithoutJava() throws Exception {
    ProcessBuilder builder = lissom("--version");
    builder.environment().put("PATH", root.toString());

    Outcome outcome = finish(builder);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.output()).contains("set JAVA_HOME");
  }

  @Test
  void runsThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(home.resolve("link"), Path.of("Program Files/bin/lissom"));
    ProcessBuilder builder = new ProcessBuilder(link.toString(), "--version");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));

    assertThat(finish(builder).output()).containsPattern("lissom \\d");
  }

  @Test
  void hasALauncherForWindows() {
    assertThat(root.resolve("bin/lissom.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void hasANoticeForEverythingEmbedded() throws IOException {
    for (String work : List.of("esbuild", "pnpm", "svelte", "devalue", "esm-env")) {
      assertThat(root.resolve("licenses").resolve(work)).isNotEmptyDirectory();
    }
    List<String> named =
        Pattern.compile("`([\\w-]+)`")
            .matcher(Files.readString(root.resolve("licenses/NOTICES.md")))
            .results()
            .map(match -> match.group(1) + "-")
            .toList();
    for (String folder :
        HAS_V8 ? List.of("lib", "lib/graal", "lib/v8") : List.of("lib", "lib/graal")) {
      assertThat(root.resolve(folder).toFile().list())
          .filteredOn(file -> file.endsWith(".jar") && !file.startsWith("lissom-"))
          .isNotEmpty()
          .allMatch(jar -> named.stream().anyMatch(jar::startsWith), "is named in NOTICES.md");
    }
  }

  /** This JDK, and those of version 25 or later that lie beside it. */
  private static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> all = Files.list(own.getParent())) {
      return all.filter(
              jdk ->
                  jdk.equals(own)
                      || (jdk.getFileName().toString().matches("\\D*(2[5-9]|[3-9]\\d)\\b.*")
                          && Files.isExecutable(jdk.resolve("bin/java"))))
          .toList();
    }
  }

  private static ProcessBuilder lissom(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(root.resolve("bin/lissom").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", path.toString(), "HOME", home.toString()));
    return builder.directory(home.toFile());
  }

  /** The document once its scripts have run. */
  private static String pageInChromium(Path site) throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            byte[] bytes = Files.readAllBytes(site.resolve(name));
            String type = name.substring(name.lastIndexOf('.') + 1).replace("js", "javascript");
            exchange.getResponseHeaders().add("Content-Type", "text/" + type);
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
          }
        });
    server.start();
    try {
      return finish(
              new ProcessBuilder(
                  chromium(),
                  "--headless",
                  "--no-sandbox",
                  "--no-proxy-server",
                  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.*",
                  "--user-data-dir=" + home.resolve("chromium"),
                  "--dump-dom",
                  "http://127.0.0.1:" + server.getAddress().getPort() + "/index.html"))
          .output();
    } finally {
      server.stop(0);
    }
  }

  private static String chromium() {
    String installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(command -> Path.of(folder, command)))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .findFirst()
            .orElse("chromium");
    return System.getenv().getOrDefault("CHROMIUM", installed);
  }

  private static Outcome finish(ProcessBuilder builder) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }
}
