package dev.lissom.compiler.internal.source;

/** A stretch of the source, as offsets in UTF-16 units. Every tree node is one. */
public class Span {
  /** The offset of a node that the compiler made up. */
  public static final int NOWHERE = -1;

  public int start;
  public int end;

  public Span(int start, int end) {
    this.start = start;
    this.end = end;
  }

  public final boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }
}
