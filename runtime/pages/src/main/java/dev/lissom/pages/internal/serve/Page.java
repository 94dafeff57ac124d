package dev.lissom.pages.internal.serve;

import dev.lissom.pages.internal.format.DataElement;
import dev.lissom.pages.internal.format.Mode;
import dev.lissom.pages.internal.format.Shell;
import dev.lissom.pages.internal.format.WantedProps;
import dev.lissom.pages.internal.props.Props;
import dev.lissom.render.RenderException;
import dev.lissom.render.RenderRequest;
import dev.lissom.render.Rendered;
import dev.lissom.render.Renderer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to answer with one page.
 *
 * @param layouts outermost first
 */
public record Page(
    String name,
    Mode mode,
    List<String> layouts,
    WantedProps props,
    Shell shell,
    Links links,
    Renderer renderer) {

  /** Writes the elements that load a page's styles and scripts. */
  @FunctionalInterface
  interface Links {
    void write(Tags tags, String base);
  }

  private record Markup(String head, String body) {}

  /**
   * The whole HTML document, with those entries of the model that the page wants.
   *
   * @throws RenderException if the props cannot be written, or the page fails
   */
  public String document(Map<String, ?> model, Visit visit) {
    String base = visit.base();
    String nonce = visit.nonce();
    Tags tags = new Tags(nonce);
    links.write(tags, base);
    Markup markup = markup(request(model, visit, nonce));
    return shell.fill(
        placeholder ->
            switch (placeholder) {
              case HEAD -> tags.html() + markup.head;
              case BODY -> markup.body;
              case BASE -> base;
              case LANG -> visit.language();
              case NONCE -> nonce == null ? "" : nonce;
            });
  }

  private RenderRequest request(Map<String, ?> model, Visit visit, @Nullable String nonce) {
    RenderRequest request =
        RenderRequest.of(name)
            .withLayouts(layouts)
            .withProps(new Props(name, model, props, /* reachesBrowser= */ mode != Mode.SERVER))
            .withContext("lissom", context(visit));
    return nonce == null ? request : request.withNonce(nonce);
  }

  private Markup markup(RenderRequest request) {
    if (mode == Mode.CLIENT) {
      return new Markup("", DataElement.html(renderer.data(request)));
    }
    Rendered rendered = renderer.render(request);
    String data = mode == Mode.SERVER ? "" : DataElement.html(rendered.data());
    return new Markup(rendered.head(), rendered.body() + data);
  }

  /** What {@code getContext('lissom')} gives: maps, whose keys the app's mapper does not rename. */
  private static Map<String, Object> context(Visit visit) {
    Map<String, Object> context = new LinkedHashMap<>();
    context.put("base", visit.base());
    context.put("lang", visit.language());
    Visit.Csrf token = visit.csrf();
    if (token != null) {
      Map<String, String> csrf = new LinkedHashMap<>();
      csrf.put("parameterName", token.parameterName());
      csrf.put("headerName", token.headerName());
      csrf.put("token", token.token());
      context.put("csrf", csrf);
    }
    return context;
  }
}
