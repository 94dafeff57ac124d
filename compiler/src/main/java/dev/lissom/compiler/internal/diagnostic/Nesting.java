package dev.lissom.compiler.internal.diagnostic;

/**
 * Bounds the depth of the trees while they are parsed, so that every later pass can recurse.
 *
 * <p>A compilation starts on the caller's stack with a small allowance. The rare input that needs
 * more raises {@link NeedsDeepStack}, and is compiled afresh on a thread with room for the limits.
 */
public final class Nesting {
  public static final int MAX_LEVELS = 2_500;
  public static final int MAX_LINKS = 100_000;
  private static final int SHALLOW_ALLOWANCE = 100;

  /** Asks for the compilation to be repeated on a large stack. */
  public static final class NeedsDeepStack extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsDeepStack() {
      super(null, null, false, false);
    }
  }

  private final boolean onDeepStack;
  private int levels;
  private int links;

  /** The most links above any node of the present left-leaning chain. */
  private int deepest;

  public Nesting(boolean onDeepStack) {
    this.onDeepStack = onDeepStack;
  }

  /** Goes one level down, at a bracket, an element or a block. */
  public void enter(int offset) {
    if (++levels + links > SHALLOW_ALLOWANCE) {
      check(offset);
    }
  }

  public void exit() {
    levels--;
  }

  /** Adds a link to a chain that reads flat but is a deep tree: {@code a = b = c}, else-ifs. */
  public void link(int offset) {
    deepest = Math.max(deepest, ++links);
    if (levels + links > SHALLOW_ALLOWANCE) {
      check(offset);
    }
  }

  /** Starts a chain such as {@code a + b + c} before its first operand; see {@link #sink}. */
  public int openChain() {
    int outer = deepest;
    deepest = links;
    return outer;
  }

  /** Adds a link on top of all that the chain holds so far, any chains in brackets included. */
  public void sink(int offset) {
    if (levels + ++deepest > SHALLOW_ALLOWANCE) {
      check(offset);
    }
  }

  public void closeChain(int outer) {
    deepest = Math.max(deepest, outer);
  }

  /** Ends a chain of so many links. */
  public void unlink(int count) {
    links -= count;
  }

  /** The present depth, for {@link #restore} after a failed speculation. */
  public long mark() {
    return (long) levels << 32 | links;
  }

  public void restore(long mark) {
    levels = (int) (mark >> 32);
    links = (int) mark;
  }

  private void check(int offset) {
    if (!onDeepStack) {
      throw new NeedsDeepStack();
    }
    if (levels > MAX_LEVELS) {
      throw LimitCode.NESTING_TOO_DEEP.at(offset, offset, Integer.toString(MAX_LEVELS));
    }
    if (deepest > MAX_LINKS) {
      throw LimitCode.CHAIN_TOO_LONG.at(offset, offset, Integer.toString(MAX_LINKS));
    }
  }
}
