package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds all that was written of a node, whose own span leaves out brackets, types and comments. */
final class Extents {
  private final String source;
  private final TypeSpans types;
  private final TreeMap<Integer, JsComment> commentsByStart = new TreeMap<>();
  private final Map<Integer, JsComment> commentsByEnd = new HashMap<>();
  private final Map<Integer, TypeSpan> castsByStart = new HashMap<>();
  private final Map<Integer, TypeSpan> leadingCastsByEnd = new HashMap<>();

  Extents(Syntax syntax) {
    source = syntax.text();
    types = syntax.types();
    for (JsComment comment : syntax.root().comments) {
      commentsByStart.put(comment.start, comment);
      commentsByEnd.put(comment.end, comment);
    }
    for (TypeSpan span : types.all()) {
      if (span.form == TypeSpan.Form.CAST && source.charAt(span.start) == '<') {
        leadingCastsByEnd.put(span.end, span);
      } else if (span.form == TypeSpan.Form.CAST || span.form == TypeSpan.Form.ARGUMENTS) {
        castsByStart.put(span.start, span);
      }
    }
  }

  Span of(Expression expression) {
    int start = expression.start;
    int end = expression.end;
    while (true) {
      int next = codeAfter(end);
      int previous = codeBefore(start);
      TypeSpan cast = castsByStart.getOrDefault(end, castsByStart.get(next));
      TypeSpan leading = leadingCastsByEnd.get(previous);
      if (cast != null) {
        end = cast.end;
      } else if (leading != null) {
        start = leading.start;
      } else if (source.startsWith(")", next) && source.startsWith("(", previous - 1)) {
        start = previous - 1;
        end = next + 1;
      } else {
        List<JsComment> comments = commentsBefore(start);
        return new Span(comments.isEmpty() ? start : comments.get(0).start, end);
      }
    }
  }

  Span ofPattern(Expression pattern) {
    TypeSpan type = annotationOf(pattern);
    return new Span(pattern.start, type == null ? pattern.end : Math.max(pattern.end, type.end));
  }

  @Nullable TypeSpan annotationOf(Expression pattern) {
    return types.annotationOf(pattern);
  }

  @Nullable TypeSpan typeArgumentsOf(Call call) {
    return types.argumentsOf(call.callee);
  }

  /** The comments that only white space parts from a place and from each other, in their order. */
  List<JsComment> commentsBefore(int offset) {
    List<JsComment> comments = new ArrayList<>(0);
    for (JsComment comment = commentBefore(offset);
        comment != null;
        comment = commentBefore(comment.start)) {
      comments.add(comment);
    }
    Collections.reverse(comments);
    return comments;
  }

  Collection<JsComment> commentsIn(Span span) {
    return commentsByStart.subMap(span.start, span.end).values();
  }

  /** Where the next code starts. */
  int codeAfter(int offset) {
    int at = offset;
    while (at < source.length()) {
      JsComment comment = commentsByStart.get(at);
      if (comment == null && !Character.isWhitespace(source.charAt(at))) {
        break;
      }
      at = comment == null ? at + 1 : comment.end;
    }
    return at;
  }

  /** Where the code before a place ends. */
  private int codeBefore(int offset) {
    List<JsComment> comments = commentsBefore(offset);
    int at = comments.isEmpty() ? offset : comments.get(0).start;
    while (at > 0 && Character.isWhitespace(source.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private @Nullable JsComment commentBefore(int offset) {
    int at = offset;
    while (at > 0
        && !commentsByEnd.containsKey(at)
        && Character.isWhitespace(source.charAt(at - 1))) {
      at--;
    }
    return commentsByEnd.get(at);
  }
}
