package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@code {#switch}} block. Its body is the white space and the comments before the first branch,
 * and its fallback is the {@code {:default}}.
 */
public final class SwitchBlock extends ExtensionBlock {
  /** A {@code {:case a, b}} branch, which has at least one value. */
  public record Case(Span tag, List<Expression> values, Fragment body) {}

  public final Expression subject;
  public final List<Case> cases = new ArrayList<>();

  public SwitchBlock(int start, Expression subject) {
    super(start, "switch");
    this.subject = subject;
  }

  @Override
  public List<Expression> inputs() {
    return List.of(subject);
  }

  @Override
  public List<Expression> declared() {
    return List.of();
  }

  @Override
  public List<Fragment> fragments() {
    List<Fragment> fragments = new ArrayList<>(cases.size() + 2);
    fragments.add(body);
    for (Case branch : cases) {
      fragments.add(branch.body);
    }
    if (fallback != null) {
      fragments.add(fallback);
    }
    return fragments;
  }
}
