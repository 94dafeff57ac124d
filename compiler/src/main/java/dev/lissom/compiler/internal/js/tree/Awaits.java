package dev.lissom.compiler.internal.js.tree;

/** Finds an {@code await} that suspends the code it stands in, and not some function inside. */
public final class Awaits extends Walker {
  private boolean found;

  private Awaits() {}

  public static boolean in(Node node) {
    Awaits search = new Awaits();
    search.visit(node);
    return search.found;
  }

  @Override
  public void visit(Node node) {
    if (node.kind() == Kind.AWAIT || (node instanceof ForEach loop && loop.await)) {
      found = true;
    } else if (!found && node.kind() != Kind.FUNCTION) {
      visitChildren(node);
    }
  }
}
