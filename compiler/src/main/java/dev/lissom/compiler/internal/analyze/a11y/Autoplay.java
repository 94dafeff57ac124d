package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.fold.Value;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;

/**
 * Finds media that starts its sound unasked. The server writes attributes, which are on even when
 * empty, and no binding; the client sets {@code muted} as a property.
 */
final class Autoplay {
  private Autoplay() {}

  static void check(Element media, boolean server, Warnings warnings) {
    if ((media.name.equals("audio") || media.name.equals("video"))
        && mayBeOn(media, "autoplay", server)
        && !mayBeMuted(media, server)
        && !media.has(AttributeKind.SPREAD)) {
      warnings.add(A11yCode.A11Y_AUTOPLAY, media, media.name);
    }
  }

  private static boolean mayBeMuted(Element media, boolean server) {
    if (server) {
      return mayBeOn(media, "muted", true);
    }
    return media.find(AttributeKind.BIND, "muted") != null
        || (mayBeOn(media, "muted", false) && !"".equals(Values.text(media, "muted")));
  }

  private static boolean mayBeOn(Element media, String name, boolean server) {
    for (AttributeNode node : media.attributes) {
      if (node instanceof Attribute attribute && attribute.name.equalsIgnoreCase(name)) {
        Embedded code = attribute.expression();
        Value value = code == null ? null : Evaluator.evaluate(code.expression);
        if (value == null || !value.isKnown() || value.isTruthy() || (server && value.isString())) {
          return true;
        }
      }
    }
    return false;
  }
}
