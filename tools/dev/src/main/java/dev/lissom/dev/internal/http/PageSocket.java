package dev.lissom.dev.internal.http;

import dev.lissom.dev.internal.site.Channel;
import java.util.function.Consumer;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/** One page's end of the update channel. Jetty calls only the methods of a public class. */
public final class PageSocket implements Session.Listener.AutoDemanding {
  private final Channel channel;
  private @Nullable Consumer<String> page;

  PageSocket(Channel channel) {
    this.channel = channel;
  }

  @Override
  public void onWebSocketOpen(Session session) {
    page = message -> session.sendText(message, Callback.NOOP);
    channel.join(page);
  }

  @Override
  public void onWebSocketText(String message) {
    channel.receive(message);
  }

  @Override
  public void onWebSocketError(Throwable failure) {
    // A tab that closes drops its connection; the notice of closing follows.
  }

  @Override
  @SuppressWarnings({"deprecation", "removal"}) // Spring Boot 3 brings Jetty 12.0, with no other.
  public void onWebSocketClose(int status, String reason) {
    if (page != null) {
      channel.leave(page);
    }
  }
}
