package dev.lissom.compiler.internal.js.tree;

/**
 * {@code for … in}, {@code for … of} or {@code for await … of}. Its left side is a declaration or a
 * pattern.
 */
public final class ForEach extends Statement {
  public final Node left;
  public final Expression right;
  public final Statement body;
  public final boolean of;
  public final boolean await;

  public ForEach(
      int start, int end, Node left, Expression right, Statement body, boolean of, boolean await) {
    super(Kind.FOR_EACH, start, end);
    this.left = left;
    this.right = right;
    this.body = body;
    this.of = of;
    this.await = await;
  }
}
