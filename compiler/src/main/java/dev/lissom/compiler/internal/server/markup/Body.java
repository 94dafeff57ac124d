package dev.lissom.compiler.internal.server.markup;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements that render one fragment. HTML that is added in a row is written in one call. */
final class Body {
  /** These run before anything is written. */
  final List<Statement> declarations = new ArrayList<>(0);

  /** These run after everything is written. */
  final List<Statement> titles = new ArrayList<>(0);

  Namespace namespace;
  boolean preserveWhitespace;

  /** How many selects and options are open. */
  int selectDepth;

  /** Whether the statements become a block, and not the body of a function. */
  boolean isBlock = true;

  private final List<Statement> statements = new ArrayList<>();

  /** Each name that is declared here, and whether another snippet may be declared over it. */
  private final Map<String, Boolean> names = new HashMap<>(0);

  private @Nullable HtmlRun pending;

  Body(Namespace namespace, boolean preserveWhitespace) {
    this.namespace = namespace;
    this.preserveWhitespace = preserveWhitespace;
  }

  /** An empty body for content that stands at the present place in this one. */
  Body nested() {
    Body nested = new Body(namespace, preserveWhitespace);
    nested.selectDepth = selectDepth;
    return nested;
  }

  /** Sorts nodes that stand at the present place. */
  Contents contents(Fragment fragment, List<TemplateNode> nodes, Analysis analysis) {
    return Contents.of(fragment, nodes, namespace, preserveWhitespace, analysis);
  }

  /** Takes note of the names that the nodes declare; false if that would be a syntax error. */
  boolean claimNames(List<TemplateNode> hoisted) {
    boolean free = true;
    for (TemplateNode node : hoisted) {
      boolean repeatable = !isBlock && node.kind() == NodeKind.SNIPPET_BLOCK;
      for (Identifier name : declaredBy(node)) {
        Boolean earlier = names.putIfAbsent(name.name, repeatable);
        free &= earlier == null || (earlier && repeatable);
      }
    }
    return free;
  }

  /** The HTML that is written next. */
  HtmlRun html() {
    if (pending == null) {
      pending = new HtmlRun();
    }
    return pending;
  }

  void add(Statement statement) {
    flush();
    statements.add(statement);
  }

  void addAll(List<Statement> more) {
    flush();
    statements.addAll(more);
  }

  List<Statement> finish() {
    flush();
    statements.addAll(0, declarations);
    statements.addAll(titles);
    return statements;
  }

  private static List<Identifier> declaredBy(TemplateNode node) {
    return switch (node.kind()) {
      case SNIPPET_BLOCK -> List.of(((SnippetBlock) node).name);
      case CONST_TAG -> Patterns.names(((ConstTag) node).target);
      case DECLARATION_TAG -> Patterns.declaredBy(((DeclarationTag) node).declaration);
      default -> List.of();
    };
  }

  private void flush() {
    if (pending != null) {
      statements.add(Renderer.push(pending.toTemplate()));
      pending = null;
    }
  }
}
