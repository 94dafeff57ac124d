package dev.lissom.compiler.internal.server.markup;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the classes that render the nodes of one file share. */
public final class Markup {
  public final Analysis analysis;
  public final boolean dev;
  public final ScriptRewriter script;

  /** The functions that snippets have become. */
  final Set<Statement> snippets = new HashSet<>();

  final Settling settling;

  /** How many selects and options are open. */
  int selectDepth;

  public Markup(ScriptRewriter script) {
    this.script = script;
    analysis = script.analysis;
    dev = analysis.settings.dev();

    settling = new Settling(analysis.names);
  }

  /** The statements that render the whole markup. */
  public List<Statement> root() {
    List<Statement> statements = Fragments.render(analysis.root.markup, new Body(this));
    return analysis.usesComponentBindings
        ? Settling.repeat(statements, Settling.OF_COMPONENT, this)
        : statements;
  }

  Expression expression(Embedded embedded) {
    return script.expression(embedded.expression);
  }

  Identifier variable(String preferred) {
    return analysis.names.id(preferred);
  }
}
