package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.number;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the value of a {@code {#with}} while the markup around it is rendered again for a binding
 * (see {@link Settling}), where the block has one instance and no binding can change the value.
 */
final class KeptValues {
  private final Names names;
  private final List<Statement> declarations = new ArrayList<>(0);

  /** The names that are bound to a component, and all that those are made from. */
  private final Set<Binding> bound = new HashSet<>(0);

  private final boolean rendersAgain;

  KeptValues(Analysis analysis, Names names) {
    this.names = names;
    rendersAgain = analysis.usesComponentBindings && analysis.root.extensions.hasNodes;
    if (rendersAgain) {
      new BoundNames().visitFragment(analysis.root.markup);
    }
  }

  /** What must precede the markup. */
  List<Statement> declarations() {
    return declarations;
  }

  /**
   * The value for a tag to declare.
   *
   * @param written the user's expression
   * @param value that expression as the server evaluates it
   */
  Expression of(TemplateNode tag, Expression written, Expression value) {
    if (!rendersAgain
        || !(tag.parent() instanceof ScopeBlock scope && scope.holdsStores)
        || Patterns.isLiteral(written)
        || !hasOneInstance(scope)) {
      return value;
    }
    Set<Binding> sources = new HashSet<>();
    addSources(written, sources);
    for (Binding source : sources) {
      if (bound.contains(source)) {
        return value;
      }
    }
    Identifier kept = names.id("kept");
    declarations.add(letOf(kept, null));
    return indexed(binary(Operator.NULLISH, kept, assign(kept, array(value))), number(0));
  }

  private static boolean hasOneInstance(TemplateNode node) {
    for (TemplateNode up = node.parent(); up != null; up = up.parent()) {
      if (up instanceof EachBlock
          || up instanceof AwaitBlock
          || up instanceof SnippetBlock
          || (up instanceof Element element && element.isComponent())) {
        return false;
      }
    }
    return true;
  }

  /** Adds the variables that the code reaches, through their initial values and functions. */
  private static void addSources(Node code, Set<Binding> into) {
    List<Node> unread = new ArrayList<>(List.of(code));
    Walker mentions =
        new Walker() {
          @Override
          public void visit(Node node) {
            Binding binding = node instanceof Identifier name ? name.binding : null;
            if (binding == null) {
              visitChildren(node);
            } else if (into.add(binding)) {
              unread.addAll(originsOf(binding));
            }
          }
        };
    while (!unread.isEmpty()) {
      mentions.visit(unread.remove(unread.size() - 1));
    }
  }

  private static List<Node> originsOf(Binding binding) {
    List<Node> origins = new ArrayList<>();
    for (Binding source : binding.computedFrom) {
      origins.add(source.node);
    }
    if (binding.declaration instanceof EachBlock loop) {
      origins.add(loop.collection.expression);
    } else if (binding.initial != null) {
      origins.add(binding.initial);
    }
    return origins;
  }

  private final class BoundNames extends MarkupWalker {
    @Override
    protected void visit(TemplateNode node) {
      if (node instanceof Element element && element.isComponent()) {
        for (AttributeNode attribute : element.attributes) {
          if (attribute.kind() == AttributeKind.BIND) {
            note(((Directive) attribute).requiredValue().expression);
          }
        }
      }
      visitChildren(node);
    }

    /** A write through a name also changes what that name is an alias of. */
    private void note(Expression target) {
      Identifier root = Patterns.root(target);
      if (root == null) {
        addSources(target, bound);
      } else if (root.binding != null && bound.add(root.binding)) {
        Expression whole = Settling.takenFrom(root.binding);
        if (whole != null && !(whole instanceof New)) {
          note(whole instanceof Call call ? array(call.arguments) : whole);
        }
      }
    }
  }
}
