package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import org.jspecify.annotations.Nullable;

/**
 * What HTML allows at one place in the markup. A browser repairs what breaks these rules as it
 * parses, and the DOM is then not the one that the generated code expects.
 */
final class Placement {
  /** At the top of a component or a snippet, which may be rendered anywhere. */
  static final Placement UNKNOWN = new Placement(null, null, 0);

  /**
   * An element around the place.
   *
   * @param blocks how many blocks are around that element
   * @param outer the next one out that forbids some descendants
   */
  private record Ancestor(String name, int blocks, @Nullable Ancestor outer) {}

  private final @Nullable Ancestor parent;

  /** The innermost element that forbids some descendants, the parent included. */
  private final @Nullable Ancestor guard;

  private final int blocks;

  private Placement(@Nullable Ancestor parent, @Nullable Ancestor guard, int blocks) {
    this.parent = parent;
    this.guard = guard;
    this.blocks = blocks;
  }

  Placement insideBlock() {
    return parent == null ? this : new Placement(parent, guard, blocks + 1);
  }

  Placement inside(String name) {
    Ancestor outer = name.equals("dl") || isCustom(name) ? withoutTerms(guard) : guard;
    Ancestor element = new Ancestor(name, blocks, outer);
    return new Placement(
        element, ContentModel.restrictsDescendants(name) ? element : outer, blocks);
  }

  /** A nested description list may have terms of its own. */
  private static @Nullable Ancestor withoutTerms(@Nullable Ancestor guard) {
    if (guard == null) {
      return null;
    }
    Ancestor outer = withoutTerms(guard.outer());
    boolean isTerm = guard.name().equals("dt") || guard.name().equals("dd");
    return isTerm ? outer : new Ancestor(guard.name(), guard.blocks(), outer);
  }

  void checkText(TemplateNode text) {
    if (parent != null && ContentModel.rejectsText(parent.name()) && !Html.isBlank(text)) {
      throw MarkupCode.NODE_INVALID_PLACEMENT.at(text, "text", parent.name());
    }
  }

  void check(Element element, Warnings warnings) {
    if (parent == null || isCustom(element.name)) {
      return;
    }
    if (!isCustom(parent.name()) && !ContentModel.allowsChild(parent.name(), element.name)) {
      report(element, parent, warnings);
    }
    for (Ancestor up = parent.outer(); up != null; up = up.outer()) {
      if (ContentModel.forbidsDescendant(up.name(), element.name)) {
        report(element, up, warnings);
      }
    }
  }

  /** Svelte only warns where a block stands between the two elements. */
  private void report(Element element, Ancestor ancestor, Warnings warnings) {
    String tag = "`<" + element.name + ">`";
    if (ancestor.blocks() == blocks) {
      throw MarkupCode.NODE_INVALID_PLACEMENT.at(element, tag, ancestor.name());
    }
    warnings.add(MarkupCode.NODE_INVALID_PLACEMENT_SSR, element, tag, ancestor.name());
  }

  private static boolean isCustom(String name) {
    return name.indexOf('-') >= 0;
  }
}
