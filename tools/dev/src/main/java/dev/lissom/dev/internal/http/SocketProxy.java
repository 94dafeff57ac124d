package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.jspecify.annotations.Nullable;

/** Forwards a WebSocket. The back end is asked first, so that its refusal reaches the page. */
final class SocketProxy {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(15);

  /** These belong to one connection, and the client writes its own. */
  private static final Set<String> OWN_HEADERS =
      Set.of("host", "connection", "upgrade", "origin", "content-length", "expect");

  private final ServerWebSocketContainer sockets;
  private final Consumer<String> log;
  private @Nullable HttpClient client;

  SocketProxy(ServerWebSocketContainer sockets, Consumer<String> log) {
    this.sockets = sockets;
    this.log = log;
  }

  void forward(Destination destination, Request request, Response response, Callback callback) {
    Reply reply = new Reply(request, response, callback);
    SocketRelay relay = new SocketRelay();
    WebSocket backEnd;
    try {
      URI address =
          URI.create("ws" + destination.origin().substring(4) + destination.strictTarget());
      backEnd = handshake(destination).buildAsync(address, relay.backEndListener()).join();
    } catch (CompletionException | IllegalArgumentException e) {
      if (e.getCause() instanceof WebSocketHandshakeException refusal) {
        int status = refusal.getResponse().statusCode();
        reply.text(
            status >= HttpStatus.BAD_REQUEST_400 ? status : HttpStatus.BAD_GATEWAY_502,
            "The back end refused the WebSocket with status " + status + ".");
      } else {
        String message = destination.failure(requireNonNullElse(e.getCause(), e));
        log.accept(message);
        reply.text(HttpStatus.BAD_GATEWAY_502, message);
      }
      return;
    }
    relay.attach(backEnd);
    boolean isUpgraded = false;
    try {
      isUpgraded =
          sockets.upgrade(
              (upgrade, answer, done) -> {
                if (!backEnd.getSubprotocol().isEmpty()) {
                  answer.setAcceptedSubProtocol(backEnd.getSubprotocol());
                }
                return relay;
              },
              // Jetty would decode the query, which is the back end's to judge.
              Request.serveAs(request, HttpURI.build(request.getHttpURI()).query(null)),
              response,
              callback);
    } finally {
      if (!isUpgraded) {
        backEnd.abort();
      }
    }
    if (!isUpgraded) {
      reply.text(HttpStatus.BAD_REQUEST_400, "The WebSocket's handshake is malformed.");
    }
  }

  private WebSocket.Builder handshake(Destination destination) {
    WebSocket.Builder builder = client().newWebSocketBuilder().connectTimeout(CONNECT_TIMEOUT);
    HttpFields.Mutable headers = HttpFields.build(destination.request().getHeaders());
    HttpFields.Mutable given = HttpFields.build();
    destination.backEnd().headers().forEach(given::put);
    given.forEach(headers::put);
    for (HttpField header : headers) {
      String name = header.getLowerCaseName();
      if (!OWN_HEADERS.contains(name) && !name.startsWith("sec-websocket-")) {
        builder.header(header.getName(), header.getValue());
      }
    }
    String origin =
        given.contains(HttpHeader.ORIGIN)
            ? given.get(HttpHeader.ORIGIN)
            : destination.originHeader();
    if (origin != null) {
      builder.header("Origin", origin);
    }
    List<String> protocols = headers.getCSV(HttpHeader.SEC_WEBSOCKET_SUBPROTOCOL, false);
    if (!protocols.isEmpty()) {
      builder.subprotocols(
          protocols.get(0), protocols.subList(1, protocols.size()).toArray(String[]::new));
    }
    return builder;
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    }
    return client;
  }
}
