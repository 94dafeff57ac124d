package dev.lissom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.pages.internal.format.DevPage;
import dev.lissom.pages.internal.serve.Pages;
import dev.lissom.pages.internal.serve.Visit;
import dev.lissom.render.RenderException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.View;

/** Answers with one page. Nothing is written until all of it is there, so none arrives by half. */
final class PageView implements View {
  private static final Log LOG = LogFactory.getLog(PageView.class);
  private static final String HTML = "text/html;charset=UTF-8";

  /** Marks a request that has waited for an engine in vain, so its error page does not wait too. */
  private static final String HAS_WAITED = PageView.class.getName() + ".hasWaited";

  private final String name;
  private final Pages pages;
  private final Function<HttpServletRequest, Visit> visits;

  PageView(String name, Pages pages, Function<HttpServletRequest, Visit> visits) {
    this.name = name;
    this.pages = pages;
    this.visits = visits;
  }

  @Override
  public String getContentType() {
    return HTML;
  }

  @Override
  public void render(
      @Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getAttribute(HAS_WAITED) != null) {
      send(statusPage(response.getStatus()), response);
      return;
    }
    try {
      Visit visit = visits.apply(request);
      send(pages.page(name, visit).document(Models.withoutInternals(model), visit), response);
    } catch (DevPage.SourceException e) {
      if (!explain(e, request, response)) {
        throw e;
      }
    } catch (RenderException e) {
      fail(e, request, response);
    }
  }

  @Override
  public String toString() {
    return "Svelte page " + name;
  }

  private void fail(
      RenderException failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean isBusy = failure.reason() == RenderException.Reason.BUSY;
    if (!isBusy && explain(failure, request, response)) {
      LOG.error(failure.getMessage());
    } else if (request.getDispatcherType() == DispatcherType.ERROR) {
      // No further error page follows this one, and the status of the first failure must stand.
      LOG.error("The error page " + name + " failed", failure);
      send(statusPage(response.getStatus()), response);
    } else if (isBusy) {
      LOG.warn(failure.getMessage());
      request.setAttribute(HAS_WAITED, true);
      response.setHeader(HttpHeaders.RETRY_AFTER, "1");
      response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    } else {
      throw failure;
    }
  }

  private boolean explain(
      Exception failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String explanation = pages.explain(String.valueOf(failure.getMessage()), visits.apply(request));
    if (explanation != null) {
      response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
      send(explanation, response);
    }
    return explanation != null;
  }

  private static String statusPage(int code) {
    HttpStatus status = HttpStatus.resolve(code);
    String title = code + (status == null ? "" : " " + status.getReasonPhrase());
    return "<!doctype html>\n<title>" + title + "</title>\n<h1>" + title + "</h1>\n";
  }

  private static void send(String html, HttpServletResponse response) throws IOException {
    byte[] bytes = html.getBytes(UTF_8);
    response.setContentType(HTML);
    response.setContentLength(bytes.length);
    response.getOutputStream().write(bytes);
  }
}
