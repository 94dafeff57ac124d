package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Goes on after a broken tag, or a broken part of one. Its error is the one that a compilation
 * would end with. It is then read again, up to its {@link TagExtents extent}, while the cursor
 * {@link Cursor#mends mends}: what is missing is taken as read, and no further error is raised.
 */
final class Mender {
  final Errors errors;
  final TagExtents extents;
  final Pairing pairing;
  private final Cursor cursor;
  private final JsParser parser;
  private final Nesting nesting;

  /** Whether the present tag has an error, and whether that leaves the rest of it a guess. */
  private boolean broken;

  private boolean quiet;

  Mender(Unit unit, Cursor cursor, JsParser parser, OpenNodes open, TagSpans tags) {
    this.cursor = cursor;
    this.parser = parser;
    errors = unit.errors();
    nesting = unit.nesting();
    extents = new TagExtents(cursor);
    pairing = new Pairing(cursor, open, errors, extents, tags);
  }

  void beginTag() {
    broken = false;
    quiet = false;
  }

  void endTag(int start) {
    if (broken) {
      errors.doubt(start, cursor.position);
    }
    if (quiet) {
      errors.hush(start, Indents.lineEnd(cursor.text, cursor.position, cursor.end));
    }
  }

  /** The error of the present tag follows from an earlier one. */
  void silence() {
    quiet = true;
  }

  /** Takes an error that leaves the rest of its tag as it is. */
  void report(Fault fault) {
    if (!quiet) {
      errors.add(fault);
    }
    broken = true;
  }

  /** Takes an error after which the rest of its tag is a guess. */
  void reportLast(Fault fault) {
    quiet |= broken;
    report(fault);
    quiet = true;
    if (!errors.mayRepair(fault)) {
      throw fault;
    }
  }

  /** Skips from an offset up to another, and goes on there. */
  void skip(int start, int end) {
    errors.forgetFrom(start);
    errors.skip(start, end);
    cursor.position = end;
  }

  /** Reads a tag in braces again. Answers nothing, and skips the tag, if that fails too. */
  <T> @Nullable T braces(int start, Fault fault, boolean inAttribute, Supplier<T> tag) {
    if (cursor.mends) {
      throw fault;
    }
    return again(start, report(start, fault, inAttribute), tag);
  }

  /** Takes the error of a tag in braces, and answers where the tag ends. */
  int report(int start, Fault fault, boolean inAttribute) {
    int end = errors.isExhausted() ? cursor.end : extents.closingBrace(start);
    if (end == NOWHERE) {
      reportLast(fault);
      end = extents.unclosedBrace(start, fault.finding.start(), inAttribute);
      pairing.excuseRestIfAtEnd(end);
    } else if (errors.mayRepair(fault)) {
      report(fault);
    } else {
      reportLast(fault);
    }
    return end;
  }

  /** Reads the value after a quote that is never closed again. */
  List<TemplateNode> quoted(int quote, int known, Fault fault, Supplier<List<TemplateNode>> value) {
    int end = extents.unclosedQuote(quote);
    if (!quiet) {
      errors.addFor(known, end, fault);
    }
    quiet = true;
    reportLast(fault);
    List<TemplateNode> parts = again(quote + 1, end, value);
    return parts == null || parts.isEmpty() ? List.of(new Text(end, end, "", "")) : parts;
  }

  private <T> @Nullable T again(int start, int end, Supplier<T> part) {
    int outerEnd = cursor.end;
    long depth = nesting.mark();
    cursor.position = start;
    cursor.end = end;
    cursor.mends = true;
    T result = null;
    try {
      result = parser.mend(start, end, part);
      errors.skip(cursor.position, end);
    } catch (Fault fault) {
      nesting.restore(depth);
      skip(start, end);
    } finally {
      cursor.mends = false;
      cursor.end = outerEnd;
    }
    cursor.position = end;
    errors.doubt(start, end);
    return result;
  }
}
