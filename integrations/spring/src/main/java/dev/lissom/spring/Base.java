package dev.lissom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UrlPathHelper;

/** The URL path of the app, with its closing slash. It needs no escaping in HTML or in a script. */
final class Base {
  private static final String PLAIN = "/-._~%:@";

  private final @Nullable String chosen;
  private final String contextPath;
  private final String servletPath;

  Base(@Nullable String chosen, String contextPath, String servletPath) {
    if (chosen != null && (!chosen.startsWith("/") || chosen.startsWith("//"))) {
      throw new SetupException(
          "lissom.base is '" + chosen + "'.", "Give a path with one leading slash: /shop/", null);
    }
    this.chosen = chosen;
    this.contextPath = contextPath;
    this.servletPath = StringUtils.trimTrailingCharacter(servletPath, '/');
  }

  /** As far as it is known before any request. */
  String configured() {
    return below(contextPath);
  }

  /** A forwarded prefix, or a test, may give a request a context path of its own. */
  String of(HttpServletRequest request) {
    return below(request.getContextPath());
  }

  /** The request's path below the base, decoded, or null if it lies elsewhere. */
  @Nullable String pathOf(HttpServletRequest request) {
    String path = UrlPathHelper.defaultInstance.getPathWithinApplication(request);
    return path.startsWith(servletPath + "/") ? path.substring(servletPath.length() + 1) : null;
  }

  private String below(String context) {
    String path = chosen != null ? chosen : context + servletPath;
    // Two leading slashes would name another host.
    StringBuilder base = new StringBuilder("/");
    for (byte unit : StringUtils.trimLeadingCharacter(path, '/').getBytes(UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || PLAIN.indexOf(unit) >= 0)) {
        base.append((char) unit);
      } else {
        base.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return base.charAt(base.length() - 1) == '/' ? base.toString() : base + "/";
  }
}
