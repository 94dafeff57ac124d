package dev.lissom.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to render. It is immutable: each {@code with} method returns a changed copy. */
public final class RenderRequest {
  private static final Pattern NONCE = Pattern.compile("[A-Za-z0-9+/_-]+={0,2}");

  private final String component;
  private final @Nullable Object props;
  private final List<String> layouts;
  private final Map<String, ?> context;
  private final String nonce;

  private RenderRequest(
      String component,
      @Nullable Object props,
      List<String> layouts,
      Map<String, ?> context,
      String nonce) {
    this.component = component;
    this.props = props;
    this.layouts = layouts;
    this.context = context;
    this.nonce = nonce;
  }

  /** A request for the component that has this name in the bundle. */
  public static RenderRequest of(String component) {
    Objects.requireNonNull(component, "component");
    return new RenderRequest(component, null, List.of(), Map.of(), "");
  }

  /** Sets the props: a map, record or bean, or null for none. */
  public RenderRequest withProps(@Nullable Object props) {
    return new RenderRequest(component, props, layouts, context, nonce);
  }

  /**
   * Wraps the component in others, outermost first. Each gets the same props, and what it wraps as
   * {@code children}.
   */
  public RenderRequest withLayouts(List<String> layouts) {
    return new RenderRequest(component, props, List.copyOf(layouts), context, nonce);
  }

  /**
   * Adds a value that any component can read with {@code getContext(key)}. Like the props, it is
   * part of {@link Rendered#data()}, so the browser sees it.
   */
  public RenderRequest withContext(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(context);
    more.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, "value"));
    return new RenderRequest(component, props, layouts, more, nonce);
  }

  /** Puts a Content Security Policy nonce on the scripts that Svelte inlines. */
  public RenderRequest withNonce(String nonce) {
    // Svelte writes it into an attribute as it is.
    if (!NONCE.matcher(nonce).matches()) {
      throw new IllegalArgumentException("The nonce is not Base64. Encode it as Base64 first.");
    }
    return new RenderRequest(component, props, layouts, context, nonce);
  }

  String component() {
    return component;
  }

  @Nullable Object props() {
    return props;
  }

  /** The layouts and then the component. */
  List<String> chain() {
    List<String> chain = new ArrayList<>(layouts);
    chain.add(component);
    return chain;
  }

  Map<String, ?> context() {
    return context;
  }

  /** Empty if there is none. */
  String nonce() {
    return nonce;
  }
}
