package dev.lissom.browser.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lissom.cli.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app's folder, on which the {@code lissom} command runs as a process with no Node in reach. */
public final class BuiltApp implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Path folder;
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private Page page;

  public BuiltApp(Path folder) {
    this.folder = folder;
  }

  public void write(String name, String text) {
    Workspace.write(folder.resolve(name), text);
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public String lissom(String... args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", folder.resolve("no-programs").toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * Serves {@code dist} below a path, and opens it. A failed request or an error fails the test.
   */
  public Page open(String base) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", exchange -> serve(exchange, base));
    server.start();
    page = Chromium.borrow();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error") || message.type().equals("warning")) {
            faults.add(message.text());
          }
        });
    page.navigate("http://localhost:" + server.getAddress().getPort() + base);
    return page;
  }

  @Override
  public void close() {
    if (page != null) {
      page.close();
    }
    if (server != null) {
      server.stop(0);
    }
    assertThat(faults).isEmpty();
  }

  private void serve(HttpExchange exchange, String base) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().replaceFirst("/$", "/index.html");
      Path dist = folder.resolve("dist");
      Path file = path.startsWith(base) ? dist.resolve(path.substring(base.length())) : dist;
      if (!file.normalize().startsWith(dist) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(path.equals("/favicon.ico") ? 204 : 404, -1);
        return;
      }
      String extension = path.substring(path.lastIndexOf('.') + 1);
      exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(extension, "image/png"));
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }
}
