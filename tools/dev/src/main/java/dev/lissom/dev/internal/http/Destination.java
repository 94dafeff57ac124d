package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.settings.ServerSettings.BackEnd;
import dev.lissom.dev.internal.site.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Where one request is to be forwarded.
 *
 * @param backEnd a path in its address goes in front of the target
 * @param target the path and query, still encoded as the browser sent them
 */
record Destination(BackEnd backEnd, Request request, String target) {
  private static final Pattern UNPRINTABLE = Pattern.compile("[^!-~]");

  /** A back end would follow this out of the part of it that a rule opens. */
  private static final Pattern CLIMB = Pattern.compile("(?i)/(\\.|%2e){2}(/|;|$)");

  private static final Pattern LOOSE = Pattern.compile("%(?!\\p{XDigit}{2})|[\\[\\]{}|^`\\\\\"<>]");

  /**
   * The rule with the longest prefix that fits, and of two such the first; or else the first
   * regular expression that matches.
   */
  static @Nullable Destination choose(
      Request request, Map<String, BackEnd> first, Map<String, BackEnd> second) throws IOException {
    String path = request.getHttpURI().getPath();
    if (path == null || path.contains("/@lissom/") || CLIMB.matcher(path).find()) {
      return null;
    }
    String target = request.getHttpURI().getPathQuery();
    BackEnd best = null;
    int longest = -1;
    for (Map<String, BackEnd> rules : List.of(first, second)) {
      for (Map.Entry<String, BackEnd> rule : rules.entrySet()) {
        String key = rule.getKey();
        boolean isRegex = key.startsWith("^");
        int length = isRegex ? 0 : key.length();
        if (length > longest
            && (isRegex
                ? Pattern.compile(key).matcher(target).find()
                : fits(key, rule.getValue(), path))) {
          best = rule.getValue();
          longest = length;
        }
      }
    }
    return best == null ? null : new Destination(best, request, rewritten(best, target));
  }

  private static String rewritten(BackEnd backEnd, String target) throws IOException {
    Object answer = backEnd.rewrite() == null ? null : backEnd.rewrite().call(target);
    if (!(answer instanceof String text)) {
      return target;
    }
    // It goes into a request's first line, which a space or a line end would break.
    return UNPRINTABLE
        .matcher(text.startsWith("/") ? text : "/" + text)
        .replaceAll(found -> Urls.encodePath(found.group()));
  }

  /** {@code /api} takes {@code /api/users}, but leaves the app its {@code /api.js}. */
  private static boolean fits(String prefix, BackEnd backEnd, String path) {
    return path.startsWith(prefix)
        && (backEnd.takesAnyEnding()
            || prefix.endsWith("/")
            || path.length() == prefix.length()
            || path.charAt(prefix.length()) == '/');
  }

  boolean isSecure() {
    return Set.of("https", "wss").contains(backEnd.url().getScheme());
  }

  String origin() {
    return (isSecure() ? "https://" : "http://") + backEnd.url().getRawAuthority();
  }

  String path() {
    return basePath() + target.split("\\?", 2)[0];
  }

  @Nullable String query() {
    int mark = target.indexOf('?');
    return mark < 0 ? null : target.substring(mark + 1);
  }

  /** The path and query, with what a browser sends but {@link URI} refuses encoded. */
  String strictTarget() {
    return LOOSE
        .matcher(basePath() + target)
        .replaceAll(loose -> "%%%02X".formatted((int) loose.group().charAt(0)));
  }

  /** To the back end, a request from one of our pages is a request from one of its own. */
  @Nullable String originHeader() {
    return Guard.isFromOwnPage(request) ? origin() : request.getHeaders().get(HttpHeader.ORIGIN);
  }

  /** A redirect within the back end, as a path that keeps the browser on this server. */
  String relocate(String location) {
    String root = origin() + basePath();
    // No rule is known to lead back to a path of a back end that is asked by other paths.
    return location.startsWith(root + "/") && target.equals(request.getHttpURI().getPathQuery())
        ? "http://" + request.getHttpURI().getAuthority() + location.substring(root.length())
        : location;
  }

  /** The value of a {@code Set-Cookie} header, with the domain and path that the rule asks for. */
  String rewriteCookie(String cookie) {
    List<String> parts = List.of(cookie.split(";", -1));
    StringBuilder rewritten = new StringBuilder(parts.get(0));
    for (String attribute : parts.subList(1, parts.size())) {
      String[] pair = attribute.split("=", 2);
      Map<String, String> byOld =
          backEnd.cookies().getOrDefault(pair[0].strip().toLowerCase(Locale.ROOT), Map.of());
      String value = pair.length < 2 ? null : byOld.getOrDefault(pair[1].strip(), byOld.get("*"));
      if (value == null) {
        rewritten.append(';').append(attribute);
      } else if (!value.isEmpty()) {
        rewritten.append(';').append(pair[0]).append('=').append(value);
      }
    }
    return rewritten.toString();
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
    String path = backEnd.url().getRawPath();
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }
}
