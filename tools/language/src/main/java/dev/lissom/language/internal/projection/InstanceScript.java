package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Symbols;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Copies the instance script, and hands its props, exports and {@code $:} to their classes. */
final class InstanceScript {
  private final Root root;
  private final Output out;
  private final Stores stores;
  private final Surface surface;
  private final ScriptCursor cursor;
  private final PropsRune props;
  private final PropRune prop;
  private final Exports exports;
  private final ReactiveStatements reactive;
  private final Symbols symbols;

  InstanceScript(
      Syntax syntax, Output out, Survey survey, Hoisting hoisting, Stores stores, Surface surface) {
    this.out = out;
    this.stores = stores;
    this.surface = surface;
    root = syntax.root();
    symbols = syntax.symbols();
    List<Statement> body = root.instance == null ? List.of() : root.instance.program.body;
    cursor = new ScriptCursor(hoisting, root.instance == null ? 0 : root.instance.program.start);
    props = new PropsRune(out, cursor, symbols, surface);
    prop = new PropRune(out, cursor, symbols, surface);
    exports = new Exports(out, cursor, surface, body, survey.hasRunes);
    reactive = new ReactiveStatements(out, cursor, body, syntax.module().body);
  }

  void write() {
    List<Statement> body = root.instance == null ? List.of() : root.instance.program.body;
    Set<String> declared = new HashSet<>(reactive.implied());
    for (Statement statement : body) {
      Patterns.declaredBy(ExportDeclaration.unwrap(statement))
          .forEach(name -> declared.add(name.name));
    }
    stores.declareAllBut(declared);
    body.forEach(this::write);
    if (root.instance != null) {
      cursor.copyTo(root.instance.program.end);
      out.put("\n;\n");
    }
  }

  private void write(Statement written) {
    exports.write(written);
    Statement statement = ExportDeclaration.unwrap(written);
    if (statement instanceof VariableDeclaration variables) {
      variables(variables);
    } else if (statement instanceof Labeled labeled && labeled.isReactive()) {
      stores.declareInScript(reactive.write(labeled));
    } else if (!Patterns.declaredBy(statement).isEmpty()) {
      cursor.copyTo(statement.end);
      stores.declareInScript(Patterns.declaredBy(statement));
    }
  }

  private void variables(VariableDeclaration statement) {
    List<Runnable> afterwards = new ArrayList<>();
    for (Declarator declarator : statement.declarators) {
      if (declarator.init instanceof Call call && "$props".equals(symbols.runeOf(call))) {
        props.write(statement, declarator);
      } else if (!prop.write(declarator, afterwards)) {
        exports.write(declarator, afterwards);
      }
      if (declarator.init instanceof Call call
          && Surface.DISPATCHER.equals(Nodes.dottedName(call.callee))
          && declarator.target instanceof Identifier name) {
        surface.addDispatcher(name.name);
      }
    }
    cursor.copyTo(statement.end);
    out.put(";");
    afterwards.forEach(Runnable::run);
    stores.declareInScript(Patterns.declaredBy(statement));
  }
}
