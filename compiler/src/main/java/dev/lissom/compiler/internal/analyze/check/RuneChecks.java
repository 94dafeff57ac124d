package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.RuneAdvice;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import org.jspecify.annotations.Nullable;

/** Where each rune may stand, and what it takes. */
final class RuneChecks {
  private final Analysis analysis;
  private final Position position;
  private boolean hasProps;
  private boolean hasPropsId;

  RuneChecks(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
  }

  /** Checks that an undeclared name, if it starts a rune, spells a real one and is called. */
  void checkMention(Identifier name) {
    if (!analysis.runes || name.name.charAt(0) != '$' || Rune.named(name.name) == null) {
      return;
    }
    String spelling = name.name;
    Node mention = name;
    int levels = 1;
    while (position.above(levels) instanceof Member member) {
      if (member.computed) {
        throw RuneCode.RUNE_INVALID_COMPUTED_PROPERTY.at(member);
      }
      spelling = spelling + '.' + Patterns.keyName(member.property);
      mention = member;
      levels++;
      if (Rune.named(spelling) == null) {
        Node around = position.above(levels);
        throw unknown(spelling, around == null ? position.host : around);
      }
    }
    if (!(position.above(levels) instanceof Call call && call.callee == mention)) {
      throw RuneCode.RUNE_MISSING_PARENTHESES.at(mention, spelling);
    }
  }

  private Fault unknown(String spelling, Span place) {
    return switch (spelling) {
      case "$effect.active" -> RuneCode.RUNE_RENAMED.at(place, spelling, "$effect.tracking");
      case "$state.frozen" -> RuneCode.RUNE_RENAMED.at(place, spelling, "$state.raw");
      case "$state.is" -> RuneCode.RUNE_REMOVED.at(place, spelling);
      default ->
          RuneCode.RUNE_INVALID_NAME
              .at(place, spelling)
              .advising(RuneAdvice.forName(spelling, analysis.settings.extensions()));
    };
  }

  /** The props that Svelte passes for its own use are not to be read. */
  void checkAccess(Member member) {
    if (member.object instanceof Identifier object
        && object.binding != null
        && object.binding.kind == BindingKind.REST_PROP
        && member.property instanceof Identifier property
        && property.name.startsWith("$$")
        && position.isPastDeclarationOf(object.binding)) {
      throw RuneCode.PROPS_ILLEGAL_NAME.at(property);
    }
  }

  void check(Call call, Rune rune) {
    for (Expression argument : call.arguments) {
      if (argument.kind() == Kind.SPREAD && rune != Rune.INSPECT) {
        throw RuneCode.RUNE_INVALID_SPREAD.at(call, rune.spelling);
      }
    }
    switch (rune) {
      case STATE, STATE_RAW, DERIVED, DERIVED_BY, DERIVED_DEEP -> {
        if (!initializesSignal(call)) {
          throw RuneCode.STATE_INVALID_PLACEMENT.at(call, rune.spelling + "(…)");
        }
        checkArguments(call, rune);
      }
      case EFFECT, EFFECT_PRE -> {
        if (!(position.parent() instanceof ExpressionStatement)) {
          throw RuneCode.EFFECT_INVALID_PLACEMENT.at(call, rune.spelling);
        }
        checkArguments(call, rune);
      }
      case PROPS, PROPS_ID -> {
        checkProps(call, rune);
        checkArguments(call, rune);
      }
      default -> {
        checkArguments(call, rune);
        checkPlacement(call, rune);
      }
    }
  }

  private void checkArguments(Call call, Rune rune) {
    int count = call.arguments.size();
    String wanted =
        switch (rune) {
          case PROPS, PROPS_ID, HOST, EFFECT_TRACKING -> {
            if (count > 0) {
              throw RuneCode.RUNE_INVALID_ARGUMENTS
                  .at(call, rune.spelling)
                  .advising(addedForm(rune));
            }
            yield null;
          }
          case EFFECT_PENDING -> null;
          case STATE, STATE_RAW, STATE_DEEP, BINDABLE, INSPECT_TRACE ->
              count > 1 ? "one at most" : null;
          case INSPECT -> count == 0 ? "at least one" : null;
          default -> count != 1 ? "exactly one" : null;
        };
    if (wanted != null) {
      throw RuneCode.RUNE_INVALID_ARGUMENTS_LENGTH
          .at(call, rune.spelling, wanted)
          .advising(count > 1 ? addedForm(rune) : null);
    }
  }

