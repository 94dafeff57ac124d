package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.css.CssHash;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Style;
import java.util.Objects;

/** A component's style, checked and matched against its markup. */
public final class ScopedStyle {
  private final Source source;
  private final StyleSheet sheet;
  private final boolean dev;
  private final String hash;
  private final StyleOutline outline;

  private ScopedStyle(
      Source source, StyleSheet sheet, boolean dev, String hash, StyleOutline outline) {
    this.source = source;
    this.sheet = sheet;
    this.dev = dev;
    this.hash = hash;
    this.outline = outline;
  }

  /**
   * Sets {@link Element#scoped} and warns of unused selectors. The component must have a style, its
   * names must be resolved, and its props must be known as such.
   */
  public static ScopedStyle analyze(Unit unit, Root root, Settings settings, String componentName) {
    Style style = Objects.requireNonNull(root.style);
    StyleOutline outline = new StyleOutline(style.sheet);
    new SelectorMatcher(new Markup(root.markup)).match(style.sheet);
    new UnusedSelectors(unit).report(style.sheet.nodes);
    String hash = hash(unit.source().slice(style.sheet), settings, componentName);
    return new ScopedStyle(unit.source(), style.sheet, settings.dev(), hash, outline);
  }

  private static String hash(String css, Settings settings, String componentName) {
    Settings.CssHasher hasher = settings.cssHasher();
    String filename = settings.filename();
    if (hasher != null) {
      return hasher.hash(componentName, filename, css);
    }
    return "svelte-" + CssHash.of(filename.equals(Settings.UNKNOWN_FILE) ? css : filename);
  }

  /** The class that scoped elements and selectors carry. */
  public String hash() {
    return hash;
  }

  /** Whether some of the style applies even where the component is not on the page. */
  public boolean hasGlobal() {
    return outline.hasGlobal();
  }

  /** The scoped CSS. What is injected by the component's script is minified, except in dev mode. */
  public Printed print(boolean injected) {
    CssOutput out = new CssOutput(source, sheet.start, injected && !dev);
    new RulePrinter(out, hash, outline.keyframes(), dev).print(sheet);
    return out.finish();
  }
}
