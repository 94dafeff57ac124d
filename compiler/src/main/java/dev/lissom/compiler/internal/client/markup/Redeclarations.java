package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Svelte puts the names of some inner scopes into the same function as those around them: a
 * boundary's constants and its snippets', a default slot's and its fragments'. Shadowing there
 * would not be JavaScript.
 */
final class Redeclarations {
  private Redeclarations() {}

  static void reject(List<Expression> params, List<Statement> body) {
    Set<String> declared = new HashSet<>();
    for (Expression param : params) {
      for (Identifier name : Patterns.names(param)) {
        declared.add(name.name);
      }
    }
    for (Statement statement : body) {
      if (statement instanceof VariableDeclaration variables
          && variables.keyword != VariableKeyword.VAR) {
        for (Identifier name : Patterns.declaredBy(variables)) {
          if (!declared.add(name.name)) {
            throw NameCode.DECLARATION_DUPLICATE.at(name, name.name);
          }
        }
      }
    }
  }
}
