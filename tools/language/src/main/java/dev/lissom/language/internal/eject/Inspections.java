package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code $inspect()} gets the names that it stands for, and {@code .debug()} becomes {@code .with}.
 */
final class Inspections {
  private Inspections() {}

  static boolean isExtended(Tree tree, Call inspect) {
    return inspect.arguments.isEmpty() || debugOf(tree, inspect) != null;
  }

  private static @Nullable Member debugOf(Tree tree, Call inspect) {
    return tree.parent(inspect) instanceof Member member
            && member.object == inspect
            && member.property instanceof Identifier word
            && word.name.equals("debug")
        ? member
        : null;
  }

  static void eject(Draft draft, Call inspect) {
    Member debug = debugOf(draft.tree, inspect);
    if (debug != null && draft.tree.parent(debug) instanceof Call call) {
      // In three pieces, so that the map leads the pause to the word.
      String log = draft.global("console") + ".log(...values); ";
      draft.edits.replace(
          draft.layout.previous(debug.property.start) - 1,
          debug.property.start,
          ".with((_, ...values) => { " + log);
      draft.edits.replace(debug.property, "debugger");
      draft.edits.replace(debug.end, call.end, "; })");
    }
    if (inspect.arguments.isEmpty()) {
      everything(draft, inspect);
    }
  }

  private static void everything(Draft draft, Call inspect) {
    Script module = draft.root.module;
    Script script = module != null && module.contains(inspect) ? module : draft.root.instance;
    List<String> names = new ArrayList<>();
    Statement last = null;
    for (Statement statement : script == null ? List.<Statement>of() : script.program.body) {
      if (ExportDeclaration.unwrap(statement) instanceof VariableDeclaration variables) {
        for (Declarator variable : variables.declarators) {
          if (isReactive(draft, variable)) {
            Patterns.names(variable.target).forEach(name -> names.add(name.name));
            last = statement;
          }
        }
      }
    }
    String object = names.isEmpty() ? "{}" : "{ " + String.join(", ", names) + " }";
    Statement own = topLevelStatement(draft, inspect);
    if (script != null && own == null && mayBeHidden(draft, names)) {
      String gather = draft.additions.fresh("topLevelState");
      String line = "\n\n" + draft.additions.indentOf(script);
      draft.edits.insert(
          draft.additions.endOf(script),
          line + "function " + gather + "() { return " + object + "; }");
      object = gather + "()";
    }
    draft.edits.replace(inspect.end - 1, inspect.end, object + ")");
    if (own != null && last != null && own.start < last.start) {
      // An inspection runs at once, so it moves behind the last name that it reads.
      Span moved = new Span(own.start, draft.additions.afterLine(own.end));
      boolean endsLine = draft.layout.startsLine(draft.layout.afterSpace(moved.end));
      draft.edits.replace(endsLine ? draft.layout.beforeSpace(own.start) : own.start, moved.end);
      draft.edits.insert(
          draft.additions.afterLine(last.end),
          "\n" + draft.layout.indentAt(own.start),
          moved,
          draft.layout.startsLine(draft.layout.afterSpace(draft.additions.afterLine(last.end)))
              ? ""
              : "\n");
    }
  }

  private static boolean isReactive(Draft draft, Declarator variable) {
    String rune = draft.runeOf(variable.init);
    Rune plain = Rune.named(rune);
    return plain != null
        ? plain.createsSignal() || plain == Rune.PROPS
        : rune.startsWith("$derived.") || Props.callOf(draft, variable) != null;
  }

  private static boolean mayBeHidden(Draft draft, List<String> names) {
    return draft.symbols.all().stream()
        .anyMatch(
            name ->
                name.binding != null
                    && names.contains(name.name)
                    && !draft.isTopLevel(name.binding));
  }

  private static @Nullable Statement topLevelStatement(Draft draft, Call inspect) {
    for (Span up : draft.tree.ancestors(inspect)) {
      if (up instanceof Statement statement) {
        return draft.tree.parent(statement) instanceof Program ? statement : null;
      }
    }
    return null;
  }
}
