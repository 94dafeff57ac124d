package dev.lissom.dev;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

public class ProxyTest extends ServerFixture {
  private final Server backEnd =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> closings = new LinkedBlockingQueue<>();
  private String address;

  @BeforeEach
  void start() throws Exception {
    ServerWebSocketContainer sockets = ServerWebSocketContainer.ensure(backEnd);
    sockets.setMaxTextMessageSize(1 << 20);
    backEnd.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            if (request.getHttpURI().getPath().equals("/api/socket")) {
              return sockets.upgrade(
                  (upgrade, answer, done) -> {
                    answer.setAcceptedSubProtocol("chat");
                    return new Echo(upgrade.getHeaders().get("Cookie"), closings);
                  },
                  request,
                  response,
                  callback);
            }
            answer(request, response, callback);
            return true;
          }
        });
    backEnd.start();
    address = "127.0.0.1:" + backEnd.getURI().getPort();
    write("dist/index.html", "app");
    write("lissom.json", "{\"version\":1,\"proxy\":{\"/old\":\"http://" + address + "/v1/\"}}");
    preview(Map.of("/api", URI.create("http://" + address)));
  }

  @AfterEach
  void stopBackEnd() throws Exception {
    backEnd.stop();
  }

  private void answer(Request request, Response response, Callback callback) throws Exception {
    HttpFields headers = request.getHeaders();
    switch (request.getHttpURI().getPath()) {
      case "/api/events" -> {
        response.getHeaders().put("Content-Type", "text/event-stream");
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
          out.flush();
          for (String event = events.take(); !event.isEmpty(); event = events.take()) {
            out.write((event + "\n").getBytes(UTF_8));
          }
        }
        callback.succeeded();
      }
      case "/api/login" -> {
        response.setStatus(302);
        response.getHeaders().add("Set-Cookie", "a=1").add("Set-Cookie", "b=2");
        response.getHeaders().put("Location", "http://" + headers.get("Host") + "/api/home");
        callback.succeeded();
      }
      case "/shop/session" -> {
        response
            .getHeaders()
            .add("Set-Cookie", "path=1; Domain=back.test; path=/shop; HttpOnly")
            .add("Set-Cookie", "b=2; Path=/other");
        Content.Sink.write(
            response, true, headers.get("X-Key") + " " + headers.get("Authorization"), callback);
      }
      case "/api/private" -> {
        response.setStatus(401);
        callback.succeeded();
      }
      default -> {
        String seen =
            String.join(
                " ",
                request.getMethod(),
                request.getHttpURI().getPathQuery(),
                headers.get("Host"),
                headers.get("Origin"),
                headers.get("Cookie"),
                Content.Source.asString(request));
        Content.Sink.write(response, true, seen, callback);
      }
    }
  }

  @Test
  void followsTheRulesOfAConfig() throws Exception {
    server.close();
    Files.delete(folder.resolve("app/lissom.json"));
    write(
        "vite.config.js",
        """
        const target = 'http://%s';
        export default { server: { proxy: {
          '/api': { target, rewrite: (path) => path.replace(/^\\/api/, '') },
          '/odd': { target, rewrite: () => '/a b?\\r\\nX: y' },
          '/broken': { target, rewrite: (path) => path.nothing() },
          '^/files/.*\\\\.pdf': target.replace('http', 'ws'),
        } } };
        """
            .formatted(address));
    preview(Map.of());

    assertThat(get("/api/users?page=2").body()).startsWith("GET /users?page=2 ");
    assertThat(get("/api?all").body()).startsWith("GET /?all ");
    assertThat(get("/odd").body()).startsWith("GET /a%20b?%0D%0AX:%20y ");
    assertThat(get("/files/a/b.pdf").body()).startsWith("GET /files/a/b.pdf ");
    assertThat(get("/files/a/b.txt").status()).isEqualTo(404);
    assertThat(get("/broken").status()).isEqualTo(500);
    assertThat(lines).singleElement().asString().contains("vite.config.js:5:");
    assertThat(get("/api/again").body()).startsWith("GET /again ");
  }

  @Test
  void followsTheOptionsOfAConfigsRule() throws Exception {
    server.close();
    Files.delete(folder.resolve("app/lissom.json"));
    write(
        "vite.config.js",
        """
        const target = { host: '127.0.0.1', port: %d };
        export default { server: { proxy: {
          '/oauth': { target },
          '/shop': {
            target, auth: 'ada:secret', headers: { 'X-Key': 'set' },
            cookieDomainRewrite: '', cookiePathRewrite: { '/shop': '/' },
          },
        } } };
        """
            .formatted(backEnd.getURI().getPort()));
    preview(Map.of());

    Answer session = get("/shop/session", "X-Key: sent");

    assertThat(session.body()).isEqualTo("set Basic YWRhOnNlY3JldA==");
    assertThat(session.head().lines())
        .contains("Set-Cookie: path=1; path=/; HttpOnly", "Set-Cookie: b=2; Path=/other");
    assertThat(get("/oauth2/login").body()).startsWith("GET /oauth2/login ");
  }

  @Test
  void aRuleForAssetsLeavesThePageItsOwn() throws Exception {
    server.close();
    write("lissom.json", "{\"proxy\":{\"/assets\":\"http://" + address + "\"}}");
    write("index.html", "<img src=\"/logo.svg\">");
    write("logo.svg", "<svg/>");
    develop();

    String logo = get("/").body().replaceFirst("(?s).*<img src=\"([^\"]+).*", "$1");

    assertThat(logo).startsWith("/assets/");
    assertThat(get(logo).body()).isEqualTo("<svg/>");
    assertThat(get("/assets/theirs.png").body()).startsWith("GET /assets/theirs.png ");
  }

  @Test
  void forwardsARequestAsIfTheBackEndHadServedThePage() throws IOException {
    String own = "Origin: http://localhost:" + port();

    assertThat(send("PUT /api/a%20b?q={x|y}&r=%26", "body", own, "Cookie: c=1").body())
        .isEqualTo("PUT /api/a%20b?q={x|y}&r=%26 " + address + " http://" + address + " c=1 body");
    assertThat(get("/api", "Origin: http://other.test").body()).contains(" http://other.test ");
    assertThat(get("/old/list").body()).startsWith("GET /v1/old/list ");
    assertThat(get("/api/private").status()).isEqualTo(401);
  }

  @Test
  void forwardsAQueryThatIsNoValidEncodingAsItIs() throws IOException {
    for (String target : List.of("/api?x=100%", "/api?x=%zz&y=%E9", "/api?x=50%25&y=5%&z=[a|b]")) {
      assertThat(get(target).body()).startsWith("GET " + target + " ");
    }
    assertThat(upgrade("/api/socket?x=100%&y={a|b}", "Sec-WebSocket-Protocol: chat"))
        .isEqualTo(101);
  }

  @Test
  void forwardsNothingElse() throws IOException {
    assertThat(get("/apiary").body()).isEqualTo("app");
    assertThat(get("/api/../admin").status()).isEqualTo(404);
    assertThat(get("/api/%2E./admin").status()).isEqualTo(404);
    assertThat(get("/api", "Host: other.test").status()).isEqualTo(403);
    assertThat(upgrade("/api/socket", "Origin: http://other.test")).isEqualTo(403);
  }

  @Test
  void keepsTheBrowserHereThroughARedirect() throws IOException {
    assertThat(get("/api/login").head())
        .contains("Location: http://localhost:" + port() + "/api/home", "a=1", "b=2");
    assertThat(get("/api/home").body()).doesNotContain("a=1");
  }

  @Test
  void passesEachEventOnBeforeTheNextExists() throws IOException {
    try (Socket socket = open("GET /api/events HTTP/1.0", List.of(), "")) {
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      assertThat(in.lines().takeWhile(line -> !line.isEmpty()))
          .contains("Content-Type: text/event-stream");
      for (String event : List.of("data: one", "data: two")) {
        events.add(event);
        assertThat(in.readLine()).isEqualTo(event);
      }
      events.add("");
      assertThat(in.readLine()).isNull();
    }
  }

  @Test
  void relaysAWebSocket() throws Exception {
    Inbox inbox = new Inbox();
    WebSocket socket = connect(inbox);
    String large = "é😀".repeat(50_000);

    assertThat(socket.getSubprotocol()).isEqualTo("chat");
    assertThat(inbox.next()).isEqualTo("hello c=1");
    socket.sendText(large, true).join();
    assertThat(inbox.next()).isEqualTo(large);
    socket.sendBinary(ByteBuffer.wrap(new byte[] {1, 2, 3}), true).join();
    assertThat(inbox.next()).isEqualTo("3 bytes");
    socket.sendClose(4001, "done").join();
    assertThat(closings.poll(60, TimeUnit.SECONDS)).isEqualTo("4001 done");

    Inbox second = new Inbox();
    connect(second).sendText("leave", true).join();
    assertThat(List.of(second.next(), second.next())).containsExactly("hello c=1", "4002 left");
    assertThat(upgrade("/api/private")).isEqualTo(401);
  }

  @Test
  void saysThatABackEndIsDown() throws Exception {
    backEnd.stop();

    Answer answer = get("/api/list");

    assertThat(answer.status()).isEqualTo(502);
    assertThat(answer.body()).contains(address, "/api/list", "Start it");
    assertThat(lines).containsExactly(answer.body().strip());
    assertThat(upgrade("/api/socket")).isEqualTo(502);
  }

  private WebSocket connect(Inbox inbox) {
    return HttpClient.newBuilder()
        .proxy(HttpClient.Builder.NO_PROXY)
        .build()
        .newWebSocketBuilder()
        .subprotocols("other", "chat")
        .header("Cookie", "c=1")
        .buildAsync(URI.create("ws://127.0.0.1:" + port() + "/api/socket"), inbox)
        .join();
  }

  /** Jetty calls only the methods of a public class. */
  public static final class Echo implements Session.Listener.AutoDemanding {
    private static final org.eclipse.jetty.websocket.api.Callback IGNORED =
        org.eclipse.jetty.websocket.api.Callback.NOOP;

    private final String cookie;
    private final BlockingQueue<String> closings;
    private Session session;

    Echo(String cookie, BlockingQueue<String> closings) {
      this.cookie = cookie;
      this.closings = closings;
    }

    @Override
    public void onWebSocketOpen(Session opened) {
      session = opened;
      session.sendText("hello " + cookie, IGNORED);
    }

    @Override
    public void onWebSocketText(String text) {
      if (text.equals("leave")) {
        session.close(4002, "left", IGNORED);
      } else {
        session.sendText(text, IGNORED);
      }
    }

    @Override
    public void onWebSocketBinary(ByteBuffer bytes, org.eclipse.jetty.websocket.api.Callback done) {
      session.sendBinary(bytes, done);
    }

    @Override
    public void onWebSocketClose(
        int status, String reason, org.eclipse.jetty.websocket.api.Callback done) {
      closings.add(status + " " + reason);
      done.succeed();
    }
  }

  private static final class Inbox implements WebSocket.Listener {
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final StringBuilder text = new StringBuilder();

    String next() throws InterruptedException {
      return messages.poll(60, TimeUnit.SECONDS);
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean isLast) {
      text.append(part);
      if (isLast) {
        messages.add(text.toString());
        text.setLength(0);
      }
      socket.request(1);
      return null;
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer bytes, boolean isLast) {
      messages.add(bytes.remaining() + " bytes");
      socket.request(1);
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
      messages.add(status + " " + reason);
      return null;
    }
  }
}
