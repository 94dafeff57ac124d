package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import java.util.List;

/** Lowers {@code {#switch}} to a scope that holds its subject, and an if chain that tests that. */
final class Switches {
  private Switches() {}

  static ScopeBlock lower(Unit unit, Root root, Additions additions, SwitchBlock block) {
    SwitchCases.check(unit.source(), root.earlyWarnings, block);
    Expression subject = block.subject;
    String name = additions.freshName("subject");
    ScopeBlock scope = new ScopeBlock(block);
    scope.body.add(
        PlainNodes.constant(new Span(block.start, subject.end), id(name, subject), subject));

    Fragment rest = scope.body;
    for (int i = 0; i < block.cases.size(); i++) {
      SwitchBlock.Case branch = block.cases.get(i);
      int start = i == 0 ? block.start : branch.tag().start;
      IfBlock link = link(rest, start, block.end, test(name, branch.values()), branch.body());
      if (i + 1 < block.cases.size() || block.fallback != null) {
        rest = new Fragment(link);
        link.alternate = rest;
      }
    }
    if (block.fallback != null && block.cases.isEmpty()) {
      link(rest, block.start, block.end, sequence(id(name, subject), Js.TRUE), block.fallback);
    } else if (block.fallback != null) {
      rest.adopt(block.fallback);
    }
    return scope;
  }

  private static IfBlock link(Fragment into, int start, int end, Expression test, Fragment body) {
    IfBlock link = new IfBlock(start, new Embedded(test), into.owner instanceof IfBlock);
    link.end = end;
    into.add(link);
    link.consequent.adopt(body);
    return link;
  }

  private static Expression test(String subject, List<Expression> values) {
    Expression test = matches(subject, values.get(0));
    for (Expression value : values.subList(1, values.size())) {
      test = new Binary(test.start, value.end, Operator.OR, test, matches(subject, value));
    }
    return test;
  }

  private static Expression matches(String subject, Expression value) {
    return new Binary(value.start, value.end, Operator.STRICT_EQUAL, id(subject, value), value);
  }
}
