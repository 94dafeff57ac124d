package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Symbols;
import java.util.List;
import java.util.regex.Pattern;

/**
 * {@code let pattern: Type = $props()}. The type goes to a variable of its own, from which both the
 * pattern and the component take it, so that it is written once.
 */
final class PropsRune {
  private static final String DECLARED = "$$declared";
  private static final Pattern TYPE_TAG = Pattern.compile("@type\\s*\\{");

  private final Output out;
  private final ScriptCursor cursor;
  private final Symbols symbols;
  private final Surface surface;

  PropsRune(Output out, ScriptCursor cursor, Symbols symbols, Surface surface) {
    this.out = out;
    this.cursor = cursor;
    this.symbols = symbols;
    this.surface = surface;
  }

  void write(VariableDeclaration statement, Declarator declarator) {
    Expression target = declarator.target;
    TypeSpan type = out.extents.annotationOf(target);
    Span pattern = new Span(target.start, type == null ? target.end : type.start);
    cursor.skip(pattern.start, pattern.end);
    if (type != null || hasTypeComment(statement.start) || hasTypeComment(target.start)) {
      out.put(DECLARED);
    } else {
      out.typed(() -> out.put(DECLARED), () -> writeGuessedType(target));
    }
    cursor.copyTo(declarator.end);
    out.put(", ").typed(() -> out.copy(pattern), () -> out.put("typeof " + DECLARED));
    out.put(" = " + DECLARED);
    surface.addProps(DECLARED);
    for (Node entry :
        target instanceof ObjectPattern object ? object.properties : List.<Node>of()) {
      if (entry instanceof Property property
          && property.value instanceof DefaultPattern value
          && isBindable(value.fallback)) {
        surface.addBindable(String.valueOf(Patterns.keyName(property.key)));
        if (value.target instanceof Identifier name && !Missing.is(name)) {
          // The parent reads it, so it is not unused where it is only assigned.
          out.put(", " + out.freshName() + " = () => " + name.name);
        }
      }
    }
  }

  private boolean hasTypeComment(int offset) {
    return !out.isTypeScript
        && out.extents.commentsBefore(offset).stream()
            .anyMatch(comment -> TYPE_TAG.matcher(out.sourceOf(comment)).find());
  }

  /** With no type, a prop is required unless it has a default, whose kind it then has. */
  private void writeGuessedType(Expression target) {
    if (!(target instanceof ObjectPattern pattern)) {
      out.put("Record<string, any>");
      return;
    }
    boolean isOpen = false;
    out.put("{ ");
    for (Node entry : pattern.properties) {
      String name =
          entry instanceof Property property && !property.computed
              ? Patterns.keyName(property.key)
              : null;
      if (name != null && entry instanceof Property property) {
        out.put(Output.quote(name).replace("*/", "*\\/"), property.key);
        out.put(
            property.value instanceof DefaultPattern value
                ? "?: " + typeOf(value.fallback) + "; "
                : ": any; ");
      } else {
        isOpen = true;
      }
    }
    out.put(isOpen ? "} & Record<string, any>" : "}");
  }

  private String typeOf(Expression value) {
    if (value instanceof Call call && isBindable(call)) {
      return call.arguments.isEmpty() ? "any" : typeOf(call.arguments.get(0));
    }
    Span written = out.extents.of(value);
    if (written.start != value.start || written.end != value.end) {
      // A cast says that the value is not all that the prop may be.
      return "any";
    }
    if (value instanceof StringLiteral || value instanceof TemplateLiteral) {
      return "string";
    } else if (value instanceof NumberLiteral
        || (value instanceof Unary sign && sign.operator == Operator.NEGATE)) {
      return "number";
    } else if (value instanceof BooleanLiteral) {
      return "boolean";
    } else if (value instanceof ArrayLiteral) {
      return "any[]";
    } else if (value instanceof ObjectLiteral) {
      return "Record<string, any>";
    }
    return value instanceof FunctionNode ? "Function" : "any";
  }

  private boolean isBindable(Expression value) {
    return value instanceof Call call && "$bindable".equals(symbols.runeOf(call));
  }
}
