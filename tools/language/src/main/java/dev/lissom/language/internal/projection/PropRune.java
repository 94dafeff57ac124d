package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Symbols;
import java.util.List;
import java.util.regex.Pattern;

/** {@code let name = $prop()}, with {@code .bindable}, {@code .rest} and {@code .as}. */
final class PropRune {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{<][^()\\[\\]{}<>]*[)\\]}>]");
  private static final Pattern UNDEFINED = Pattern.compile("[^#]*\\bundefined\\b");

  private final Output out;
  private final ScriptCursor cursor;
  private final Symbols symbols;
  private final Surface surface;

  PropRune(Output out, ScriptCursor cursor, Symbols symbols, Surface surface) {
    this.out = out;
    this.cursor = cursor;
    this.symbols = symbols;
    this.surface = surface;
  }

  /**
   * Returns whether it declares a prop.
   *
   * @param afterwards takes what must follow the statement
   */
  boolean write(Declarator declarator, List<Runnable> afterwards) {
    if (!(declarator.init instanceof Call whole)
        || !(declarator.target instanceof Identifier variable)) {
      return false;
    }
    Call call =
        whole.callee instanceof Member as && as.object instanceof Call renamed ? renamed : whole;
    String rune = symbols.runeOf(call);
    if ("$prop.rest".equals(rune)) {
      surface.addProps(variable.name);
      return true;
    }
    if (!"$prop".equals(rune) && !"$prop.bindable".equals(rune)) {
      return false;
    }
    Surface.Entry prop = entry(variable, call == whole ? List.of() : whole.arguments);
    if (call != whole) {
      // Without it, the call can take its type from the variable's.
      cursor.skip(out.extents.of(call).end, whole.end);
    }
    if ("$prop.bindable".equals(rune)) {
      surface.addBindable(prop.name());
    }
    afterwards.add(
        () -> {
          out.widen(List.of(variable));
          surface.writeProp(prop, need(declarator, call));
        });
    return true;
  }

  private static Surface.Entry entry(Identifier variable, List<Expression> renaming) {
    String name = renaming.isEmpty() ? null : Nodes.string(renaming.get(0));
    return name == null
        ? Surface.Entry.of(variable)
        : new Surface.Entry(
            name, new Span(renaming.get(0).start + 1, renaming.get(0).end - 1), variable);
  }

  private Surface.Need need(Declarator declarator, Call call) {
    if (!call.arguments.isEmpty()) {
      return Surface.Need.OPTIONAL;
    }
    if (!surface.isGeneric()) {
      return Surface.Need.UNLESS_UNDEFINED;
    }
    // A type that asks this of a type parameter would keep callers from inferring it.
    TypeSpan annotation = out.extents.annotationOf(declarator.target);
    TypeSpan argument = out.extents.typeArgumentsOf(call);
    String type;
    if (annotation != null) {
      type = out.source.substring(annotation.start + 1, annotation.end);
    } else if (argument != null) {
      type = out.source.substring(argument.start + 1, argument.end - 1);
    } else {
      return Surface.Need.OPTIONAL;
    }
    return namesUndefined(type) ? Surface.Need.OPTIONAL : Surface.Need.REQUIRED;
  }

  /** Whether a type is a union with {@code undefined}, and not a function that may return that. */
  private static boolean namesUndefined(String type) {
    String outer = type.replace("=>", "#");
    for (String before = ""; !outer.equals(before); ) {
      before = outer;
      outer = BRACKETS.matcher(outer).replaceAll("");
    }
    return UNDEFINED.matcher(outer).lookingAt();
  }
}
