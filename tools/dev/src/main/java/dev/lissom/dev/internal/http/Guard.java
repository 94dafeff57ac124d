package dev.lissom.dev.internal.http;

import dev.lissom.build.internal.settings.ServerSettings;
import dev.lissom.dev.internal.site.Site;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Keeps other sites' pages, which run in the developer's own browser, away from the server. */
final class Guard {
  private static final Pattern ADDRESS = Pattern.compile("\\d+(\\.\\d+){3}|\\[[0-9a-f:.]+]");
  private static final Pattern LOCAL = Pattern.compile(ServerSettings.LOCAL_ORIGINS);

  private final Set<String> hosts = new CopyOnWriteArraySet<>();
  private final Set<String> origins = new CopyOnWriteArraySet<>();

  void allowHost(String host) {
    hosts.add(host.toLowerCase(Locale.ROOT));
  }

  void allowOrigin(String origin) {
    origins.add(origin.toLowerCase(Locale.ROOT));
  }

  boolean hasGuests(Site site) {
    return !origins.isEmpty() || !site.settings().guests().isEmpty() || site.isForBackEnd();
  }

  /** A stranger's name can be made to point here; an address or a name of our own cannot. */
  boolean isOwnHost(Request request, Site site) {
    String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
    return host.equals("localhost")
        || host.endsWith(".localhost")
        || ADDRESS.matcher(host).matches()
        || hosts.contains(host)
        || site.settings().allowedHosts().stream().anyMatch(name -> fits(name, host));
  }

  /** Whether a page of this server sent the request, and said so. */
  static boolean isFromOwnPage(Request request) {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    String host = request.getHeaders().get(HttpHeader.HOST);
    return ("http://" + host).equalsIgnoreCase(origin)
        || ("https://" + host).equalsIgnoreCase(origin);
  }

  /** Whether a page of one of the allowed origins sent the request. */
  boolean isFromGuest(Request request, Site site) {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    return origin != null
        && (origins.contains(origin.toLowerCase(Locale.ROOT))
            || site.settings().guests().stream().anyMatch(guest -> guest.matcher(origin).find())
            || (LOCAL.matcher(origin).find() && site.isForBackEnd()));
  }

  /** Browsers let any page open a WebSocket, but always name its origin. */
  boolean mayConnect(Request request, Site site) {
    return !request.getHeaders().contains(HttpHeader.ORIGIN)
        || isFromOwnPage(request)
        || isFromGuest(request, site);
  }

  private static boolean fits(String allowed, String host) {
    String name = allowed.toLowerCase(Locale.ROOT);
    return name.startsWith(".") ? ("." + host).endsWith(name) : host.equals(name);
  }
}
