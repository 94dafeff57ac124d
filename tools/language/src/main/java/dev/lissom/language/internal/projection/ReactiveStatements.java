package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $:}. Each is a function, since it runs after the script and not in its written order. */
final class ReactiveStatements {
  /** In {@code $: a, update()}, naming {@code a} is what makes the statement run again. */
  private static final String ONLY_A_DEPENDENCY = "Left side of comma operator is unused";

  private final Output out;
  private final ScriptCursor cursor;

  /** The names that each statement declares by assigning them. */
  private final Map<Statement, List<Identifier>> declaring = new HashMap<>();

  private final Set<String> implied = new HashSet<>();

  ReactiveStatements(
      Output out, ScriptCursor cursor, List<Statement> body, List<Statement> module) {
    this.out = out;
    this.cursor = cursor;
    Set<String> declared = new HashSet<>();
    for (List<Statement> script : List.of(module, body)) {
      for (Statement statement : script) {
        Patterns.declaredBy(ExportDeclaration.unwrap(statement))
            .forEach(name -> declared.add(name.name));
        if (statement instanceof Import imports) {
          imports.specifiers.forEach(specifier -> declared.add(specifier.local.name));
        }
      }
    }
    for (Statement statement : body) {
      Assignment assignment = assignmentIn(statement);
      List<Identifier> names = new ArrayList<>();
      for (Identifier name :
          assignment == null ? List.<Identifier>of() : Patterns.names(assignment.target)) {
        if (!name.name.startsWith("$") && !Missing.is(name) && declared.add(name.name)) {
          names.add(name);
          implied.add(name.name);
        }
      }
      declaring.put(statement, names);
    }
  }

  Set<String> implied() {
    return implied;
  }

  /** Returns the names that it declares. */
  List<Identifier> write(Labeled statement) {
    List<Identifier> names = declaring.getOrDefault(statement, List.of());
    Assignment assignment = assignmentIn(statement);
    cursor.skip(statement.start, statement.end);
    if (assignment != null
        && !names.isEmpty()
        && names.size() == Patterns.targets(assignment.target).size()) {
      out.put(";let ").copy(assignment.target).put(" = $$L.computed(() => (");
      out.excuse(ONLY_A_DEPENDENCY, () -> out.value(assignment.value)).put("));");
    } else {
      names.forEach(name -> out.put(";let " + name.name + " = " + Output.ANY));
      out.put(";() => { $: ").excuse(ONLY_A_DEPENDENCY, () -> out.copy(statement.body)).put(" };");
    }
    return names;
  }

  private static @Nullable Assignment assignmentIn(Statement statement) {
    return statement instanceof Labeled labeled
            && labeled.isReactive()
            && labeled.body instanceof ExpressionStatement body
            && body.expression instanceof Assignment assignment
            && assignment.operator == Operator.ASSIGN
        ? assignment
        : null;
  }
}
