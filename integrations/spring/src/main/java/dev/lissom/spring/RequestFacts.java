package dev.lissom.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/** What a page learns of a request, apart from the model. */
final class RequestFacts {
  private static final boolean HAS_SECURITY =
      ClassUtils.isPresent(
          "org.springframework.security.web.csrf.CsrfToken", RequestFacts.class.getClassLoader());

  /** Both an attribute and its type, which Spring Boot 3's Spring Security lacks. */
  private static final String SECURITY_NONCE =
      "org.springframework.security.web.header.ContentSecurityPolicyNonce";

  private final Base base;
  private final LissomProperties settings;

  RequestFacts(Base base, LissomProperties settings) {
    this.base = base;
    this.settings = settings;
  }

  String base(HttpServletRequest request) {
    return base.of(request);
  }

  String language(HttpServletRequest request) {
    return RequestContextUtils.getLocale(request).toLanguageTag();
  }

  /** What components get from {@code getContext('lissom')}. */
  Map<String, Object> context(HttpServletRequest request) {
    Map<String, Object> context = new LinkedHashMap<>();
    context.put("base", base(request));
    context.put("lang", language(request));
    if (HAS_SECURITY && settings.csrf()) {
      Security.addToken(request, context);
    }
    return context;
  }

  @Nullable String nonce(HttpServletRequest request) {
    Object nonce = request.getAttribute(settings.nonceAttribute());
    Object holder = request.getAttribute(SECURITY_NONCE);
    if (nonce == null && holder != null) {
      Class<?> type =
          ClassUtils.resolveClassName(SECURITY_NONCE, holder.getClass().getClassLoader());
      nonce = ReflectionUtils.invokeMethod(ClassUtils.getMethod(type, "getNonce"), holder);
    }
    return nonce == null ? null : nonce.toString();
  }

  /** Loaded only if Spring Security is present. */
  private static final class Security {
    static void addToken(HttpServletRequest request, Map<String, Object> context) {
      if (request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token) {
        Map<String, String> csrf = new LinkedHashMap<>();
        csrf.put("parameterName", token.getParameterName());
        csrf.put("headerName", token.getHeaderName());
        csrf.put("token", token.getToken());
        context.put("csrf", csrf);
      }
    }
  }
}
