package dev.lissom.compiler.internal.js.print;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StaticBlock;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Writes functions, classes and objects, which share the forms of their members. */
final class DefinitionPrinter {
  private static final int MAX_PROPERTIES_ON_A_LINE = 3;

  private final Output out;
  private final KeptComments comments;
  private final Printer statements;
  final ExpressionPrinter expressions;

  DefinitionPrinter(Output out, KeptComments comments, Printer statements) {
    this.out = out;
    this.comments = comments;
    this.statements = statements;
    expressions = new ExpressionPrinter(out, comments, this);
  }

  void function(FunctionNode node) {
    out.map(node.start);
    if (node.async) {
      out.write("async ");
    }
    if (node.arrow) {
      parameters(node);
      out.write("=> ");
    } else {
      out.write(node.generator ? "function* " : "function ");
      if (node.id != null) {
        out.write(node.id.name, node.id);
      }
      parameters(node);
    }
    body(node);
  }

  void classDefinition(ClassNode node) {
    out.write("class ", node);
    if (node.id != null) {
      out.write(node.id.name, node.id);
      out.write(' ');
    }
    if (node.superClass != null) {
      out.write("extends ");
      expressions.print(node.superClass, Precedence.CHAIN);
      out.write(' ');
    }
    out.write('{');
    out.indent();
    boolean afterField = false;
    for (int i = 0; i < node.members.size(); i++) {
      Node member = node.members.get(i);
      boolean field = member instanceof ClassMember m && m.form == MemberForm.VALUE;
      if (i > 0 && !(field && afterField)) {
        out.lineFeed();
      }
      afterField = field;
      out.newLine();
      classMember(member);
    }
    out.dedent();
    if (!node.members.isEmpty()) {
      out.newLine();
    }
    out.write('}');
  }

  /** Writes an object literal or an object pattern. */
  void object(Expression node, List<Node> properties) {
    out.write("{", node);
    if (!properties.isEmpty()) {
      boolean tall = isTall(properties);
      if (tall) {
        out.indent();
      }
      for (int i = 0, size = properties.size(); i < size; i++) {
        if (i > 0) {
          out.write(',');
        }
        separate(tall);
        entry(properties.get(i));
      }
      if (tall) {
        out.dedent();
      }
      separate(tall);
    }
    out.write('}');
  }

  private void separate(boolean tall) {
    if (tall) {
      out.newLine();
    } else {
      out.write(' ');
    }
  }

  private static boolean isTall(List<Node> properties) {
    if (properties.size() > MAX_PROPERTIES_ON_A_LINE) {
      return true;
    }
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i) instanceof Property property
          && (property.value.kind() == Kind.OBJECT_LITERAL
              || (property.value instanceof FunctionNode function
                  && function.body.kind() == Kind.BLOCK))) {
        return true;
      }
    }
    return false;
  }

  private void entry(Node node) {
    if (!(node instanceof Property property)) {
      expressions.item((Expression) node);
      return;
    }
    comments.writeAbove(node);
    if (property.form != MemberForm.VALUE) {
      out.map(node.start);
      method(property.form, property.key, property.computed, (FunctionNode) property.value);
    } else if (isShorthand(property)) {
      out.map(property.value.start == Span.NOWHERE ? property.key.start : property.value.start);
      expressions.item(property.value);
    } else {
      key(property.key, property.computed);
      out.write(": ");
      expressions.item(property.value);
    }
  }

  private static boolean isShorthand(Property property) {
    Expression value =
        property.value instanceof DefaultPattern pattern ? pattern.target : property.value;
    return !property.computed
        && property.key instanceof Identifier key
        && value instanceof Identifier name
        && key.name.equals(name.name)
        // Spelled out, this key sets the prototype; as a shorthand it does not.
        && (property.shorthand || !key.name.equals("__proto__"));
  }

  private void classMember(Node node) {
    comments.writeAbove(node);
    out.map(node.start);
    if (!(node instanceof ClassMember member)) {
      out.write("static ");
      statements.block(((StaticBlock) node).body);
      return;
    }
    if (member.isStatic) {
      out.write("static ");
    }
    if (member.form != MemberForm.VALUE) {
      method(member.form, member.key, member.computed, (FunctionNode) requireNonNull(member.value));
      return;
    }
    key(member.key, member.computed);
    if (member.value != null) {
      out.write(" = ");
      expressions.item(member.value);
    }
    out.write(';');
  }

  private void method(MemberForm form, Expression key, boolean computed, FunctionNode function) {
    if (form == MemberForm.GETTER) {
      out.write("get ");
    } else if (form == MemberForm.SETTER) {
      out.write("set ");
    }
    if (function.async) {
      out.write("async ");
    }
    if (function.generator) {
      out.write('*');
    }
    key(key, computed);
    parameters(function);
    body(function);
  }

  private void key(Expression key, boolean computed) {
    if (computed) {
      out.write('[');
      expressions.item(key);
      out.write(']');
    } else {
      expressions.item(key);
    }
  }

  private void parameters(FunctionNode node) {
    out.write('(');
    expressions.items(node.params);
    out.write(") ");
  }

  private void body(FunctionNode node) {
    if (node.body instanceof Block block) {
      out.map(block.start);
      statements.block(block.body);
    } else {
      expressions.arrowBody((Expression) node.body);
    }
  }
}
