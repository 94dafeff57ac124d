package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP proxy on loopback that wants a password, and reaches one registry and nothing else. */
final class Proxy implements AutoCloseable {
  private static final String CREDENTIALS =
      Base64.getEncoder().encodeToString("ann:p@ss".getBytes(UTF_8));

  final List<String> requests = new CopyOnWriteArrayList<>();

  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Registry registry;

  Proxy(Registry registry) throws IOException {
    this.registry = registry;
    inBackground(
        () -> {
          while (!server.isClosed()) {
            Socket client = server.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  String url() {
    return url("p%40ss");
  }

  String url(String password) {
    return "http://ann:" + password + "@127.0.0.1:" + server.getLocalPort();
  }

  private void serve(Socket client) throws IOException {
    try (client) {
      String head = readHead(client.getInputStream());
      requests.add(head.lines().findFirst().orElse(""));
      if (!head.contains(CREDENTIALS)) {
        reply(
            client, "407 Proxy Authentication Required\r\nContent-Length: 0\r\nConnection: close");
        return;
      }
      try (Socket target = new Socket(InetAddress.getLoopbackAddress(), registry.port())) {
        if (head.startsWith("CONNECT")) {
          reply(client, "200 OK");
        } else {
          target.getOutputStream().write(head.getBytes(UTF_8));
        }
        inBackground(() -> target.getInputStream().transferTo(client.getOutputStream()));
        client.getInputStream().transferTo(target.getOutputStream());
      }
    }
  }

  private static String readHead(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int next; head.indexOf("\r\n\r\n") < 0 && (next = in.read()) >= 0; ) {
      head.append((char) next);
    }
    return head.toString();
  }

  private static void reply(Socket client, String status) throws IOException {
    client.getOutputStream().write(("HTTP/1.1 " + status + "\r\n\r\n").getBytes(UTF_8));
  }

  private interface Task {
    void run() throws IOException;
  }

  private void inBackground(Task task) {
    threads.execute(
        () -> {
          try {
            task.run();
          } catch (IOException expected) {
            // One side has closed its socket.
          }
        });
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdownNow();
  }
}
