package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Replacements that nest. Unlike an {@link EditBuffer}, it takes them in any order: a stretch that
 * is part of one comes with all the replacements inside it, whenever those are made.
 */
public final class Splices {
  private static final class Splice extends Span {
    final List<Object> parts;
    final boolean wraps;

    /** Whether its parts are being written, so that it does not apply to them. */
    boolean isOpen;

    Splice(int start, int end, List<Object> parts) {
      super(start, end);
      this.parts = parts;
      boolean keepsAll = false;
      for (Object part : parts) {
        keepsAll |= part instanceof Span kept && kept.start <= start && end <= kept.end;
      }
      wraps = keepsAll;
    }
  }

  /** Insertions, and then from the outside in. Of equal ones, the first made is the outer. */
  private static final Comparator<Splice> ORDER =
      Comparator.<Splice>comparingInt(splice -> splice.start)
          .thenComparing(splice -> splice.start < splice.end)
          .thenComparingInt(splice -> -splice.end)
          .thenComparing(splice -> !splice.wraps);

  private final String original;
  private final String newline;
  private final List<Splice> splices = new ArrayList<>();

  /** New text gets the line ending that the original's first line has. */
  public Splices(String original) {
    this.original = original;
    int first = original.indexOf('\n');
    newline = first > 0 && original.charAt(first - 1) == '\r' ? "\r\n" : "\n";
  }

  /**
   * Puts parts in the place of a stretch. Each is a string, a {@link Span} of the original, or a
   * list of parts.
   */
  public void replace(int start, int end, Object... parts) {
    List<Object> flat = new ArrayList<>();
    flatten(List.of(parts), flat);
    splices.add(new Splice(start, end, flat));
  }

  public void replace(Span stretch, Object... parts) {
    replace(stretch.start, stretch.end, parts);
  }

  /** What is put at the very edge of a stretch lies outside it. */
  public void insert(int at, Object... parts) {
    replace(at, at, parts);
  }

  public void wrap(Span stretch, Object before, Object after) {
    replace(stretch, before, stretch, after);
  }

  public Edited result() {
    splices.sort(ORDER);
    List<EditBuffer.Piece> pieces = new ArrayList<>();
    write(0, original.length(), /* isWhole= */ true, pieces);
    return new Edited(original, pieces);
  }

  private static void flatten(List<?> parts, List<Object> into) {
    for (Object part : parts) {
      if (part instanceof List<?> inner) {
        flatten(inner, into);
      } else {
        into.add(part);
      }
    }
  }

  private void write(int start, int end, boolean isWhole, List<EditBuffer.Piece> pieces) {
    int copied = start;
    for (int i = firstFrom(start); i < splices.size() && splices.get(i).start <= end; i++) {
      Splice splice = splices.get(i);
      boolean isAtEdge = !isWhole && (splice.end == start || splice.start == end);
      if (splice.isOpen || isAtEdge || splice.start < copied || splice.end > end) {
        continue;
      }
      pieces.add(new EditBuffer.Piece(copied, splice.start, null));
      splice.isOpen = true;
      for (Object part : splice.parts) {
        if (part instanceof Span kept) {
          write(kept.start, kept.end, /* isWhole= */ false, pieces);
        } else {
          String text = ((String) part).replace("\r\n", "\n").replace("\n", newline);
          pieces.add(new EditBuffer.Piece(splice.start, splice.end, text));
        }
      }
      splice.isOpen = false;
      copied = splice.end;
    }
    pieces.add(new EditBuffer.Piece(copied, end, null));
  }

  private int firstFrom(int offset) {
    int low = 0;
    int high = splices.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (splices.get(middle).start < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
