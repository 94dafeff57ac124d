package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The exports of the instance script: its instance's members, and in legacy mode its props. */
final class Exports {
  private final Output out;
  private final ScriptCursor cursor;
  private final Surface surface;
  private final boolean hasRunes;

  /** By the names of their variables. */
  private final Map<String, List<Surface.Entry>> entries = new LinkedHashMap<>();

  private final Set<String> writable = new HashSet<>();

  Exports(
      Output out, ScriptCursor cursor, Surface surface, List<Statement> body, boolean hasRunes) {
    this.out = out;
    this.cursor = cursor;
    this.surface = surface;
    this.hasRunes = hasRunes;
    body.forEach(this::find);
    entries.forEach(
        (variable, names) -> {
          if (!isProp(variable)) {
            names.forEach(surface::addExport);
          }
        });
  }

  /** Leaves out what a function may not hold. */
  void write(Statement statement) {
    if (statement instanceof ExportDeclaration export) {
      cursor.skip(export.start, export.declaration.start);
      out.put(";");
    } else if (statement instanceof ExportList list && list.source == null) {
      cursor.skip(list.start, list.end);
      out.put(";() => [");
      list.specifiers.forEach(specifier -> out.copy(specifier.local).put(", "));
      out.put("];");
    }
  }

  /** Takes what must follow the statement too. */
  void write(Declarator declarator, List<Runnable> afterwards) {
    for (Identifier variable :
        hasRunes ? List.<Identifier>of() : Patterns.names(declarator.target)) {
      boolean isProp = isProp(variable.name);
      List<Surface.Entry> names = entries.getOrDefault(variable.name, List.of());
      if (isProp && !names.isEmpty()) {
        if (declarator.init == null) {
          cursor.copyTo(declarator.end);
          out.put(" = " + Output.ANY);
        }
        afterwards.add(() -> out.widen(List.of(variable)));
      }
      // A parent may bind to a constant too.
      Surface.Need need = declarator.init == null ? Surface.Need.REQUIRED : Surface.Need.OPTIONAL;
      names.forEach(name -> afterwards.add(() -> surface.writeProp(name, need)));
    }
  }

  private boolean isProp(String variable) {
    return !hasRunes && writable.contains(variable);
  }

  private void find(Statement statement) {
    Statement declaration = ExportDeclaration.unwrap(statement);
    for (Identifier name : Patterns.declaredBy(declaration)) {
      if (declaration instanceof VariableDeclaration variables
          && variables.keyword != VariableKeyword.CONST) {
        writable.add(name.name);
      }
      if (declaration != statement && !Missing.is(name)) {
        add(Surface.Entry.of(name));
      }
    }
    if (statement instanceof ExportList list && list.source == null) {
      for (ExportSpecifier specifier : list.specifiers) {
        String name = Patterns.keyName(specifier.exported);
        if (name != null && specifier.local instanceof Identifier local && !Missing.is(local)) {
          add(new Surface.Entry(name, specifier.exported, local));
        }
      }
    }
  }

  private void add(Surface.Entry entry) {
    entries.computeIfAbsent(entry.variable().name, name -> new ArrayList<>()).add(entry);
  }
}
