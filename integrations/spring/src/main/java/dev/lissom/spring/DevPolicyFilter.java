package dev.lissom.spring;

import dev.lissom.pages.internal.serve.DevPages;
import dev.lissom.pages.internal.serve.Pages;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** In development, widens the app's Content Security Policy by just what the dev server needs. */
final class DevPolicyFilter extends OncePerRequestFilter implements Ordered {
  private static final String HEADER = "Content-Security-Policy";
  private static final List<String> LOADING =
      List.of(
          "default-src",
          "script-src",
          "script-src-elem",
          "style-src",
          "style-src-elem",
          "connect-src",
          "img-src",
          "font-src",
          "media-src");

  private final Supplier<Pages> pages;

  DevPolicyFilter(Supplier<Pages> pages) {
    this.pages = pages;
  }

  /** Outside the filters that write headers. */
  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE + 1;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!(pages.get() instanceof DevPages dev)) {
      chain.doFilter(request, response);
      return;
    }
    String origin = dev.origin();
    chain.doFilter(
        request,
        new HttpServletResponseWrapper(response) {
          @Override
          public void setHeader(String name, @Nullable String value) {
            super.setHeader(name, widened(name, value, origin));
          }

          @Override
          public void addHeader(String name, @Nullable String value) {
            super.addHeader(name, widened(name, value, origin));
          }
        });
  }

  @Override
  protected boolean shouldNotFilterErrorDispatch() {
    return false;
  }

  private static @Nullable String widened(String header, @Nullable String policy, String origin) {
    if (policy == null || !StringUtils.startsWithIgnoreCase(header, HEADER)) {
      return policy;
    }
    Map<String, String> directives = new LinkedHashMap<>();
    for (String directive : StringUtils.tokenizeToStringArray(policy, ";")) {
      String[] parts = directive.split("\\s+", 2);
      directives.putIfAbsent(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
    }
    String fallback = directives.get("default-src");
    if (fallback != null) {
      // These get more than the origin, which scripts must not inherit.
      directives.putIfAbsent("style-src", fallback);
      directives.putIfAbsent("connect-src", fallback);
    }
    StringJoiner widened = new StringJoiner("; ");
    directives.forEach(
        (name, sources) -> widened.add((name + " " + widen(name, sources, origin)).strip()));
    return widened.toString();
  }

  private static String widen(String directive, String sources, String origin) {
    if (!LOADING.contains(directive)) {
      return sources;
    }
    String more =
        directive.equals("connect-src")
            ? " " + origin.replaceFirst("http", "ws")
            : directive.startsWith("style-src") ? " 'unsafe-inline'" : "";
    return (sources.replace("'none'", "") + " " + origin + more).strip();
  }
}
