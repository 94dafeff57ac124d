package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Root;
import org.jspecify.annotations.Nullable;

/** Lowers {@code this} in the markup to a name for all the props. */
final class ThisProps extends Rewriter {
  private final Unit unit;
  private final Root root;
  private final Additions additions;

  private ThisProps(Unit unit, Root root, Additions additions) {
    this.unit = unit;
    this.root = root;
    this.additions = additions;
  }

  static void lower(Unit unit, Root root, Additions additions) {
    if (root.extensions.hasThis) {
      ThisProps props = new ThisProps(unit, root, additions);
      new MarkupRewriter(props) {
        @Override
        protected void visitAttribute(AttributeNode node) {
          if (node.kind() == AttributeKind.BIND) {
            props.rejectWrite(node, ((Directive) node).requiredValue().expression);
          }
          super.visitAttribute(node);
        }
      }.visitFragment(root.markup);
    }
  }

  @Override
  public Node rewrite(Node node) {
    // In `<this.Icon>` and `use:this.action` the word is parsed as a name.
    if (node.kind() == Kind.THIS || (node instanceof Identifier name && name.name.equals("this"))) {
      return props(node);
    }
    if (node.kind() == Kind.STATIC_BLOCK || (node instanceof FunctionNode f && !f.arrow)) {
      return node;
    }
    if (node instanceof ClassMember member) {
      // Only a computed key lies outside the class.
      Expression key = member.computed ? expression(member.key) : member.key;
      return new ClassMember(
          member.start,
          member.end,
          key,
          member.value,
          member.form,
          member.computed,
          member.isStatic);
    }
    rejectWrite(node, targetOf(node));
    return rewriteChildren(node);
  }

  private Identifier props(Span place) {
    if (root.allProps == null) {
      root.allProps = id(additions.freshName("props"));
    }
    return id(root.allProps.name, place);
  }

  private static @Nullable Node targetOf(Node node) {
    return switch (node.kind()) {
      case ASSIGNMENT -> ((Assignment) node).target;
      case UPDATE -> ((Update) node).argument;
      case FOR_EACH -> ((ForEach) node).left;
      case UNARY -> ((Unary) node).operator == Operator.DELETE ? ((Unary) node).argument : null;
      default -> null;
    };
  }

  /** What lies deeper in a prop may change, as it may through {@code $props()}. */
  private void rejectWrite(Span write, @Nullable Node written) {
    Node target = written instanceof Chain chain ? chain.expression : written;
    if (target instanceof Expression pattern) {
      for (Expression part : Patterns.targets(pattern)) {
        if ((part instanceof Member member ? member.object : part).kind() == Kind.THIS) {
          unit.errors().reportAndDoubt(BlockExtensionCode.THIS_INVALID_ASSIGNMENT.at(write), write);
        }
      }
    }
  }
}
