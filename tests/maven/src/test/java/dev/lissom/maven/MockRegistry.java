package dev.lissom.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lissom.maven.harness.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * An npm registry on loopback with one package, {@code greeting}. It is its own HTTP proxy too, and
 * passes nothing on.
 */
final class MockRegistry implements AutoCloseable {
  /** For each request, the proxy's user and password, or else {@code direct}. */
  final List<String> callers = new CopyOnWriteArrayList<>();

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final byte[] tarball =
      tarball(
          Map.of(
              "package/package.json", "{\"name\":\"greeting\",\"version\":\"1.0.0\"}",
              "package/index.js", "export default 'Hello from npm';"));

  MockRegistry() throws IOException {
    server.createContext("/", this::answer);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** Makes this the project's registry, with caches that know nothing yet. */
  void serve(Sandbox sandbox) {
    sandbox.setVariable("PNPM_CONFIG_REGISTRY", url());
    sandbox.setVariable("PNPM_CONFIG_STORE_DIR", sandbox.path("../store").normalize());
    sandbox.setVariable("PNPM_CONFIG_CACHE_DIR", sandbox.path("../cache").normalize());
  }

  private String url() {
    return "http://127.0.0.1:" + port() + "/";
  }

  private void answer(HttpExchange exchange) throws IOException {
    String basic = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
    callers.add(
        basic == null
            ? "direct"
            : new String(Base64.getDecoder().decode(basic.substring("Basic ".length())), UTF_8));
    byte[] body = exchange.getRequestURI().getPath().endsWith(".tgz") ? tarball : metadata();
    exchange.sendResponseHeaders(200, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
  }

  private byte[] metadata() throws IOException {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-512").digest(tarball);
      return """
          {"name": "greeting", "dist-tags": {"latest": "1.0.0"}, "time": {"1.0.0": "2020-01-01T00:00:00Z"},
           "versions": {"1.0.0": {"name": "greeting", "version": "1.0.0",
             "dist": {"tarball": "%sgreeting/-/greeting-1.0.0.tgz", "integrity": "sha512-%s"}}}}
          """
          .formatted(url(), Base64.getEncoder().encodeToString(hash))
          .getBytes(UTF_8);
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }

  private static byte[] tarball(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length());
        tar.putArchiveEntry(entry);
        tar.write(file.getValue().getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
