package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code that renders one template, gathered in the parts in which it runs. */
final class Body {
  /** The node before which a function renders its content. */
  static final Identifier ANCHOR = id("$$anchor");

  final DomTemplate dom;

  /** Changes as elements are entered and left. */
  Setting setting;

  /** Whether the only node uses the anchor of the function around it. */
  boolean standalone;

  final List<Statement> snippets = new ArrayList<>(0);
  final List<Statement> slotProps = new ArrayList<>(0);
  List<Statement> constants = new ArrayList<>(0);

  /** Whether the constants are all derived values, which can be declared twice. */
  boolean constantsRepeat = true;

  /** The steps that initialise asynchronous constants. */
  final List<Expression> steps = new ArrayList<>(0);

  /** Runs once. */
  final List<Statement> init = new ArrayList<>();

  /** Runs in one effect, again on each change. */
  final List<Statement> update = new ArrayList<>(0);

  /** Runs once, after the first update. */
  final List<Statement> after = new ArrayList<>(0);

  final Memos memos;

  Body(DomTemplate dom, Setting setting) {
    this(dom, setting, new Memos());
  }

  Body(DomTemplate dom, Setting setting, Memos memos) {
    this.memos = memos;
    this.dom = dom;
    this.setting = setting;
  }

  /** Adds to the update where the value may change, and otherwise to the initialisation. */
  void set(boolean mayChange, Expression effect) {
    (mayChange ? update : init).add(statement(effect));
  }

  /** The declarations, which come before all else. */
  void addDeclarationsTo(List<Statement> statements, @Nullable String promises) {
    statements.addAll(snippets);
    statements.addAll(slotProps);
    statements.addAll(constants);
    if (promises != null && !steps.isEmpty()) {
      statements.add(varOf(id(promises), rt("run", array(steps))));
    }
  }

  void addCodeTo(List<Statement> statements) {
    statements.addAll(init);
    if (!update.isEmpty()) {
      Node effect =
          update.size() == 1 && update.get(0) instanceof ExpressionStatement only
              ? only.expression
              : block(update);
      statements.add(statement(memos.effect("template_effect", effect)));
    }
    statements.addAll(after);
  }

  /** One statement that holds these. */
  static Statement together(List<Statement> statements) {
    return statements.size() == 1 ? statements.get(0) : block(statements);
  }
}
