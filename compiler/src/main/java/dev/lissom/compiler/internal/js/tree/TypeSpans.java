package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The types of a file, in source order. None lies inside another. */
public final class TypeSpans {
  private final TreeMap<Integer, TypeSpan> spans = new TreeMap<>();

  /** For the parser. It takes the place of those inside it. */
  public void add(TypeSpan.Form form, int start, int end, int owner) {
    if (start < end) {
      spans.subMap(start, end).clear();
      spans.put(start, new TypeSpan(form, start, end, owner));
    }
  }

  /** For the parser, before it reads the text from an offset again. */
  public void forgetFrom(int start) {
    spans.tailMap(start).clear();
  }

  public List<TypeSpan> all() {
    return List.copyOf(spans.values());
  }

  /** Those that start in a stretch. */
  public List<TypeSpan> in(Span span) {
    return List.copyOf(spans.subMap(span.start, span.end).values());
  }

  /** That of a declared name or pattern, a parameter, or the key of a field. */
  public @Nullable TypeSpan annotationOf(Node target) {
    // The span of a variable or a parameter covers its type, and that of other targets does not.
    TypeSpan last = before(target.end);
    return is(last, TypeSpan.Form.ANNOTATION, target.start)
        ? last
        : after(target.end, TypeSpan.Form.ANNOTATION, target.start);
  }

  /** Those after what is called, constructed or extended, or after the tag of a template. */
  public @Nullable TypeSpan argumentsOf(Expression callee) {
    return after(callee.end, TypeSpan.Form.ARGUMENTS, callee.start);
  }

  /** Those of a function, a class or a snippet. */
  public @Nullable TypeSpan parametersOf(Span declaration) {
    return after(declaration.start, TypeSpan.Form.PARAMETERS, declaration.start);
  }

  public @Nullable TypeSpan returnTypeOf(FunctionNode function) {
    List<Expression> params = function.params;
    int from = params.isEmpty() ? function.start : params.get(params.size() - 1).end;
    for (TypeSpan span : spans.subMap(from, Math.max(from, function.body.start)).values()) {
      if (span.form == TypeSpan.Form.RETURN_TYPE) {
        return span;
      }
    }
    return null;
  }

  private @Nullable TypeSpan before(int offset) {
    Map.Entry<Integer, TypeSpan> entry = spans.lowerEntry(offset);
    return entry == null ? null : entry.getValue();
  }

  /** The next, past any {@code ?} or {@code !}, if it is the one that is asked for. */
  private @Nullable TypeSpan after(int offset, TypeSpan.Form form, int owner) {
    for (TypeSpan span : spans.tailMap(offset).values()) {
      if (span.owner != owner
          || (span.form != TypeSpan.Form.MODIFIER && span.end > span.start + 1)) {
        return is(span, form, owner) ? span : null;
      }
    }
    return null;
  }

  private static boolean is(@Nullable TypeSpan span, TypeSpan.Form form, int owner) {
    return span != null && span.form == form && span.owner == owner;
  }
}
