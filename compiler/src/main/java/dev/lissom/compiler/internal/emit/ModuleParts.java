package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;

/** What a component's module holds in the browser and on the server alike. */
public final class ModuleParts {
  /** The constant that holds a style which the component adds to the page. */
  public static final Identifier CSS = id("$$css");

  private ModuleParts() {}

  public static Statement declareCss(ScopedStyle style) {
    Expression code = string(style.print(true).code());
    return constOf(CSS, object(property("hash", string(style.hash())), property("code", code)));
  }

  /** Where, in development, the component's function keeps the name of its file. */
  public static Expression filename(Analysis analysis) {
    return indexed(id(analysis.name), runtime("FILENAME"));
  }

  public static Statement setFilename(Analysis analysis) {
    return statement(assign(filename(analysis), string(analysis.settings.filename())));
  }
}
