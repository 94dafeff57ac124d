package dev.lissom.spring;

import dev.lissom.pages.internal.serve.Pages;
import dev.lissom.pages.internal.serve.Visit;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Gives the view of a page, and leaves every other name to the resolvers after it. */
final class PageViewResolver implements ViewResolver, Ordered {
  private static final Log LOG = LogFactory.getLog(PageViewResolver.class);

  /** The view that Spring Boot asks for when it has no template for an error's status. */
  private static final String ERROR = "error";

  private final Pages pages;
  private final Function<HttpServletRequest, Visit> visits;

  PageViewResolver(Pages pages, Function<HttpServletRequest, Visit> visits) {
    this.pages = pages;
    this.visits = visits;
  }

  /** Before the resolver of beans, which has Spring Boot's plain error view. */
  @Override
  public int getOrder() {
    return Ordered.LOWEST_PRECEDENCE - 20;
  }

  @Override
  public @Nullable View resolveViewName(String viewName, Locale locale) {
    String name = StringUtils.trimLeadingCharacter(viewName, '/');
    Set<String> names = pages.names();
    for (String candidate : name.equals(ERROR) ? errorPages() : List.of(name)) {
      if (names.contains(candidate)) {
        return new PageView(candidate, pages, visits);
      }
    }
    for (String known : names) {
      if (name.equalsIgnoreCase(known) || name.equalsIgnoreCase(known + ".svelte")) {
        LOG.warn("No page has the view name '" + name + "'. Did you mean '" + known + "'?");
      }
    }
    return null;
  }

  /** The most specific first. */
  private static List<String> errorPages() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request != null
        && request.getAttribute(
                RequestDispatcher.ERROR_STATUS_CODE, RequestAttributes.SCOPE_REQUEST)
            instanceof Integer status) {
      return List.of(ERROR + "/" + status, ERROR + "/" + status / 100 + "xx", ERROR);
    }
    return List.of(ERROR);
  }
}
