package dev.lissom.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which V8 could end the process. Each runs one of {@link Trials} in a new JVM. */
@Timeout(300)
class OwnJvmTest {
  private static final String TOO_DEEP =
      "SCRIPT_FAILED RangeError: Maximum call stack size exceeded";
  private static final String NO_MEMORY =
      "ENGINE_FAILED The engine failed: The script ran out of memory.";
  private static final String GERMAN = "(1234.5).toLocaleString('de')";

  @TempDir static Path shared;
  @TempDir Path scratch;

  private final Map<String, String> variables =
      new HashMap<>(Map.of("LISSOM_CACHE", shared.resolve("cache").toString()));
  private final List<String> options = new ArrayList<>();
  private Path jdk = Path.of(System.getProperty("java.home"));
  private String classPath = System.getProperty("java.class.path");

  @BeforeAll
  static void build() throws Exception {
    assumeTrue(Bundles.ON_V8);
    String source = "<script>let { script } = $props();</script>{(0, eval)(script)}";
    String bundle = new Bundles(shared.resolve("app")).component("Evaluate", source).text();
    Files.writeString(shared.resolve("server.cjs"), bundle);
  }

  @ParameterizedTest
  @ValueSource(strings = {"old thread", "small stack"})
  void anyThreadMayRender(String trial) throws Exception {
    assertThat(run(trial)).containsExactly(TOO_DEEP, "42", "keys: 0");
  }

  @Test
  void aVirtualThreadMayRender() throws Exception {
    Optional<Path> newer = jdkWithVirtualThreads();
    assumeTrue(newer.isPresent(), "No JDK 21 or later lies beside this one");
    jdk = newer.get();

    assertThat(run("virtual thread")).containsExactly(TOO_DEEP, "42", "keys: 0");
  }

  @Test
  void aThreadWithLittleStackLeftMayRender() throws Exception {
    // Frames keep their size only in the interpreter.
    options.addAll(List.of("-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,*Trials::*"));

    assertThat(run("used stack")).containsExactly(TOO_DEEP);
  }

  /** V8 complains of a flag that it does not know, and drops the rest. The heap's comes last. */
  @Test
  void everyFlagReachesV8() throws Exception {
    String keep100Megabytes =
        "Array.from({ length: 100 }, () => new Array(2 ** 17).fill(0.5)).length";
    assertThat(run("scripts", keep100Megabytes)).containsExactly("V8", "100");

    variables.put("LISSOM_V8_HEAP", "32");

    assertThat(run("scripts", keep100Megabytes, "1")).containsExactly("V8", NO_MEMORY, "1");
  }

  @Test
  void hugeValuesFailTheirRender() throws Exception {
    variables.put("LISSOM_V8_HEAP", "64");
    options.add("-Xmx128m");
    List<String> scripts =
        List.of(
            "'x'.repeat(2 ** 28).split('').length",
            "'ab'.repeat(2 ** 27).replace(/a/g, '$&c').length",
            "new Array(2 ** 28).fill(0).length",
            "new Array(2 ** 25).fill(0.5).length",
            "for (let text = 'x'; ; ) text += text",
            "for (let list = [1]; ; ) list = list.concat(list)",
            "new ArrayBuffer(2 ** 45).byteLength",
            "new Array(2 ** 28).toReversed().length",
            "JSON.parse('[' + '0,'.repeat(2 ** 27) + '0]').length",
            "'x'.repeat(2 ** 25 - 99)",
            "console.log('x'.repeat(2 ** 27))");

    List<String> lines =
        run("scripts", Stream.concat(scripts.stream(), Stream.of("1")).toArray(String[]::new));

    assertThat(lines).hasSize(scripts.size() + 2).startsWith("V8").endsWith("1");
    assertThat(lines.subList(1, lines.size() - 1))
        .allMatch(line -> line.equals(NO_MEMORY) || line.startsWith("SCRIPT_FAILED RangeError"));
  }

  @Test
  void theAppMayUseJavetItself() throws Exception {
    options.add("-Djava.io.tmpdir=" + scratch);

    assertThat(run("own Javet")).containsExactly("V8", TOO_DEEP, "1.234,5", "2");
  }

  @Test
  void classLoadersShareOneLibrary() throws Exception {
    assertThat(run("class loaders"))
        .containsExactly("V8", "0", "V8", "1", "V8", "2", "libraries: 1");
  }

  @Test
  void graalJsIsQuietInFurtherClassLoaders() throws Exception {
    variables.put("LISSOM_ENGINE", "graaljs");

    assertThat(run("class loaders"))
        .containsExactly("GraalJS", "0", "GraalJS", "1", "GraalJS", "2", "libraries: 0");
  }

  @Test
  void theJvmMayExitWhileScriptsRun() throws Exception {
    assertThat(run("exit")).isEmpty();
  }

  @Test
  void damagedFilesAreUnpackedAgain() throws Exception {
    run("scripts");
    try (Stream<Path> files = Files.walk(shared.resolve("cache"))) {
      List<Path> large =
          files.filter(file -> file.toString().matches(".*\\.(so|dat|jar)")).toList();
      assertThat(large).hasSize(3);
      for (Path file : large) {
        try (RandomAccessFile cut = new RandomAccessFile(file.toFile(), "rw")) {
          // The length stays, so only a checksum can tell.
          long length = cut.length();
          cut.setLength(length / 9);
          cut.setLength(length);
        }
      }
    }

    assertThat(run("scripts", GERMAN)).containsExactly("V8", "1.234,5");
  }

