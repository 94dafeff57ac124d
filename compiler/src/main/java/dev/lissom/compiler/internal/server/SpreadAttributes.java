package dev.lissom.compiler.internal.server;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Namespace;
import org.jspecify.annotations.Nullable;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.string;

/** The arguments with which the runtime works out attributes that are not known by name. */
final class SpreadAttributes {
  private static final int NAMESPACED = 1;
  private static final int PRESERVE_CASE = 2;
  private static final int INPUT = 4;

  private SpreadAttributes() {}

  /** The object, the scoping class, the classes, the styles and the flags; each may be absent. */
  static @Nullable Expression[] arguments(Element element, Expression object, Inputs inputs) {
    String scope = inputs.context.analysis.scopeClass(element);
    int flags = flags(element);
    return new @Nullable Expression[] {
      object,
      scope == null ? null : string(scope),
      Directives.classes(element, inputs),
      Directives.spreadStyles(element, inputs),
      flags == 0 ? null : number(flags)
    };
  }

  private static int flags(Element element) {
    if (element.namespace != Namespace.HTML) {
      return NAMESPACED | PRESERVE_CASE;
    }
    if (element.isCustomElement()) {
      return PRESERVE_CASE;
    }
    return element.name.equals("input") ? INPUT : 0;
  }
}
