package dev.lissom.dev.internal.http;

import java.util.ListIterator;
import java.util.function.Consumer;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.transport.HttpConversation;
import org.eclipse.jetty.client.transport.HttpRequest;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.proxy.ProxyHandler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Forwards requests to a back end. Bodies are streamed both ways, as they arrive. */
final class HttpProxy extends ProxyHandler {
  private static final String DESTINATION = Destination.class.getName();
  private static final int MAX_HEADER_BYTES = 64 * 1024;

  private static final int MAX_CONNECTIONS = 4096;

  private final Consumer<String> log;

  HttpProxy(Consumer<String> log) {
    this.log = log;
    // Otherwise the machine's name is looked up, which can take seconds.
    setViaHost("lissom");
  }

  void forward(Destination destination, Request request, Response response, Callback callback) {
    request.setAttribute(DESTINATION, destination);
    handle(request, response, callback);
  }

  @Override
  protected void configureHttpClient(HttpClient client) {
    super.configureHttpClient(client);
    client.setExecutor(getServer().getThreadPool());
    client.setIdleTimeout(0);
    // A silent stream keeps its connection after its page has gone, and must not block others.
    client.setMaxConnectionsPerDestination(MAX_CONNECTIONS);
    client.setRequestBufferSize(MAX_HEADER_BYTES);
    client.setMaxResponseHeadersSize(MAX_HEADER_BYTES);
    client.setUserAgentField(null);
    client.setDefaultRequestContentType(null);
  }

  @Override
  protected HttpURI rewriteHttpURI(Request request) {
    return HttpURI.from(destinationOf(request).origin());
  }

  /** The query is not parsed again: browsers send characters that {@code URI} refuses. */
  @Override
  protected org.eclipse.jetty.client.Request newProxyToServerRequest(Request request, HttpURI uri) {
    String query = destinationOf(request).query();
    HttpRequest onward =
        new HttpRequest(getHttpClient(), new HttpConversation(), uri.toURI()) {
          @Override
          public @Nullable String getQuery() {
            return query;
          }
        };
    return onward.path(destinationOf(request).path()).method(request.getMethod());
  }

  @Override
  protected void addProxyHeaders(Request request, org.eclipse.jetty.client.Request onward) {
    String origin = destinationOf(request).originHeader();
    onward.headers(headers -> headers.put(HttpHeader.ORIGIN, origin).remove(HttpHeader.HOST));
    onward.headers(headers -> destinationOf(request).backEnd().headers().forEach(headers::put));
  }

  @Override
  protected org.eclipse.jetty.client.Response.CompleteListener newServerToProxyResponseListener(
      Request request,
      org.eclipse.jetty.client.Request onward,
      Response response,
      Callback callback) {
    return new ProxyResponseListener(request, onward, response, callback) {
      @Override
      public void onHeaders(org.eclipse.jetty.client.Response answer) {
        super.onHeaders(answer);
        for (ListIterator<HttpField> each = response.getHeaders().listIterator();
            each.hasNext(); ) {
          HttpField field = each.next();
          if (field.getHeader() == HttpHeader.SET_COOKIE) {
            each.set(
                new HttpField(
                    HttpHeader.SET_COOKIE, destinationOf(request).rewriteCookie(field.getValue())));
          }
        }
        String location = answer.getHeaders().get(HttpHeader.LOCATION);
        if (location != null) {
          response.getHeaders().put(HttpHeader.LOCATION, destinationOf(request).relocate(location));
        }
      }

      /** A stream of events opens with its headers, however late its first event is. */
      @Override
      public void onContentSource(org.eclipse.jetty.client.Response answer, Content.Source body) {
        String type = answer.getHeaders().get(HttpHeader.CONTENT_TYPE);
        if (type != null && type.startsWith("text/event-stream")) {
          response.write(
              false, null, Callback.from(() -> super.onContentSource(answer, body), body::fail));
        } else {
          super.onContentSource(answer, body);
        }
      }
    };
  }

  @Override
  protected void onServerToProxyResponseFailure(
      Request request,
      org.eclipse.jetty.client.Request onward,
      org.eclipse.jetty.client.Response answer,
      Response response,
      Callback callback,
      Throwable failure) {
    if (response.isCommitted()) {
      callback.failed(failure);
      return;
    }
    String message = destinationOf(request).failure(failure);
    log.accept(message);
    response.reset();
    new Reply(request, response, callback).text(HttpStatus.BAD_GATEWAY_502, message);
  }

  private static Destination destinationOf(Request request) {
    return (Destination) request.getAttribute(DESTINATION);
  }
}
