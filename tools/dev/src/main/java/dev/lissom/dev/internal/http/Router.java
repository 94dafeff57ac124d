package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.ServerSettings.BackEnd;
import dev.lissom.dev.internal.site.Channel;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Site;
import dev.lissom.dev.internal.site.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.jspecify.annotations.Nullable;

/** Checks each request, and gives it to a back end, the update channel or the site. */
final class Router extends Handler.AbstractContainer {
  private static final String INDEX = "index.html";

  private final Site site;
  private final Map<String, BackEnd> proxies = new HashMap<>();
  private final Consumer<String> log;
  private final Guard guard;
  private final ServerWebSocketContainer sockets;
  private final HttpProxy httpProxy;
  private final SocketProxy socketProxy;

  Router(
      Site site,
      Map<String, URI> proxies,
      Guard guard,
      ServerWebSocketContainer sockets,
      Consumer<String> log) {
    this.site = site;
    proxies.forEach((path, url) -> this.proxies.put(path, new BackEnd(url)));
    this.log = log;
    this.guard = guard;
    this.sockets = sockets;
    httpProxy = new HttpProxy(log);
    socketProxy = new SocketProxy(sockets, log);
    addBean(httpProxy);
  }

  @Override
  public List<Handler> getHandlers() {
    return List.of(httpProxy);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Reply reply = new Reply(request, response, callback);
    boolean isSocket = request.getHeaders().contains(HttpHeader.UPGRADE, "websocket");
    if (!guard.isOwnHost(request, site)) {
      reply.text(
          HttpStatus.FORBIDDEN_403,
          "This server does not answer to that name. Use localhost, name it with --host, or list it in server.allowedHosts.");
    } else if (isSocket && !guard.mayConnect(request, site)) {
      reply.text(HttpStatus.FORBIDDEN_403, "A page of another site may not connect here.");
    } else {
      try {
        route(reply, isSocket);
      } catch (ProblemException e) {
        String message = e.problem().render(/* color= */ false);
        log.accept(message);
        reply.text(HttpStatus.INTERNAL_SERVER_ERROR_500, message);
      } catch (IOException e) {
        reply.text(HttpStatus.INTERNAL_SERVER_ERROR_500, "Lissom failed: " + e.getMessage());
      }
    }
    return true;
  }

  private void route(Reply reply, boolean isSocket) throws IOException {
    Request request = reply.request();
    Response response = reply.response();
    Destination destination = Destination.choose(request, proxies, site.settings().proxy());
    if (destination != null && isSocket) {
      socketProxy.forward(destination, request, response, reply.callback());
    } else if (destination != null && !isOwnAsset(request)) {
      httpProxy.forward(destination, request, response, reply.callback());
    } else if (!isSocket) {
      share(request, response.getHeaders());
      serve(request, reply);
    } else if (!connect(request, response, reply.callback())) {
      reply.text(HttpStatus.NOT_FOUND_404, "There is no WebSocket here.");
    }
  }

  /** A rule for a back end's {@code /assets} must leave the page its packages and images. */
  private boolean isOwnAsset(Request request) throws IOException {
    String path = Urls.decodePath(request.getHttpURI().getPath());
    String base = site.base();
    return path != null
        && path.startsWith(base + Assets.FOLDER)
        && site.find(path.substring(base.length()), "") instanceof Resource.Made made
        && made.isImmutable();
  }

  private boolean connect(Request request, Response response, Callback callback) {
    return site instanceof Channel channel
        && (site.base() + Channel.PATH).equals(Urls.decodePath(request.getHttpURI().getPath()))
        && sockets.upgrade(
            (upgrade, answer, done) -> new PageSocket(channel), request, response, callback);
  }

  /** Says who may read the reply. A guest's images and style sheets come with no origin. */
  private void share(Request request, HttpFields.Mutable headers) {
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put(HttpHeader.VARY, "Origin");
    if (guard.isFromGuest(request, site)) {
      headers.put("Access-Control-Allow-Origin", request.getHeaders().get(HttpHeader.ORIGIN));
    }
    if (!guard.hasGuests(site) || "script".equals(request.getHeaders().get("Sec-Fetch-Dest"))) {
      headers.put("Cross-Origin-Resource-Policy", "same-origin");
    }
    site.settings().headers().forEach(headers::put);
  }

  private void serve(Request request, Reply reply) throws IOException {
    String path = Urls.decodePath(request.getHttpURI().getPath());
    String base = site.base();
    if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
      reply.wrongMethod();
    } else if (path == null) {
      reply.text(HttpStatus.BAD_REQUEST_400, "The path is malformed.");
    } else if (path.startsWith(base)) {
      reply.send(find(request, path.substring(base.length())));
    } else if (path.equals("/") || base.equals(path + "/")) {
      reply.redirect(Urls.encodePath(base));
    } else {
      reply.text(HttpStatus.NOT_FOUND_404, "Not found. The app is at " + base);
    }
  }

  private @Nullable Resource find(Request request, String path) throws IOException {
    String query = requireNonNullElse(request.getHttpURI().getQuery(), "");
    boolean isFolder = path.isEmpty() || path.endsWith("/");
    Resource found = site.find(isFolder ? path + INDEX : path, query);
    if (found == null && isRoute(request, path)) {
      found = isFolder ? null : site.find(path + ".html", query);
      return found != null ? found : site.find(INDEX, query);
    }
    return found;
  }

  /** A missing script or image must fail as such, and not arrive as a page. */
  private static boolean isRoute(Request request, String path) {
    if (path.startsWith(".") || path.contains("/.") || path.startsWith("@lissom/")) {
      return false;
    }
    String accepted = requireNonNullElse(request.getHeaders().get(HttpHeader.ACCEPT), "*/*");
    return accepted.contains("text/html")
        || (accepted.equals("*/*") && path.indexOf('.', path.lastIndexOf('/') + 1) < 0);
  }
}
