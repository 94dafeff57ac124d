package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Where one request is to be forwarded.
 *
 * @param backEnd a path in it goes in front of the request's whole path
 */
record Destination(URI backEnd, Request request) {
  /** A back end would follow this out of the part of it that a rule opens. */
  private static final Pattern CLIMB = Pattern.compile("(?i)/(\\.|%2e){2}(/|;|$)");

  private static final Pattern LOOSE = Pattern.compile("%(?!\\p{XDigit}{2})|[\\[\\]{}|^`\\\\\"<>]");

  /** The rule with the longest prefix that fits; of two with the same prefix, the first. */
  static @Nullable Destination choose(
      Request request, Map<String, URI> first, Map<String, URI> second) {
    String path = request.getHttpURI().getPath();
    if (path == null || path.contains("/@lissom/") || CLIMB.matcher(path).find()) {
      return null;
    }
    Map.Entry<String, URI> best = null;
    for (Map<String, URI> rules : List.of(first, second)) {
      for (Map.Entry<String, URI> rule : rules.entrySet()) {
        if (fits(rule.getKey(), path)
            && (best == null || rule.getKey().length() > best.getKey().length())) {
          best = rule;
        }
      }
    }
    return best == null ? null : new Destination(best.getValue(), request);
  }

  /** {@code /api} takes {@code /api/users}, but leaves the app its {@code /api.js}. */
  private static boolean fits(String prefix, String path) {
    return path.startsWith(prefix)
        && (prefix.endsWith("/")
            || path.length() == prefix.length()
            || path.charAt(prefix.length()) == '/');
  }

  boolean isSecure() {
    return Set.of("https", "wss").contains(backEnd.getScheme());
  }

  String origin() {
    return (isSecure() ? "https://" : "http://") + backEnd.getRawAuthority();
  }

  /** The path for the back end, still encoded as the browser sent it. */
  String path() {
    return basePath() + request.getHttpURI().getPath();
  }

  /** The path and query, with what a browser sends but {@link URI} refuses encoded. */
  String strictTarget() {
    return LOOSE
        .matcher(basePath() + request.getHttpURI().getPathQuery())
        .replaceAll(loose -> "%%%02X".formatted((int) loose.group().charAt(0)));
  }

  /** To the back end, a request from one of our pages is a request from one of its own. */
  @Nullable String originHeader() {
    return Guard.isFromOwnPage(request) ? origin() : request.getHeaders().get(HttpHeader.ORIGIN);
  }

  /** A redirect within the back end, as a path that keeps the browser on this server. */
  String relocate(String location) {
    String root = origin() + basePath();
    return location.startsWith(root + "/")
        ? "http://" + request.getHttpURI().getAuthority() + location.substring(root.length())
        : location;
  }

  String failure(Throwable cause) {
    return "The back end at "
        + origin()
        + " did not answer "
        + request.getHttpURI().getPath()
        + " ("
        + requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
        + "). Start it, or correct the proxy's address.";
  }

  private String basePath() {
    String path = backEnd.getRawPath();
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }
}
