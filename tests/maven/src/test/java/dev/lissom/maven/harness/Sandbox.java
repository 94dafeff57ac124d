package dev.lissom.maven.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/**
 * A copy of a project, outside the checkout, that a real Maven builds as a user's would: with no
 * Node on the {@code PATH}, and with the artifacts of this build of Lissom.
 */
public final class Sandbox {
  /** All that Maven's start script calls. */
  private static final List<String> COMMANDS =
      List.of("cat", "dirname", "expr", "ls", "sh", "tr", "uname", "which");

  private static final List<String> GENERATED = List.of("target", "node_modules");
  private static final int TIME_LIMIT_SECONDS = 600;

  /**
   * Other artifacts come from the user's local repository where it has them, which is only read.
   */
  private static final String SETTINGS =
      """
      <settings>
        <proxies>%1$s</proxies>
        <profiles>
          <profile>
            <id>cached</id>
            <repositories><repository>%2$s</repository></repositories>
            <pluginRepositories><pluginRepository>%2$s</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>cached</activeProfile></activeProfiles>
      </settings>
      """;

  private final Path scratch;
  private final Path root;
  private final Map<String, String> variables = new HashMap<>();
  private String proxies = "";

  /** Copies a project into an empty folder. */
  public Sandbox(Path project, Path scratch) throws IOException {
    this.scratch = scratch.toRealPath();
    root = this.scratch.resolve("a project");
    copy(project, root);
    variables.put("PATH", commands().toString());
    variables.put(
        "MAVEN_OPTS",
        System.getenv().getOrDefault("MAVEN_OPTS", "")
            + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  public Path path(String path) {
    return root.resolve(path);
  }

  public String read(String path) throws IOException {
    return Files.readString(path(path));
  }

  public void write(String path, String text) throws IOException {
    Files.createDirectories(path(path).getParent());
    Files.writeString(path(path), text);
  }

  /** Copies a folder to a place in the project that does not exist yet. */
  public void copyIn(Path from, String path) throws IOException {
    copy(from, path(path));
  }

  public void setVariable(String name, Object value) {
    variables.put(name, value.toString());
  }

  /** Sets the content of {@code <proxies>} in Maven's settings. */
  public void setProxies(String xml) {
    proxies = xml;
  }

  /** Runs Maven in a folder of the project, expects it to succeed, and gives its log. */
  public String build(String folder, String... arguments) throws IOException {
    return run(0, folder, arguments);
  }

  /** The same, but expects it to fail. */
  public String failToBuild(String folder, String... arguments) throws IOException {
    return run(1, folder, arguments);
  }

  private String run(int status, String folder, String... arguments) throws IOException {
    List<String> log = Collections.synchronizedList(new ArrayList<>());
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setMavenHome(new File(System.getProperty("maven.home")))
            .setJavaHome(new File(System.getProperty("java.home")))
            .setBaseDirectory(path(folder).toFile())
            .setLocalRepositoryDirectory(new File(System.getProperty("staged.repository")))
            .setGlobalSettingsFile(settings().toFile())
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .setOutputHandler(log::add)
            .setErrorHandler(log::add)
            .setInputStream(InputStream.nullInputStream())
            .addArg("-Dlissom.version=" + System.getProperty("lissom.version"))
            .addArgs(List.of(arguments));
    request.setTimeoutInSeconds(TIME_LIMIT_SECONDS);
    variables.forEach(request::addShellEnvironment);
    try {
      InvocationResult result = new DefaultInvoker().execute(request);
      String text = String.join("\n", log);
      assertThat(result.getExecutionException()).as("%s", text).isNull();
      assertThat(result.getExitCode()).as("%s", text).isEqualTo(status);
      return text;
    } catch (MavenInvocationException e) {
      throw new IOException(e);
    }
  }

  private Path settings() throws IOException {
    String repository =
        "<id>cached</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("user.repository")).toUri());
    return Files.writeString(
        scratch.resolve("settings.xml"), SETTINGS.formatted(proxies, repository));
  }

  /** The links lie in {@code target}, since JUnit warns of each one in a temporary folder. */
  private static Path commands() throws IOException {
    Path bin = Files.createDirectories(Path.of("target", "bin").toAbsolutePath());
    for (String command : COMMANDS) {
      Files.deleteIfExists(bin.resolve(command));
      for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
        if (Files.isExecutable(Path.of(folder, command))) {
          Files.createSymbolicLink(bin.resolve(command), Path.of(folder, command));
          break;
        }
      }
    }
    return bin;
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to);
    if (Files.isDirectory(from)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
        for (Path child : children) {
          if (!GENERATED.contains(child.getFileName().toString())) {
            copy(child, to.resolve(child.getFileName()));
          }
        }
      }
    }
  }
}
