package dev.lissom.dev.internal.http;

import dev.lissom.dev.internal.site.Site;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.jspecify.annotations.Nullable;

/**
 * Serves a site. It holds nothing global, so it can run beside another server in one process. It
 * listens first and serves later, because a site may need to know its own address.
 */
public final class WebServer implements AutoCloseable {
  private static final int MAX_HEADER_BYTES = 64 * 1024;

  private final Server server;
  private final List<ServerConnector> connectors = new ArrayList<>();
  private final Guard guard = new Guard();
  private String origin = "";
  private boolean isOnLoopback = true;

  private WebServer() {
    QueuedThreadPool threads = new QueuedThreadPool(64, 4);
    threads.setName("lissom-http");
    threads.setDaemon(true);
    threads.setStopTimeout(500);
    server = new Server(threads);
  }

  /**
   * Takes a port.
   *
   * @param host a name or address of this machine, or null for loopback alone
   * @param port zero for any that is free
   */
  public static WebServer listen(@Nullable String host, int port) throws ListenException {
    WebServer web = new WebServer();
    try {
      if (host == null) {
        web.listenOnLoopback(port);
      } else {
        web.listenOn(host, port);
      }
      return web;
    } catch (ListenException e) {
      web.close();
      throw e;
    }
  }

  /** Where a browser on this machine finds the server, such as {@code http://localhost:5173}. */
  public String origin() {
    return origin;
  }

  public boolean isOnLoopback() {
    return isOnLoopback;
  }

  /** Lets the pages of another server, such as {@code http://localhost:8080}, use this one. */
  public void allowOrigin(String origin) {
    guard.allowOrigin(origin);
  }

  /** Answers to a further name, besides {@code localhost} and numeric addresses. */
  public void allowHost(String host) {
    guard.allowHost(host);
  }

  /**
   * Starts to answer.
   *
   * @param proxies back ends, by the start of their paths, that go before the site's own
   * @param log takes a line about each back end that fails
   */
  public void serve(Site site, Map<String, URI> proxies, Consumer<String> log) throws IOException {
    ServerWebSocketContainer sockets = ServerWebSocketContainer.ensure(server);
    sockets.setIdleTimeout(Duration.ZERO);
    server.setHandler(new Router(site, proxies, guard, sockets, log));
    try {
      server.start();
    } catch (Exception e) {
      throw new IOException("The server did not start: " + e.getMessage(), e);
    }
  }

  /** Waits for as long as the server runs. */
  public void await() throws InterruptedException {
    server.join();
  }

  @Override
  public void close() {
    try {
      server.stop();
    } catch (Exception e) {
      // The port is given back below, and the threads that are left are daemons.
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
    }
    connectors.forEach(ServerConnector::close);
  }

  /** {@code localhost} has two addresses, and a browser may try either first. */
  private void listenOnLoopback(int port) throws ListenException {
    int taken = open("127.0.0.1", port);
    origin = "http://localhost:" + taken;
    if (canListen("::1")) {
      try {
        open("::1", taken);
      } catch (ListenException e) {
        if (port != 0) {
          throw e;
        }
        origin = "http://127.0.0.1:" + taken;
      }
    }
  }

  private void listenOn(String host, int port) throws ListenException {
    int taken = open(host, port);
    guard.allowHost(host);
    isOnLoopback = new InetSocketAddress(host, taken).getAddress().isLoopbackAddress();
    String name =
        host.equals("0.0.0.0") || host.equals("::")
            ? "localhost"
            : host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    origin = "http://" + name + ":" + taken;
  }

  private int open(String host, int port) throws ListenException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setSendDateHeader(false);
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    http.setResponseHeaderSize(MAX_HEADER_BYTES);
    // A back end may give %2F a meaning. Paths of our own are checked after decoding.
    http.setUriCompliance(UriCompliance.UNSAFE);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    // A stream of events may be silent for as long as it likes.
    connector.setIdleTimeout(0);
    try {
      connector.open();
    } catch (IOException | IllegalArgumentException e) {
      throw new ListenException(advice(host, port), e);
    }
    server.addConnector(connector);
    connectors.add(connector);
    return connector.getLocalPort();
  }

  /** The system words its reasons by the locale, so the cause is found by trying another port. */
  private static String advice(String host, int port) {
    if (!canListen(host)) {
      return "Cannot listen on '"
          + host
          + "'. Use a name or an address of this machine, or 0.0.0.0 for all of them.";
    }
    return "Port "
        + port
        + (port < 1024 ? " is in use, or is for administrators" : " is in use")
        + ". Stop the program that has it, or choose another with --port.";
  }

  private static boolean canListen(String host) {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getByName(host))) {
      return probe.isBound();
    } catch (IOException e) {
      return false;
    }
  }
}
