package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.HashSet;
import java.util.Set;

/** Gathers names from lowered markup by their spelling, since none is resolved yet. */
final class MarkupNames extends MarkupWalker {
  /** What blocks, tags and directives declare. */
  final Set<String> declared = new HashSet<>();

  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private final Walker code =
      new Walker() {
        @Override
        public void visit(Node node) {
          if (node instanceof Identifier name) {
            mentioned.add(name.name);
          } else if (node instanceof Member member
              && member.computed
              && member.property instanceof Identifier key) {
            keys.add(key.name);
          }
          visitChildren(node);
        }
      };

  /** Whether any code has the name, or subscribes to it. */
  boolean mentions(String name) {
    return mentioned.contains(name) || mentioned.contains("$".concat(name));
  }

  /** Whether any code has {@code object[name]}. */
  boolean looksUp(String name) {
    return keys.contains(name);
  }

  @Override
  protected void visit(TemplateNode node) {
    if (node instanceof SnippetBlock snippet) {
      declared.add(snippet.name.name);
    } else if (node instanceof EachBlock loop && loop.index != null) {
      declared.add(loop.index.name);
    }
    visitChildren(node);
  }

  @Override
  protected void visitEmbedded(Embedded embedded) {
    code.visit(embedded.expression);
  }

  @Override
  protected void visitDeclaration(Node node) {
    code.visit(node);
    for (Identifier name :
        node instanceof Statement statement
            ? Patterns.declaredBy(statement)
            : Patterns.names((Expression) node)) {
      declared.add(name.name);
    }
  }
}
