package dev.lissom.compiler.internal.js.print;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.ImportCall;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Numbers;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TaggedTemplate;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Yield;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Writes expressions and patterns, with only the parentheses that they need. */
final class ExpressionPrinter {
  private final Output out;
  private final KeptComments comments;
  private final DefinitionPrinter definitions;

  // The places in the output where a brace would open a block, and a keyword a declaration.
  private int blockPlace = -1;
  private int declarationPlace = -1;

  /** Whether this is the start of a {@code for}, where a bare {@code in} means something else. */
  boolean inLoopHead;

  ExpressionPrinter(Output out, KeptComments comments, DefinitionPrinter definitions) {
    this.out = out;
    this.comments = comments;
    this.definitions = definitions;
  }

  void statement(Expression node) {
    blockPlace = out.size();
    declarationPlace = out.size();
    print(node, Precedence.SEQUENCE);
  }

  void arrowBody(Expression node) {
    blockPlace = out.size();
    item(node);
  }

  void defaultExport(Expression node) {
    // Without a name, a whole function or class means the same when it is read as a declaration.
    boolean anonymous =
        (node instanceof FunctionNode function && function.id == null)
            || (node instanceof ClassNode definition && definition.id == null);
    declarationPlace = anonymous ? -1 : out.size();
    item(node);
  }

  /** Writes an expression where any may stand. */
  void any(Expression node) {
    print(node, Precedence.SEQUENCE);
  }

  /** Writes an expression where a comma would end it. */
  void item(Expression node) {
    print(node, Precedence.ASSIGNMENT);
  }

  void items(List<Expression> nodes) {
    for (int i = 0, size = nodes.size(); i < size; i++) {
      if (i > 0) {
        out.write(", ");
      }
      item(nodes.get(i));
    }
  }

  void print(Expression node, int precedence) {
    if (comments.precede(node)) {
      commented(node, precedence);
    } else if (node instanceof Identifier name) {
      out.write(name.name, name);
    } else if (Precedence.of(node) < precedence || isAmbiguous(node)) {
      parenthesised(node);
    } else {
      bare(node);
    }
  }

  private void commented(Expression node, int precedence) {
    if (precedence >= Precedence.CALL) {
      // An annotation would otherwise pass to the call around this one.
      out.write('(');
      commented(node, Precedence.SEQUENCE);
      out.write(')');
      return;
    }
    int place = out.size();
    comments.writeInline(node);
    if (blockPlace == place) {
      blockPlace = out.size();
    }
    if (declarationPlace == place) {
      declarationPlace = out.size();
    }
    print(node, precedence);
  }

  private boolean isAmbiguous(Expression node) {
    return switch (node.kind()) {
      case OBJECT_LITERAL -> out.size() == blockPlace;
      case ASSIGNMENT ->
          out.size() == blockPlace && ((Assignment) node).target.kind() == Kind.OBJECT_PATTERN;
      case FUNCTION -> out.size() == declarationPlace && !((FunctionNode) node).arrow;
      case CLASS -> out.size() == declarationPlace;
      case BINARY -> inLoopHead && ((Binary) node).operator == Operator.IN;
      default -> false;
    };
  }

  private void parenthesised(Expression node) {
    out.write('(');
    bare(node);
    out.write(')');
  }

  private void bare(Expression node) {
    switch (node.kind()) {
      case IDENTIFIER -> out.write(((Identifier) node).name, node);
      case MEMBER -> member((Member) node);
      case CALL -> call((Call) node);
      case STRING_LITERAL -> {
        out.map(node.start);
        Quoting.string(((StringLiteral) node).value, out);
      }
      case NUMBER_LITERAL -> number((NumberLiteral) node);
      case BOOLEAN_LITERAL -> out.write(((BooleanLiteral) node).value ? "true" : "false", node);
      case NULL_LITERAL -> out.write("null", node);
      case THIS -> out.write("this", node);
      case TEMPLATE_LITERAL -> template((TemplateLiteral) node);
      case ARRAY_LITERAL -> array(node, ((ArrayLiteral) node).elements);
      case OBJECT_LITERAL -> definitions.object(node, ((ObjectLiteral) node).properties);
      case FUNCTION -> definitions.function((FunctionNode) node);
      case UNARY -> unary((Unary) node);
      case BINARY -> binary((Binary) node);
      case ASSIGNMENT -> assignment((Assignment) node);
      case CONDITIONAL -> conditional((Conditional) node);
      case CHAIN -> any(((Chain) node).expression);
      case SPREAD -> prefixed("...", node, ((Spread) node).argument, Precedence.ASSIGNMENT);
      default -> rare(node);
    }
  }

  private void rare(Expression node) {
    switch (node.kind()) {
      case PRIVATE_NAME -> {
        out.write("#", node);
        out.write(((PrivateName) node).name);
      }
      case BIG_INT_LITERAL -> out.write(((BigIntLiteral) node).digits + "n", node);
      case REGEX_LITERAL ->
          out.write("/" + ((RegexLiteral) node).pattern + "/" + ((RegexLiteral) node).flags, node);
      case TAGGED_TEMPLATE -> {
        print(((TaggedTemplate) node).tag, Precedence.CALL);
        template(((TaggedTemplate) node).template);
      }
      case SUPER -> out.write("super", node);
      case META_PROPERTY -> metaProperty((MetaProperty) node);
      case ELISION -> {}
      case CLASS -> definitions.classDefinition((ClassNode) node);
      case UPDATE -> update((Update) node);
      case NEW -> construction((New) node);
      case SEQUENCE -> items(((Sequence) node).expressions);
      case AWAIT -> prefixed("await ", node, ((Await) node).argument, Precedence.PREFIX);
      case YIELD -> yielding((Yield) node);
      case IMPORT_CALL -> {
        ImportCall call = (ImportCall) node;
        out.write("import", node);
        arguments(call.options == null ? List.of(call.source) : List.of(call.source, call.options));
      }
      case OBJECT_PATTERN -> definitions.object(node, ((ObjectPattern) node).properties);
      case ARRAY_PATTERN -> array(node, ((ArrayPattern) node).elements);
      case DEFAULT_PATTERN -> {
        item(((DefaultPattern) node).target);
        out.write(" = ");
        item(((DefaultPattern) node).fallback);
      }
      case REST -> prefixed("...", node, ((Rest) node).argument, Precedence.ASSIGNMENT);
      default -> throw new IllegalArgumentException(node.kind() + " is no expression");
    }
  }