  /** The extension that does what a misuse of the rune is likely to be after. */
  private @Nullable String addedForm(Rune rune) {
    if (!analysis.settings.extensions()) {
      return null;
    }
    return switch (rune) {
      case PROPS -> "Write `$props()`, or for one prop with a default `let size = $prop(16)`.";
      case BINDABLE ->
          "Write `let { value = $bindable() } = $props()`, or `let value = $prop.bindable()`.";
      case DERIVED, DERIVED_BY ->
          "Give it one argument. To compare values, add `{ equal: (previous, next) => … }`, written in place; for the previous value, use `$derived.fn((previous) => value, initial)`.";
      default -> null;
    };
  }

  private void checkPlacement(Call call, Rune rune) {
    switch (rune) {
      case BINDABLE -> {
        if (!(position.parent() instanceof DefaultPattern
            && position.above(3) instanceof ObjectPattern
            && position.above(4) instanceof Declarator declarator
            && Rune.of(declarator.init) == Rune.PROPS)) {
          throw RuneCode.BINDABLE_INVALID_LOCATION.at(call).advising(addedForm(rune));
        }
      }
      case HOST -> {
        if (position.section == Position.Section.MODULE || !analysis.isCustomElement()) {
          throw RuneCode.HOST_INVALID_PLACEMENT.at(call);
        }
      }
      case INSPECT, INSPECT_WITH -> {
        if (!standsAlone() && !isSubjectOfWith()) {
          throw RuneCode.INSPECT_INVALID_PLACEMENT.at(call).advising(inspectionForm());
        }
      }
      case INSPECT_TRACE -> checkTrace(call);
      default -> {}
    }
  }

  /** For an inspection that a member follows, other than a call of {@code with}. */
  private @Nullable String inspectionForm() {
    if (!(position.parent() instanceof Member)) {
      return null;
    }
    return analysis.settings.extensions()
        ? "One call may follow it: write `$inspect(value).debug()` or `$inspect(value).with(fn)`."
        : "One call may follow it: write `$inspect(value).with(fn)`.";
  }

  private boolean initializesSignal(Call call) {
    Node parent = position.parent();
    if (parent instanceof ClassMember field) {
      return !field.isStatic && field.value == call;
    }
    if (parent instanceof Assignment assignment) {
      return assignment.operator == Operator.ASSIGN
          && ClassChecks.fieldName(assignment.target) != null
          && position.above(2) instanceof ExpressionStatement
          && position.above(4) instanceof FunctionNode
          && position.above(5) instanceof ClassMember member
          && member.form == MemberForm.CONSTRUCTOR;
    }
    return parent instanceof Declarator;
  }

  private void checkProps(Call call, Rune rune) {
    // The compiler may take the props in several parts.
    if (call.callee instanceof Identifier callee && callee.generated) {
      return;
    }
    if (rune == Rune.PROPS ? hasProps : hasPropsId) {
      throw RuneCode.PROPS_DUPLICATE.at(call, rune.spelling);
    }
    Expression target =
        position.parent() instanceof Declarator declarator && position.isTopOfInstance(2)
            ? declarator.target
            : null;
    if (rune == Rune.PROPS) {
      hasProps = true;
      if (target == null) {
        throw RuneCode.PROPS_INVALID_PLACEMENT.at(call);
      }
    } else {
      hasPropsId = true;
      if (!(target instanceof Identifier)) {
        throw RuneCode.PROPS_ID_INVALID_PLACEMENT.at(call);
      }
    }
  }

  /** Whether the call is a whole statement, or a whole tag among text. */
  private boolean standsAlone() {
    Node parent = position.parent();
    return parent == null
        ? position.host instanceof ExpressionTag tag && isAmongText(tag)
        : parent instanceof ExpressionStatement;
  }

  /** What a textarea holds is its value. */
  private static boolean isAmongText(ExpressionTag tag) {
    return !tag.isAttributePart()
        && !(tag.parent() instanceof Element parent && parent.name.equals("textarea"));
  }

  private boolean isSubjectOfWith() {
    return position.above(2) instanceof Call outer
        && outer.callee == position.parent()
        && Rune.of(outer) == Rune.INSPECT_WITH;
  }

  private void checkTrace(Call call) {
    if (!(position.parent() instanceof ExpressionStatement statement
        && position.above(2) instanceof Block body
        && body.body.get(0) == statement
        && position.above(3) instanceof FunctionNode function)) {
      throw RuneCode.INSPECT_TRACE_INVALID_PLACEMENT.at(call);
    }
    if (function.generator) {
      throw RuneCode.INSPECT_TRACE_GENERATOR.at(call);
    }
  }
}
