package dev.lissom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.render.RenderException;
import dev.lissom.render.RenderRequest;
import dev.lissom.render.Rendered;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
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
  private final RequestFacts facts;

  PageView(String name, Pages pages, RequestFacts facts) {
    this.name = name;
    this.pages = pages;
    this.facts = facts;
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
      send(document(model, request), response);
    } catch (Pages.SourceException e) {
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

  private String document(@Nullable Map<String, ?> model, HttpServletRequest request)
      throws IOException {
    Page page = pages.page(name, request);
    String base = facts.base(request);
    String nonce = facts.nonce(request);
    RenderRequest render =
        RenderRequest.of(name)
            .withLayouts(page.layouts())
            .withProps(Props.of(model))
            .withContext("lissom", facts.context(request));
    if (nonce != null) {
      render = render.withNonce(nonce);
    }
    Tags tags = new Tags(nonce);
    page.links().write(tags, base);
    String head = tags.html();
    String body;
    if (page.mode() == Page.Mode.CLIENT) {
      body = dataElement(page.renderer().data(render));
    } else {
      Rendered rendered = page.renderer().render(render);
      head += rendered.head();
      body =
          rendered.body() + (page.mode() == Page.Mode.SERVER ? "" : dataElement(rendered.data()));
    }
    return page.shell()
        .fill(
            Map.of(
                "head", head,
                "body", body,
                "base", base,
                "lang", facts.language(request),
                "nonce", requireNonNullElse(nonce, "")));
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
    String explanation =
        pages.explain(String.valueOf(failure.getMessage()), request, facts.nonce(request));
    if (explanation != null) {
      response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
      send(explanation, response);
    }
    return explanation != null;
  }

  private static String dataElement(String data) {
    return "<script type=\"application/json\" id=\"lissom-data\">" + data + "</script>";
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
