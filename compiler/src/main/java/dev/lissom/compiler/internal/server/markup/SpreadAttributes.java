package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * What the runtime needs, beside the attributes themselves, where those are not known by name.
 *
 * @param scope the class that the component's style adds
 */
record SpreadAttributes(
    @Nullable Expression scope,
    @Nullable Expression classes,
    @Nullable Expression styles,
    @Nullable Expression flags) {
  private static final int NAMESPACED = 1;
  private static final int PRESERVE_CASE = 2;
  private static final int INPUT = 4;

  static SpreadAttributes of(Element element, Inputs inputs, @Nullable String scope) {
    int flags = flagsOf(element);
    return new SpreadAttributes(
        scope == null ? null : string(scope),
        ClassesAndStyles.classes(element, inputs),
        ClassesAndStyles.spreadStyles(element, inputs),
        flags == 0 ? null : number(flags));
  }

  private static int flagsOf(Element element) {
    if (element.namespace != Namespace.HTML) {
      return NAMESPACED | PRESERVE_CASE;
    }
    if (element.isCustomElement()) {
      return PRESERVE_CASE;
    }
    return element.name.equals("input") ? INPUT : 0;
  }
}
