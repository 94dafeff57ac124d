package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** {@code {#switch}} becomes an if chain. */
final class Switches {
  private Switches() {}

  static void eject(Draft draft, Scopes scopes, SwitchBlock block) {
    Layout layout = draft.layout;
    List<Span> tags = draft.tags(block);
    Span first = tags.get(1);
    int comparisons = block.cases.stream().mapToInt(branch -> branch.values().size()).sum();
    Object subject = layout.operand(block.subject);
    boolean awaits =
        Awaits.in(block.subject)
            || block.cases.stream()
                .flatMap(branch -> branch.values().stream())
                .anyMatch(Awaits::in);
    boolean mayRepeat = mayRepeat(draft, block.subject);
    if (!mayRepeat && (comparisons > 1 || awaits)) {
      subject =
          scopes.hold(block, "subject", layout.single(block.subject), Awaits.in(block.subject));
    }
    List<Object> lead = new ArrayList<>();
    for (TemplateNode node : block.body.nodes) {
      if (node instanceof Comment) {
        lead.add(List.of(node, layout.breakBefore(block)));
      }
    }
    Object test =
        !block.cases.isEmpty()
            ? test(draft, block, subject, block.cases.get(0))
            : mayRepeat ? "true" : List.of("(", subject, ", true)");
    int end = tags.size() == 2 ? first.start : first.end;
    draft.replaceTag(
        new Span(block.start, end),
        List.of(lead, "{#if ", test, "}"),
        layout.extent(block.subject));
    for (int i = 1; i < block.cases.size(); i++) {
      SwitchBlock.Case branch = block.cases.get(i);
      draft.replaceTag(
          branch.tag(), List.of("{:else if ", test(draft, block, subject, branch), "}"), List.of());
    }
    if (block.fallback != null && !block.cases.isEmpty()) {
      draft.edits.replace(tags.get(tags.size() - 2), "{:else}");
    }
    Span close = draft.lastTag(block);
    draft.edits.replace(close, "{/if}");
    layout.dedent(block, first.start, layout.beforeSpace(close.start));
  }

  private static List<Object> test(
      Draft draft, SwitchBlock block, Object subject, SwitchBlock.Case branch) {
    List<Object> test = new ArrayList<>();
    boolean isTruth = block.subject instanceof BooleanLiteral truth && truth.value;
    for (Expression value : branch.values()) {
      test.add(test.isEmpty() ? "" : " || ");
      test.add(
          isTruth && isComparison(value)
              ? draft.layout.extent(value)
              : List.of(subject, " === ", draft.layout.operand(value)));
    }
    return test;
  }

  /** Whether the value is surely a boolean. */
  static boolean isComparison(Expression value) {
    if (value instanceof Binary both) {
      int level = both.operator.precedence;
      return level == Operator.EQUAL.precedence || level == Operator.LESS.precedence;
    }
    return value instanceof Unary unary && unary.operator == Operator.NOT;
  }

  /** A name or a path is repeated, so that TypeScript narrows by it, unless it may run a getter. */
  private static boolean mayRepeat(Draft draft, Expression subject) {
    Expression path = subject instanceof Chain chain ? chain.expression : subject;
    while (path instanceof Member member
        && member.property instanceof Identifier key
        && !member.computed) {
      if (Pattern.compile("\\bget\\s+" + Pattern.quote(key.name) + "\\s*\\(")
          .matcher(draft.syntax.text())
          .find()) {
        return false;
      }
      path = member.object;
    }
    return path instanceof Identifier || path instanceof This || Patterns.isLiteral(path);
  }
}
