package dev.lissom.compiler.internal.server;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What all the parts of the generator share while they work on one file. */
final class Context {
  final Analysis analysis;
  final boolean dev;
  final CodeRewriter code;

  /** The imports of the instance script, then the snippets that need no instance. */
  final List<Statement> hoisted = new ArrayList<>();

  /** The functions that snippets have become. */
  final Set<Statement> snippets = new HashSet<>();

  final Settling settling;

  /** How many selects and options are open. */
  int selectDepth;

  Context(Analysis analysis) {
    this.analysis = analysis;
    dev = analysis.settings.dev();
    code = new CodeRewriter(analysis);
    settling = new Settling(analysis.names);
  }

  Expression expression(Embedded embedded) {
    return code.expression(embedded.expression);
  }

  Identifier newName(String preferred) {
    return analysis.names.id(preferred);
  }
}
