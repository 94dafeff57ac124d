package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.StaticBlock;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the nodes of a file, each before its children, and the way from each to its parent. */
final class Tree {
  final List<TemplateNode> markup = new ArrayList<>();
  final List<Node> code = new ArrayList<>();

  private final Map<Span, Span> parents = new HashMap<>();
  private final Map<Binding, List<Identifier>> uses = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> globals = new HashSet<>();

  Tree(Syntax syntax) {
    Root root = syntax.root();
    Indexer indexer = new Indexer();
    for (Script script : new Script[] {root.module, root.instance}) {
      if (script != null) {
        indexer.add(script.program, script);
      }
    }
    indexer.visitFragment(root.markup);
    for (Identifier name : syntax.symbols().all()) {
      Binding binding = syntax.symbols().declarationOf(name);
      (binding == null ? globals : declared).add(name.name);
      if (binding != null && binding.node != name) {
        uses.computeIfAbsent(binding, first -> new ArrayList<>()).add(name);
      }
    }
  }

  /** A node, an attribute, a tag or block, or a script. */
  @Nullable Span parent(Span node) {
    return parents.get(node);
  }

  /** What lies around a node, from the inside out. */
  List<Span> ancestors(Span node) {
    List<Span> all = new ArrayList<>();
    for (Span up = parent(node); up != null; up = parent(up)) {
      all.add(up);
    }
    return all;
  }

  /** The uses of a variable, subscriptions included. */
  List<Identifier> usesOf(Binding binding) {
    return uses.getOrDefault(binding, List.of());
  }

  /** Whether any scope has the name. */
  boolean declares(String name) {
    return declared.contains(name);
  }

  boolean readsGlobal(String name) {
    return globals.contains(name);
  }

  /** What a node takes its {@code this} from: a function, a part of a class, a script or a tag. */
  @Nullable Span receiverOf(Node node) {
    Span inner = node;
    for (Span up : ancestors(node)) {
      if (!(up instanceof Node)
          || up instanceof StaticBlock
          || (up instanceof FunctionNode function && !function.arrow)
          || (up instanceof ClassMember member && member.key != inner)) {
        return up;
      }
      inner = up;
    }
    return null;
  }

  /** The code that runs as part of a function's own body, and not in a function inside it. */
  static List<Node> ownCode(Node top) {
    List<Node> own = new ArrayList<>();
    new Walker() {
      @Override
      public void visit(Node node) {
        own.add(node);
        if (!(node instanceof FunctionNode)) {
          visitChildren(node);
        }
      }
    }.visit(top);
    return own;
  }

  static List<Identifier> namesIn(Node top) {
    return Nodes.in(top).stream()
        .filter(Identifier.class::isInstance)
        .map(Identifier.class::cast)
        .toList();
  }

  /** The longest chain of members that starts with an expression. */
  Expression pathFrom(Expression start) {
    Expression path = start;
    while (parent(path) instanceof Member member && member.object == path) {
      path = member;
    }
    return path;
  }

  /** The assignment, update, loop, {@code delete} or {@code bind:} that writes to an expression. */
  @Nullable Span writeTo(Expression target) {
    Span inner = target;
    for (Span up : ancestors(target)) {
      if ((up instanceof Assignment assignment && assignment.target == inner)
          || up instanceof Update
          || (up instanceof ForEach loop && loop.left == inner)
          || (up instanceof Unary unary && unary.operator == Operator.DELETE)
          || (up instanceof Directive directive && directive.kind() == AttributeKind.BIND)) {
        return up;
      }
      boolean isInPattern =
          up instanceof ArrayPattern
              || up instanceof ObjectPattern
              || up instanceof Rest
              || (up instanceof Property property && property.value == inner)
              || (up instanceof DefaultPattern optional && optional.target == inner);
      if (!isInPattern) {
        return null;
      }
      inner = up;
    }
    return null;
  }

  private final class Indexer extends MarkupWalker {
    private @Nullable Span owner;

    private final Walker walker =
        new Walker() {
          @Override
          public void visit(Node node) {
            code.add(node);
            inside(node, () -> visitChildren(node));
          }
        };

    void add(Node node, Span parent) {
      inside(parent, () -> walker.visit(node));
    }

    private void inside(Span node, Runnable children) {
      Span outer = owner;
      if (outer != null) {
        parents.put(node, outer);
      }
      owner = node;
      children.run();
      owner = outer;
    }

    @Override
    protected void visit(TemplateNode node) {
      markup.add(node);
      inside(node, () -> visitChildren(node));
    }

    @Override
    protected void visitAttribute(AttributeNode node) {
      inside(node, () -> super.visitAttribute(node));
    }

    @Override
    protected void visitEmbedded(Embedded embedded) {
      // The key of a loop over an object is not written.
      if (!(embedded.expression instanceof Identifier name && name.generated)) {
        walker.visit(embedded.expression);
      }
    }

    @Override
    protected void visitDeclaration(Node node) {
      walker.visit(node);
    }
  }
}