  private void member(Member node) {
    print(node.object, Precedence.CALL);
    if (node.computed) {
      out.write(node.optional ? "?.[" : "[");
      any(node.property);
      out.write(']');
    } else {
      if (node.optional) {
        out.write('?');
      }
      out.write('.');
      item(node.property);
    }
  }

  private void metaProperty(MetaProperty node) {
    out.write(node.meta, node);
    out.write('.');
    if (node.start != Span.NOWHERE) {
      out.map(node.end - node.property.length());
    }
    out.write(node.property);
  }

  private void call(Call node) {
    if (node.callee instanceof FunctionNode && !comments.precede(node.callee)) {
      parenthesised(node.callee);
    } else {
      print(node.callee, Precedence.CALL);
    }
    if (node.optional) {
      out.write("?.");
    }
    arguments(node.arguments);
  }

  private void construction(New node) {
    out.write("new ", node);
    if (Precedence.hasCall(node.callee)) {
      parenthesised(node.callee);
    } else {
      print(node.callee, Precedence.CALL);
    }
    arguments(node.arguments);
  }

  private void arguments(List<Expression> nodes) {
    out.write('(');
    items(nodes);
    out.write(')');
  }

  private void number(NumberLiteral node) {
    // The name Infinity can be shadowed, and a literal that overflows cannot.
    boolean overflows = node.value == Double.POSITIVE_INFINITY && node.start != Span.NOWHERE;
    out.write(overflows ? "1e999" : Numbers.format(node.value), node);
  }

  private void template(TemplateLiteral node) {
    out.write("`", node);
    for (int i = 0, size = node.quasis.size(); i < size; i++) {
      if (i > 0) {
        out.write("${");
        any(node.expressions.get(i - 1));
        out.write('}');
      }
      Quasi quasi = node.quasis.get(i);
      String raw = quasi.raw();
      if (raw == null) {
        Quoting.templateText(quasi.cooked(), out);
      } else {
        out.writeLines(raw);
      }
    }
    out.write('`');
  }

  private void array(Expression node, List<Expression> elements) {
    out.write("[", node);
    int size = elements.size();
    if (size > 1 && isLarge(elements.get(0))) {
      out.indent();
      for (int i = 0; i < size; i++) {
        if (i > 0) {
          out.write(',');
        }
        out.newLine();
        item(elements.get(i));
      }
      closeHole(elements);
      out.dedent();
      out.newLine();
    } else {
      items(elements);
      closeHole(elements);
    }
    out.write(']');
  }

  private void closeHole(List<Expression> elements) {
    if (!elements.isEmpty() && elements.get(elements.size() - 1).kind() == Kind.ELISION) {
      out.write(',');
    }
  }

  private static boolean isLarge(Expression element) {
    return element.kind() == Kind.OBJECT_LITERAL || element.kind() == Kind.FUNCTION;
  }

  private void prefixed(String prefix, Expression node, Expression argument, int precedence) {
    out.write(prefix, node);
    print(argument, precedence);
  }

  private void unary(Unary node) {
    String text = node.operator.text;
    out.write(text, node);
    if (text.length() > 1 || startsWithSign(node.argument, text.charAt(0))) {
      out.write(' ');
    }
    print(node.argument, Precedence.PREFIX);
  }

  /** Two signs in a row would be read as {@code ++} or {@code --}. */
  private static boolean startsWithSign(Expression node, char sign) {
    return (sign == '+' || sign == '-')
        && switch (node.kind()) {
          case UNARY -> ((Unary) node).operator.text.charAt(0) == sign;
          case UPDATE -> ((Update) node).prefix;
          case NUMBER_LITERAL -> ((NumberLiteral) node).value < 0;
          default -> false;
        };
  }

  private void update(Update node) {
    if (node.prefix) {
      prefixed(node.operator.text, node, node.argument, Precedence.CHAIN);
    } else {
      print(node.argument, Precedence.CHAIN);
      out.write(node.operator.text);
    }
  }

  private void binary(Binary node) {
    print(node.left, Precedence.ofLeftOperand(node));
    out.write(' ');
    out.write(node.operator.text);
    out.write(' ');
    print(node.right, Precedence.ofRightOperand(node));
  }

  private void assignment(Assignment node) {
    print(node.target, Precedence.CHAIN);
    out.write(' ');
    if (node.operator != Operator.ASSIGN) {
      out.write(node.operator.text);
    }
    out.write("= ");
    item(node.value);
  }

  private void conditional(Conditional node) {
    print(node.test, Precedence.INFIX);
    out.write(" ? ");
    item(node.consequent);
    out.write(" : ");
    item(node.alternate);
  }

  private void yielding(Yield node) {
    out.write(node.delegate ? "yield*" : "yield", node);
    if (node.argument != null) {
      out.write(' ');
      item(node.argument);
    }
  }
}
