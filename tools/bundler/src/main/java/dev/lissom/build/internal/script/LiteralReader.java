package dev.lissom.build.internal.script;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads expressions as {@link Literal}s. */
public final class LiteralReader {
  private static final int MAX_DEPTH = 40;

  private final Map<String, Literal> constants = new HashMap<>();
  private int depth;

  private LiteralReader() {}

  /** What an expression states by itself. */
  public static Literal of(Expression expression) {
    return new LiteralReader().read(expression);
  }

  /** What a module exports by default, with its constants filled in; null if there is nothing. */
  public static @Nullable Literal defaultExport(String code, boolean typescript) {
    LiteralReader reader = new LiteralReader();
    for (Statement statement : Syntax.ofModule(code, typescript).module().body) {
      Node exported = exportedBy(statement);
      if (exported != null) {
        return reader.read(exported);
      }
      reader.noteConstants(ExportDeclaration.unwrap(statement));
    }
    return null;
  }

  private static @Nullable Node exportedBy(Statement statement) {
    if (statement instanceof ExportDefault export) {
      return export.value instanceof FunctionDeclaration named ? named.function : export.value;
    }
    if (statement instanceof ExportList list && list.source == null) {
      for (ExportSpecifier specifier : list.specifiers) {
        if ("default".equals(Patterns.keyName(specifier.exported))) {
          return specifier.local;
        }
      }
    }
    return statement instanceof ExpressionStatement plain
            && plain.expression instanceof Assignment assignment
            && "module.exports".equals(Nodes.dottedName(assignment.target))
        ? assignment.value
        : null;
  }

  private void noteConstants(Statement statement) {
    if (statement instanceof VariableDeclaration variables
        && variables.keyword == VariableKeyword.CONST) {
      for (Declarator declarator : variables.declarators) {
        if (declarator.target instanceof Identifier name && declarator.init != null) {
          constants.put(name.name, read(declarator.init));
        }
      }
    }
  }

  private Literal read(Node node) {
    Object value = depth++ < MAX_DEPTH ? valueOf(node) : null;
    depth--;
    return new Literal(value, node.start, node.end);
  }

  private @Nullable Object valueOf(Node node) {
    return switch (node.kind()) {
      case STRING_LITERAL, TEMPLATE_LITERAL -> Nodes.string(node);
      case BOOLEAN_LITERAL -> ((BooleanLiteral) node).value;
      case NUMBER_LITERAL -> integer(((NumberLiteral) node).value);
      case OBJECT_LITERAL -> object((ObjectLiteral) node);
      case ARRAY_LITERAL -> list(((ArrayLiteral) node).elements);
      case FUNCTION -> result((FunctionNode) node);
      case CALL -> call(((Call) node).callee, ((Call) node).arguments);
      case NEW -> call(((New) node).callee, ((New) node).arguments);
      case IDENTIFIER, MEMBER -> named((Expression) node);
      default -> null;
    };
  }

  private static @Nullable Integer integer(double value) {
    return value == (int) value ? (int) value : null;
  }

  private @Nullable Object named(Expression name) {
    if (name instanceof Member member
        && member.object instanceof New url
        && !member.computed
        && "pathname".equals(Patterns.keyName(member.property))) {
      return valueOf(url);
    }
    Literal constant = name instanceof Identifier plain ? constants.get(plain.name) : null;
    return constant == null ? call(name, List.of()) : constant.value();
  }

  private Literal.@Nullable Call call(Expression callee, List<Expression> arguments) {
    String name = Missing.is(callee) ? null : Nodes.dottedName(callee);
    return name == null ? null : new Literal.Call(name, list(arguments));
  }

  /** A function stands for what it returns, if it has only one way to return. */
  private @Nullable Object result(FunctionNode function) {
    if (!(function.body instanceof Block body)) {
      return read(function.body).value();
    }
    Map<String, Literal> outer = new HashMap<>(constants);
    Object result = null;
    for (Statement statement : body.body) {
      if (statement instanceof Return last) {
        result = last.argument == null ? null : read(last.argument).value();
        break;
      }
      if (mayReturn(statement)) {
        break;
      }
      noteConstants(statement);
    }
    constants.clear();
    constants.putAll(outer);
    return result;
  }

  private static boolean mayReturn(Statement statement) {
    int functionEnd = 0;
    for (Node node : Nodes.in(statement)) {
      if (node instanceof FunctionNode) {
        functionEnd = Math.max(functionEnd, node.end);
      } else if (node instanceof Return && node.start >= functionEnd) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Literal> object(ObjectLiteral object) {
    Map<String, Literal> properties = new LinkedHashMap<>();
    for (Node entry : object.properties) {
      if (entry instanceof Property property && !property.computed && !Missing.is(property.key)) {
        String key = Patterns.keyName(property.key);
        boolean isValue = property.form == MemberForm.VALUE;
        properties.put(
            key == null ? Literal.UNREAD_KEY : key,
            isValue ? read(property.value) : unknown(property));
      } else {
        properties.put(Literal.UNREAD_KEY, unknown(entry));
      }
    }
    return properties;
  }

  private static Literal unknown(Node node) {
    return new Literal(null, node.start, node.end);
  }

  private List<Literal> list(List<Expression> elements) {
    List<Literal> items = new ArrayList<>();
    for (Expression element : elements) {
      if (element.kind() != Kind.ELISION) {
        items.add(read(element));
      }
    }
    return items;
  }
}
