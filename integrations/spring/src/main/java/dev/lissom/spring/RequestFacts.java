package dev.lissom.spring;

import dev.lissom.pages.internal.serve.Visit;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/** What a page learns of a request, apart from the model. */
final class RequestFacts implements Visit {
  private static final boolean HAS_SECURITY =
      ClassUtils.isPresent(
          "org.springframework.security.web.csrf.CsrfToken", RequestFacts.class.getClassLoader());

  /** Both an attribute and its type, which Spring Boot 3's Spring Security lacks. */
  private static final String SECURITY_NONCE =
      "org.springframework.security.web.header.ContentSecurityPolicyNonce";

  private final HttpServletRequest request;
  private final String base;
  private final LissomProperties settings;

  RequestFacts(HttpServletRequest request, Base base, LissomProperties settings) {
    this.request = request;
    this.base = base.of(request);
    this.settings = settings;
  }

  @Override
  public String base() {
    return base;
  }

  @Override
  public String language() {
    return RequestContextUtils.getLocale(request).toLanguageTag();
  }

  @Override
  public @Nullable String nonce() {
    Object nonce = request.getAttribute(settings.nonceAttribute());
    Object holder = request.getAttribute(SECURITY_NONCE);
    if (nonce == null && holder != null) {
      Class<?> type =
          ClassUtils.resolveClassName(SECURITY_NONCE, holder.getClass().getClassLoader());
      nonce = ReflectionUtils.invokeMethod(ClassUtils.getMethod(type, "getNonce"), holder);
    }
    return nonce == null ? null : nonce.toString();
  }

  @Override
  public @Nullable Csrf csrf() {
    return HAS_SECURITY && settings.csrf() ? Security.tokenOf(request) : null;
  }

  @Override
  public Caller caller() {
    return new Caller(
        request.getScheme(),
        request.getServerName(),
        request.getServerPort(),
        request.getRemoteAddr());
  }

  /** Loaded only if Spring Security is present. */
  private static final class Security {
    static @Nullable Csrf tokenOf(HttpServletRequest request) {
      return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
          ? new Csrf(token.getParameterName(), token.getHeaderName(), token.getToken())
          : null;
    }
  }
}
