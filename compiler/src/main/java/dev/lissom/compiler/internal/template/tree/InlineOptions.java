package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code <svelte:options>} sets. A setting that it leaves alone is absent. */
public final class InlineOptions {
  /** The element itself, which is not in the markup. */
  public @Nullable Element element;

  public @Nullable Boolean runes;
  public @Nullable Boolean immutable;
  public @Nullable Boolean accessors;
  public @Nullable Boolean preserveWhitespace;
  public @Nullable Namespace namespace;
  public boolean injectCss;
  public @Nullable CustomElement customElement;

  /**
   * The {@code customElement} setting.
   *
   * @param shadow the string {@code open} or {@code none}, or an object for {@code attachShadow}
   */
  public record CustomElement(
      @Nullable String tag,
      @Nullable Expression shadow,
      Map<String, CustomElementProp> props,
      @Nullable Expression extend) {}

  /** How one prop of a custom element meets its attribute. */
  public record CustomElementProp(
      @Nullable String attribute, boolean reflect, @Nullable String type) {}
}
