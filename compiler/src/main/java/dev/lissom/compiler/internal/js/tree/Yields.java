package dev.lissom.compiler.internal.js.tree;

/** Finds a {@code yield}, which cannot move into a function that the compiler wraps code in. */
public final class Yields extends Walker {
  private boolean found;

  private Yields() {}

  public static boolean in(Node node) {
    Yields search = new Yields();
    search.visit(node);
    return search.found;
  }

  @Override
  public void visit(Node node) {
    if (node.kind() == Kind.YIELD) {
      found = true;
    } else if (!found && node.kind() != Kind.FUNCTION) {
      visitChildren(node);
    }
  }
}
