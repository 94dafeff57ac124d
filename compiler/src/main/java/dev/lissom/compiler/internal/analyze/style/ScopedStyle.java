package dev.lissom.compiler.internal.analyze.style;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.css.CssHash;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.JsonText;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Style;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** A component's style, checked and matched against its markup. */
public final class ScopedStyle {
  private static final String INLINE_MAP =
      "\n/*# sourceMappingURL=data:application/json;charset=utf-8;base64,";

  private final Source source;
  private final StyleSheet sheet;
  private final Settings settings;
  private final String hash;
  private final StyleOutline outline;

  private ScopedStyle(
      Source source, StyleSheet sheet, Settings settings, String hash, StyleOutline outline) {
    this.source = source;
    this.sheet = sheet;
    this.settings = settings;
    this.hash = hash;
    this.outline = outline;
  }

  /**
   * Sets {@link Element#scoped} and warns of unused selectors. The component must have a style, its
   * names must be resolved, and its props must be known as such.
   */
  public static ScopedStyle analyze(Unit unit, Root root, Settings settings, String componentName) {
    Style style = requireNonNull(root.style);
    StyleOutline outline = new StyleOutline(style.sheet, unit.errors());
    new SelectorMatcher(new Markup(root.markup)).match(style.sheet);
    new UnusedSelectors(unit).report(style.sheet.nodes);
    String hash = hash(unit.source().slice(style.sheet), settings, componentName);
    return new ScopedStyle(unit.source(), style.sheet, settings, hash, outline);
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

  /** The scoped CSS. What a script injects is minified, but in dev mode carries its map instead. */
  public Printed print(boolean injected) {
    boolean dev = settings.dev();
    CssOutput out = new CssOutput(source, sheet.start, injected && !dev);
    new RulePrinter(out, hash, outline.keyframes(), dev).print(sheet);
    Printed css = out.finish();
    return injected && dev && !css.code().isEmpty() ? withInlineMap(css) : css;
  }

  private Printed withInlineMap(Printed css) {
    String name = settings.filename().substring(settings.filename().lastIndexOf('/') + 1);
    StringBuilder map = new StringBuilder("{\"version\":3");
    JsonText.append(map.append(",\"file\":"), name);
    JsonText.append(map.append(",\"sources\":["), name);
    JsonText.append(map.append("],\"sourcesContent\":["), source.text);
    JsonText.append(map.append("],\"names\":[],\"mappings\":"), css.mappings());
    byte[] json = map.append('}').toString().getBytes(StandardCharsets.UTF_8);
    String comment = INLINE_MAP + Base64.getEncoder().encodeToString(json) + " */";
    return new Printed(css.code() + comment, css.mappings());
  }
}
