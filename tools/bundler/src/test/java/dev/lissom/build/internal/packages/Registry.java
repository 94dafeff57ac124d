package dev.lissom.build.internal.packages;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** An npm registry on loopback. */
final class Registry implements AutoCloseable {
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** Each request's address and headers. */
  final List<String> heard = new CopyOnWriteArrayList<>();

  final CountDownLatch downloading = new CountDownLatch(1);

  /** If set, every request needs it. */
  volatile String token;

  volatile String publishedAt = "2020-01-01T00:00:00Z";

  /** Whether a tarball's connection closes halfway. */
  volatile boolean cutsOff;

  /** A tarball pauses halfway until this opens. */
  volatile CountDownLatch gate = new CountDownLatch(0);

  private final Map<String, Map<String, Object>> versions = new ConcurrentHashMap<>();
  private final Map<String, byte[]> tarballs = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  private Registry(HttpServer server) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  static Registry plain() throws IOException {
    return new Registry(HttpServer.create());
  }

  static Registry secure(SSLContext context) throws IOException {
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(context));
    return new Registry(server);
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** As {@code .npmrc} names a registry before its credentials. */
  String key() {
    return "//127.0.0.1:" + port() + "/";
  }

  String url() {
    return (server instanceof HttpsServer ? "https:" : "http:") + key();
  }

  void publish(String name, String version) throws IOException {
    publish(name, version, Map.of());
  }

  /** The package's default export is its name and version. */
  void publish(String name, String version, Map<String, Object> fields) throws IOException {
    Map<String, Object> manifest = new TreeMap<>(fields);
    manifest.putAll(Map.of("name", name, "version", version));
    byte[] tarball =
        Tarball.of(
            Map.of(
                "package.json",
                new ObjectMapper().writeValueAsString(manifest),
                "index.js",
                "export default '" + name + "@" + version + "';"));
    String path = path(name, version);
    tarballs.put(path, tarball);
    manifest.put("dist", Map.of("tarball", url() + path, "integrity", Tarball.integrity(tarball)));
    versions.computeIfAbsent(name, key -> new TreeMap<>()).put(version, manifest);
  }

  byte[] tarball(String name, String version) {
    return tarballs.get(path(name, version));
  }

  static String path(String name, String version) {
    return name + "/-/" + name.replaceFirst(".*/", "") + "-" + version + ".tgz";
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().substring(1);
      requests.add(path);
      heard.add(exchange.getRequestURI() + " " + exchange.getRequestHeaders().entrySet());
      String authorization = exchange.getRequestHeaders().getFirst("Authorization");
      if (token != null && !("Bearer " + token).equals(authorization)) {
        exchange.sendResponseHeaders(401, -1);
      } else if (tarballs.containsKey(path)) {
        sendTarball(exchange, tarballs.get(path));
      } else if (versions.containsKey(path)) {
        sendJson(exchange, describe(path));
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Map<String, Object> describe(String name) {
    Map<String, String> times = new TreeMap<>();
    versions.get(name).keySet().forEach(version -> times.put(version, publishedAt));
    Map<String, String> tags = Map.of("latest", Collections.max(times.keySet()));
    return Map.of("name", name, "dist-tags", tags, "versions", versions.get(name), "time", times);
  }

  private static void sendJson(HttpExchange exchange, Object value) throws IOException {
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(new ObjectMapper().writeValueAsBytes(value));
  }

  private void sendTarball(HttpExchange exchange, byte[] bytes)
      throws IOException, InterruptedException {
    int half = bytes.length / 2;
    exchange.sendResponseHeaders(200, bytes.length);
    exchange.getResponseBody().write(bytes, 0, half);
    exchange.getResponseBody().flush();
    downloading.countDown();
    gate.await();
    if (cutsOff) {
      throw new IOException("Cut off on purpose");
    }
    exchange.getResponseBody().write(bytes, half, bytes.length - half);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
