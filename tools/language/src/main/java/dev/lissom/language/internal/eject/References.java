package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.List;

/** Changes what a name is spelled as, wherever it stands: shorthands must then be written out. */
final class References {
  private References() {}

  /** The new spelling is a name, or a chain of members. */
  static void respell(Draft draft, Expression name, String spelling) {
    Span parent = draft.tree.parent(name);
    String old = draft.layout.text(draft.layout.untyped(name));
    Span place = new Span(name.start, name.start + old.length());
    if (isShorthandEntry(draft, name)) {
      draft.edits.replace(place, old + ": " + spelling);
    } else if (parent instanceof AttributeNode attribute && isShorthand(draft, attribute, name)) {
      if (draft.layout.charAt(attribute.start) == '{') {
        draft.edits.replace(attribute, old + "={" + spelling + "}");
      } else {
        draft.edits.wrap(attribute, "", "={" + spelling + "}");
      }
    } else if (draft.tree.parent(draft.tree.pathFrom(name)) instanceof Element element
        && element.kind() == NodeKind.COMPONENT) {
      component(draft, element, old.length(), spelling);
    } else {
      draft.edits.replace(place, spelling);
    }
  }

  /** Whether a name is its own key, in an object or a pattern. */
  static boolean isShorthandEntry(Draft draft, Expression name) {
    Span parent = draft.tree.parent(name);
    Span entry =
        parent instanceof DefaultPattern optional && optional.target == name
            ? draft.tree.parent(optional)
            : parent;
    return entry instanceof Property property && property.shorthand;
  }

  private static boolean isShorthand(Draft draft, AttributeNode attribute, Expression value) {
    return switch (attribute.kind()) {
      case ATTRIBUTE, STYLE -> ((Attribute) attribute).spelling == Attribute.Spelling.IMPLIED;
      case BIND, CLASS ->
          !draft
              .layout
              .text(new Span(attribute.start, Math.max(attribute.start, value.start)))
              .contains("=");
      default -> false;
    };
  }

  private static void component(Draft draft, Element element, int length, String spelling) {
    List<Span> tags = draft.tags(element);
    String name = spelling + element.name.substring(length);
    // Only in runes mode does a tag follow its value, and only a capital or a dot makes it one.
    boolean isTag = draft.runes && (name.contains(".") || Character.isUpperCase(name.charAt(0)));
    int open = element.start + 1;
    draft.edits.replace(
        open, open + element.name.length(), isTag ? name : "svelte:component this={" + name + "}");
    if (tags.size() > 1) {
      int close = tags.get(1).start + 2;
      draft.edits.replace(close, close + element.name.length(), isTag ? name : "svelte:component");
    }
  }
}
