package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** {@code switch}. */
public final class Switch extends Statement {
  public final Expression discriminant;
  public final List<SwitchCase> cases;

  public Switch(int start, int end, Expression discriminant, List<SwitchCase> cases) {
    super(Kind.SWITCH, start, end);
    this.discriminant = discriminant;
    this.cases = cases;
  }
}
