package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component as a module that TypeScript can check. The author's code is copied into it, and is
 * never respelled. It is made for any text, however broken, and is never run.
 *
 * @param isTypeScript if not, the text is JavaScript, with its types in comments
 * @param segments in the order of the text; what lies between them stands for nothing
 */
public record Projection(
    String text, boolean isTypeScript, List<Segment> segments, List<Remark> remarks) {

  /**
   * A stretch of the projection, and that of the component which it stands for.
   *
   * @param isCopy whether both have the same text, so that each place in one has its own in the
   *     other
   */
  public record Segment(int start, int end, int sourceStart, int sourceEnd, boolean isCopy) {}

  /**
   * What an error means that starts in a stretch, where TypeScript's own words would be about a
   * helper.
   *
   * @param about how TypeScript's message starts
   * @param message in place of TypeScript's; absent if the error is no fault of the author's
   */
  public record Remark(int start, int end, String about, @Nullable String message, String fix) {}

  public static Projection of(Syntax component, String fileName) {
    return component.walk(() -> new Projector(component, fileName).project());
  }

  /** What a stretch of the projection stands for. Absent if it starts in generated code alone. */
  public @Nullable Span sourceOf(int start, int end) {
    int first = firstEndingAfter(start);
    if (first == segments.size()) {
      return null;
    }
    Segment head = segments.get(first);
    if (head.start > start && (head.start >= end || text.lastIndexOf('\n', head.start) > start)) {
      return null;
    }
    int from = head.sourceStart + (head.isCopy ? Math.max(0, start - head.start) : 0);
    int to = from;
    for (int i = first; i < segments.size() && segments.get(i).start < end; i++) {
      Segment part = segments.get(i);
      to = Math.max(to, part.sourceEnd - (part.isCopy ? Math.max(0, part.end - end) : 0));
    }
    return new Span(from, to);
  }

  /** Each copy of a place in the component, the ends of what was copied included. */
  public List<Integer> copiesOf(int sourceOffset) {
    List<Integer> copies = new ArrayList<>(1);
    for (Segment part : segments) {
      if (part.isCopy && part.sourceStart <= sourceOffset && sourceOffset <= part.sourceEnd) {
        copies.add(part.start + sourceOffset - part.sourceStart);
      }
    }
    return copies;
  }

  /** The remark on an error of TypeScript's that starts at a place. */
  public @Nullable Remark remarkOn(int start, String message) {
    for (Remark remark : remarks) {
      if (remark.start <= start && start <= remark.end && message.startsWith(remark.about)) {
        return remark;
      }
    }
    return null;
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = segments.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (segments.get(middle).end > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
