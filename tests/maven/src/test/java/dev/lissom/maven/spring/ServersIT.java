package dev.lissom.maven.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.maven.harness.Sandbox;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Renders on V8 in the servers whose threads exist before it does. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ServersIT {
  private static final String WAR = "target/servers.war";

  @TempDir static Path scratch;
  private static Sandbox project;

  @BeforeAll
  static void build() throws IOException {
    project = new Sandbox(Path.of("src/servers"), scratch);
    project.build("", "package");
  }

  @Test
  void onJetty() throws Exception {
    try (RunningApp app = start("-jar", WAR, "--spring.profiles.active=jetty")) {
      assertThat(app.log()).contains("Jetty started");
      assertRenders(app, "");
    }
  }

  @Test
  void withLazyBeansAndSmallStacks() throws Exception {
    try (RunningApp app =
        start("-Xss400k", "-jar", WAR, "--spring.main.lazy-initialization=true")) {
      assertRenders(app, "");
    }
  }

  @Test
  void inAWarThatIsDeployedTwiceAndAgain() throws Exception {
    Path lib = Files.createDirectory(project.path("lib"));
    try (FileSystem war = FileSystems.newFileSystem(project.path(WAR))) {
      for (String folder : List.of("WEB-INF/lib", "WEB-INF/lib-provided")) {
        try (DirectoryStream<Path> jars =
            Files.newDirectoryStream(war.getPath(folder), "{tomcat-embed-core,jakarta.annot}*")) {
          for (Path jar : jars) {
            Files.copy(jar, lib.resolve(jar.getFileName().toString()));
          }
        }
      }
    }

    try (RunningApp app = start("-cp", "lib/*", "Container.java", WAR)) {
      assertRenders(app, "/first");
      assertRenders(app, "/second");
      // Tomcat names each thread that an app leaves behind.
      assertThat(app.log()).doesNotContain("thread named");
    }
  }

  private static RunningApp start(String... arguments) throws Exception {
    return new RunningApp(project.path(""), arguments);
  }

  /** Endless recursion costs one page, and the server goes on. */
  private static void assertRenders(RunningApp app, String context) throws Exception {
    assertThat(get(app, context + "/levels?depth=1234").body()).contains("1.234 levels");
    get(app, context + "/levels?depth=" + Integer.MAX_VALUE);
    assertThat(app.log()).contains("Maximum call stack size exceeded");
    assertThat(get(app, context + "/levels?depth=7").body()).contains("7 levels");
  }

  private static HttpResponse<String> get(RunningApp app, String path) throws Exception {
    HttpRequest request = HttpRequest.newBuilder(URI.create(app.url(path))).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }
}
