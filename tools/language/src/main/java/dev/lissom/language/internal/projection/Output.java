package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;

/** The text of a projection as it grows, with where each part came from. */
final class Output {
  static final String ANY = "$$L.any";
  static final String THIS = "$$this";

  final String source;
  final Extents extents;
  final boolean isTypeScript;

  private final NavigableSet<Integer> propsAsThis;
  private final StringBuilder text = new StringBuilder();
  private final List<Projection.Segment> segments = new ArrayList<>();
  private final List<Projection.Remark> remarks = new ArrayList<>();
  private int names;

  /** Takes the places at which {@code this} means the props. */
  Output(Syntax syntax, NavigableSet<Integer> propsAsThis) {
    this.propsAsThis = propsAsThis;
    source = syntax.text();
    extents = new Extents(syntax);
    isTypeScript = syntax.root().typescript;
  }

  Projection finish() {
    return new Projection(
        text.toString(), isTypeScript, List.copyOf(segments), List.copyOf(remarks));
  }

  /** A name that no author can have written. */
  String freshName() {
    return "$$" + ++names;
  }

  /** Code that stands for nothing, so that no error is reported in it. */
  Output put(String code) {
    text.append(code);
    return this;
  }

  /** Code whose errors are reported on a stretch of the component. */
  Output put(String code, Span place) {
    return add(code, place.start, place.end, /* isCopy= */ false);
  }

  Output copy(Span span) {
    return copy(span.start, span.end);
  }

  Output copy(int start, int end) {
    if (start < 0 || end < start) {
      return this;
    }
    int from = start;
    for (int at : propsAsThis.subSet(start, end)) {
      add(source.substring(from, at), from, at, /* isCopy= */ true);
      from = Math.min(end, at + "this".length());
      add(THIS, at, from, /* isCopy= */ false);
    }
    return add(source.substring(from, end), from, end, /* isCopy= */ true);
  }

  /** An expression as it is written, fit to be an argument. */
  Output value(Expression expression) {
    if (Missing.is(expression) || expression.start < 0) {
      // An editor asks for completions here.
      return copy(expression.start, expression.start).put(ANY);
    }
    Span written = extents.of(expression);
    return expression instanceof Sequence ? put("(").copy(written).put(")") : copy(written);
  }

  Output value(Embedded embedded) {
    return value(embedded.expression);
  }

  /** A statement that only reads an expression. */
  Output read(Expression expression) {
    return put("(").value(expression).put(");\n");
  }

  /** A pattern that declares names, with its type. */
  Output pattern(Expression pattern) {
    return Missing.is(pattern) ? put(freshName()) : copy(extents.ofPattern(pattern));
  }

  /** A string, which is a copy where the component spells it so. */
  Output string(String value, Span place) {
    String quoted = quote(value);
    return quoted.length() == value.length() + 2 && isSpelled(value, place)
        ? put("\"").copy(place).put("\"")
        : put(quoted, place);
  }

  /** The key of a property. */
  Output key(String name, Span place) {
    return isName(name) && isSpelled(name, place) ? copy(place) : string(name, place);
  }

  /** Declares a generated name or a pattern with a type, as the file's language spells that. */
  Output typed(Runnable target, Runnable type) {
    if (isTypeScript) {
      target.run();
      put(": ");
      type.run();
    } else {
      put("/** @type {");
      type.run();
      put("} */ ");
      target.run();
    }
    return this;
  }

  /** Undoes the narrowing of variables by their first values, since they will get others. */
  Output widen(List<Identifier> variables) {
    for (Identifier name : variables) {
      if (!Missing.is(name)) {
        put("if (" + ANY + ") " + name.name + " = " + ANY + ";\n");
      }
    }
    return this;
  }

  /** Words for an error that starts here, by how TypeScript's message starts. */
  Output explain(String about, String message, String fix) {
    remarks.add(new Projection.Remark(text.length(), text.length(), about, message, fix));
    return this;
  }

  /** Passes over such errors in what is written next. */
  Output excuse(String about, Runnable writing) {
    int start = text.length();
    writing.run();
    remarks.add(new Projection.Remark(start, text.length(), about, null, ""));
    return this;
  }

  String sourceOf(Span span) {
    return source.substring(span.start, span.end);
  }

  static String quote(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '"', '\\' -> quoted.append('\\').append(c);
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        default -> quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isName(String name) {
    return !name.isEmpty()
        && Character.isJavaIdentifierStart(name.charAt(0))
        && name.chars().allMatch(Character::isJavaIdentifierPart);
  }

  private boolean isSpelled(String value, Span place) {
    return place.end - place.start == value.length() && source.startsWith(value, place.start);
  }

  private Output add(String code, int sourceStart, int sourceEnd, boolean isCopy) {
    int start = text.length();
    text.append(code);
    if (sourceStart >= 0) {
      segments.add(new Projection.Segment(start, text.length(), sourceStart, sourceEnd, isCopy));
    }
    return this;
  }
}
