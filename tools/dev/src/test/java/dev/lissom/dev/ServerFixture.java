package dev.lissom.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.AppSite;
import dev.lissom.dev.internal.session.DevHost;
import dev.lissom.dev.internal.session.DevSession;
import dev.lissom.dev.internal.site.BuiltSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on loopback, and a client that sends requests exactly as they are written. */
abstract class ServerFixture implements DevHost {
  record Answer(int status, String head, String body) {}

  @TempDir Path folder;
  final List<String> lines = new CopyOnWriteArrayList<>();
  WebServer server;
  DevSession session;

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
    if (session != null) {
      session.close();
    }
  }

  void develop() throws Exception {
    server = WebServer.listen(null, 0);
    session = DevSession.open(this, "");
    server.serve(new AppSite(session), Map.of(), this::log);
  }

  void preview(Map<String, URI> proxies) throws Exception {
    server = WebServer.listen(null, 0);
    server.serve(BuiltSite.of(project()), proxies, this::log);
  }

  Path write(String path, String text) throws IOException {
    Path file = folder.resolve("app").resolve(path).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  int port() {
    return URI.create(server.origin()).getPort();
  }

  Answer get(String target, String... headers) throws IOException {
    return send("GET " + target, "", headers);
  }

  /** HTTP/1.0 spares the reading of chunks. */
  Answer send(String request, String body, String... headers) throws IOException {
    List<String> all = new ArrayList<>(List.of(headers));
    all.add("Content-Length: " + body.length());
    try (Socket socket = open(request + " HTTP/1.0", all, body)) {
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Answer(statusOf(parts[0]), parts[0], parts[1]);
    }
  }

  /** The status of a WebSocket's handshake. */
  int upgrade(String target, String... headers) throws IOException {
    List<String> all = new ArrayList<>(List.of(headers));
    Collections.addAll(all, "Upgrade: websocket", "Connection: Upgrade");
    Collections.addAll(
        all, "Sec-WebSocket-Version: 13", "Sec-WebSocket-Key: " + "A".repeat(22) + "==");
    try (Socket socket = open("GET " + target + " HTTP/1.1", all, "")) {
      return statusOf(new String(socket.getInputStream().readNBytes(12), UTF_8));
    }
  }

  Socket open(String firstLine, List<String> headers, String body) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port());
    socket.setSoTimeout(60_000);
    StringBuilder request = new StringBuilder(firstLine + "\r\n");
    if (headers.stream().noneMatch(header -> header.startsWith("Host:"))) {
      request.append("Host: localhost:" + port() + "\r\n");
    }
    headers.forEach(header -> request.append(header + "\r\n"));
    socket.getOutputStream().write((request + "\r\n" + body).getBytes(UTF_8));
    return socket;
  }

  private static int statusOf(String head) {
    return Integer.parseInt(head.substring(9, 12));
  }

  @Override
  public Project project() throws IOException, SettingsException {
    return Project.read(folder.resolve("app"), System.getenv());
  }

  @Override
  public void report(Problem problem) {
    lines.add(problem.diagnostic().toString());
  }

  @Override
  public void log(String line) {
    lines.add(line);
  }
}