  @Test
  void eitherTheCacheOrTheTemporaryFolderIsEnough() throws Exception {
    options.add("-Djava.io.tmpdir=" + unwritable());
    assertThat(run("scripts", GERMAN)).containsExactly("V8", "1.234,5");

    variables.put("LISSOM_CACHE", unwritable());
    options.add("-Djava.io.tmpdir=" + scratch);
    assertThat(run("scripts", GERMAN)).containsExactly("V8", "1.234,5");
  }

  /** With no locale, as in many containers, the JVM cannot spell a name beyond ASCII. */
  @Test
  void aCacheThatTheJvmCannotNameIsPassedOver() throws Exception {
    variables.remove("LISSOM_CACHE");
    // Through a file, the name keeps its bytes whatever this JVM's locale is.
    Path home = Files.writeString(scratch.resolve("options"), "-Duser.home=" + scratch + "/zoë");
    options.addAll(List.of("@" + home, "-Djava.io.tmpdir=" + scratch));

    assertThat(run("scripts", GERMAN)).containsExactly("V8", "1.234,5");
  }

  @Test
  void aTemporaryFolderThatOthersCanWriteToIsLeftAlone() throws Exception {
    Path open = Files.createDirectory(scratch.resolve("lissom-ada"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
    variables.put("LISSOM_CACHE", unwritable());
    options.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-Duser.name=ada"));

    assertThat(run("scripts")).containsExactly("V8");
    assertThat(open).isEmptyDirectory();
  }

  @Test
  void withNowhereToUnpackGraalJsStandsIn() throws Exception {
    variables.put("LISSOM_CACHE", unwritable());
    options.add("-Djava.io.tmpdir=" + unwritable());

    assertStandsIn("Set LISSOM_CACHE");
  }

  @Test
  void withALibraryThatDoesNotLoadGraalJsStandsIn() throws Exception {
    Path classes = Files.createDirectory(scratch.resolve("classes"));
    Files.writeString(classes.resolve("libjavet-v8-linux-x86_64-i18n.v.5.0.6.so"), "");
    classPath = classes + File.pathSeparator + classPath;
    // The JVM has remarks of its own on a file that is no library at all.
    options.add("-XX:-PrintWarnings");
    variables.put("LISSOM_CACHE", scratch.toString());

    assertStandsIn("file too short");
  }

  @Test
  void withoutALibraryGraalJsStandsInUnlessV8IsForced() throws Exception {
    leaveOut("javet-v8-");
    assertStandsIn("javet-v8-linux-x86_64-i18n:5.0.6, is not on the class path");

    variables.put("LISSOM_ENGINE", "V8");

    assertThat(run(1, "scripts").get(0)).contains("RenderException: V8 cannot run here");
  }

  @Test
  void forcingAV8ThatIsAbsentNamesItsArtifact() throws Exception {
    leaveOut("engine-v8");
    variables.put("LISSOM_ENGINE", "v8");

    assertThat(run(1, "scripts").get(0)).contains("Add dev.lissom:lissom-render-v8");
  }

  @Test
  void aSettingChoosesTheEngine() throws Exception {
    variables.put("LISSOM_ENGINE", "rhino");
    assertThat(run(1, "scripts").get(0)).contains("'rhino'", "v8, graaljs or auto");

    options.add("-Dlissom.engine=graaljs");

    assertThat(run("scripts")).containsExactly("GraalJS");
  }

  @Test
  void v8NeedsNoGraalJs() throws Exception {
    leaveOut("graalvm");

    assertThat(run("scripts", GERMAN)).containsExactly("V8", "1.234,5");
  }

  private void assertStandsIn(String why) throws Exception {
    List<String> lines = run("scripts", GERMAN);

    assertThat(lines).hasSize(3).endsWith("GraalJS", "1.234,5");
    assertThat(lines.get(0)).startsWith("WARNING JavaScript runs on GraalJS").contains(why);
  }

  private void leaveOut(String part) {
    classPath =
        Stream.of(classPath.split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains(part))
            .collect(Collectors.joining(File.pathSeparator));
  }

  /** A path below a file, since the tests may run as root, whom permissions do not stop. */
  private String unwritable() throws IOException {
    return Files.writeString(scratch.resolve("file"), "").resolve("folder").toString();
  }

  private Optional<Path> jdkWithVirtualThreads() throws IOException {
    if (Runtime.version().feature() >= 21) {
      return Optional.of(jdk);
    }
    try (Stream<Path> all = Files.list(jdk.getParent())) {
      return all.filter(
              other -> other.getFileName().toString().matches("\\D*(2[1-9]|[3-9]\\d)\\b.*"))
          .filter(other -> Files.isExecutable(other.resolve("bin/java")))
          .findFirst();
    }
  }

  private List<String> run(String trial, String... scripts) throws Exception {
    return run(0, trial, scripts);
  }

  /** All that the JVM prints, but for its own warnings. */
  private List<String> run(int status, String trial, String... scripts) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-CreateCoredumpOnCrash"));
    command.add("-Djava.util.logging.SimpleFormatter.format=%4$s %5$s%n");
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, Trials.class.getName()));
    command.addAll(List.of(shared.resolve("server.cjs").toString(), trial));
    command.addAll(List.of(scripts));
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", output).isEqualTo(status);
    return output.lines().filter(line -> !line.isEmpty() && !line.startsWith("WARNING: ")).toList();
  }
}
