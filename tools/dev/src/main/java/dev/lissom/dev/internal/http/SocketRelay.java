package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/**
 * Passes messages between a page and a back end. Each side is read only as fast as the other takes.
 * Jetty calls only the methods of a public class.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A send that fails closes both sides.
public final class SocketRelay implements Session.Listener {
  private final CompletableFuture<Session> page = new CompletableFuture<>();
  private final CompletableFuture<WebSocket> backEnd = new CompletableFuture<>();

  SocketRelay() {}

  void attach(WebSocket socket) {
    backEnd.complete(socket);
  }

  @Override
  public void onWebSocketOpen(Session session) {
    page.complete(session);
    session.demand();
    backEnd.join().request(1);
  }

  @Override
  public void onWebSocketPartialText(String text, boolean isLast) {
    backEnd.join().sendText(text, isLast).whenComplete((sent, failure) -> readPage(failure));
  }

  @Override
  public void onWebSocketPartialBinary(ByteBuffer bytes, boolean isLast, Callback callback) {
    backEnd
        .join()
        .sendBinary(bytes, isLast)
        .whenComplete(
            (sent, failure) -> {
              callback.succeed();
              readPage(failure);
            });
  }

  @Override
  public void onWebSocketError(Throwable failure) {
    backEnd.join().abort();
  }

  @Override
  @SuppressWarnings({"deprecation", "removal"}) // Spring Boot 3 brings Jetty 12.0, with no other.
  public void onWebSocketClose(int status, @Nullable String reason) {
    WebSocket socket = backEnd.join();
    socket
        .sendClose(
            status == StatusCode.NO_CODE ? StatusCode.NORMAL : status,
            requireNonNullElse(reason, ""))
        .whenComplete((sent, failure) -> socket.abort());
  }

  private void readPage(@Nullable Throwable failure) {
    if (failure == null) {
      page.join().demand();
    } else {
      page.join().disconnect();
    }
  }

  WebSocket.Listener backEndListener() {
    return new WebSocket.Listener() {
      @Override
      public void onOpen(WebSocket socket) {
        // Nothing is read until the page's side is open.
      }

      @Override
      public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean isLast) {
        return pass(socket, sent -> page.join().sendPartialText(text.toString(), isLast, sent));
      }

      @Override
      public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer bytes, boolean isLast) {
        return pass(socket, sent -> page.join().sendPartialBinary(bytes, isLast, sent));
      }

      @Override
      public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
        return page.thenAccept(
            session -> {
              if (status == StatusCode.NO_CLOSE) {
                session.disconnect();
              } else {
                session.close(status, reason, Callback.NOOP);
              }
            });
      }

      @Override
      public void onError(WebSocket socket, Throwable failure) {
        page.thenAccept(Session::disconnect);
      }
    };
  }

  private static CompletionStage<?> pass(WebSocket from, Consumer<Callback> send) {
    return Callback.Completable.with(send::accept)
        .whenComplete(
            (sent, failure) -> {
              if (failure == null) {
                from.request(1);
              } else {
                from.abort();
              }
            });
  }
}
