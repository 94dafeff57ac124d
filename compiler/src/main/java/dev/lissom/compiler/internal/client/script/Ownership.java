package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.Places;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Directive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In development, warns where a component changes a prop that its parent has not bound. */
public final class Ownership {
  private static final Identifier VALIDATOR = id("$$ownership_validator");

  private final Analysis analysis;
  private final Variables variables;
  private final Places places;
  private boolean used;

  Ownership(Analysis analysis, Variables variables, Places places) {
    this.analysis = analysis;
    this.variables = variables;
    this.places = places;
  }

  /** Declares the validator, if any check needs it. */
  public Statement declaration() {
    return used ? varOf(VALIDATOR, rt("create_ownership_validator", PROPS)) : EMPTY;
  }

  /** The check of a prop that is bound to a child; empty for any other value. */
  public Statement binding(Directive directive, Expression child, Expression value) {
    Binding prop = propOf(directive.requiredValue().expression);
    if (prop == null || !analysis.checks("ownership_invalid_binding", directive)) {
      return EMPTY;
    }
    used = true;
    return statement(
        call(member(VALIDATOR, "binding"), string(prop.propName()), child, thunk(value)));
  }

  /** The write, checked if its target is a member of a prop. */
  Expression checked(Expression target, Span place, Expression write) {
    if (!analysis.settings.dev() || !(target instanceof Member)) {
      return write;
    }
    Binding prop = propOf(target);
    if (prop == null || !analysis.checks("ownership_invalid_mutation", place)) {
      return write;
    }
    used = true;
    List<Expression> path = new ArrayList<>();
    for (Expression part = target; part instanceof Member member; part = member.object) {
      if (member.property instanceof Identifier name) {
        path.add(member.computed ? variables.read(name) : string(name.name));
      } else if (Patterns.isLiteral(member.property)) {
        path.add(member.property);
      } else {
        return write;
      }
    }
    path.add(string(prop.propName()));
    Collections.reverse(path);
    Expression root = Patterns.base(target);
    return call(
        member(VALIDATOR, "mutation"), array(path), write, places.line(root), places.column(root));
  }

  private static @Nullable Binding propOf(Expression target) {
    Identifier root = Patterns.root(target);
    return root != null && root.binding != null && root.binding.kind.isProp() ? root.binding : null;
  }
}
