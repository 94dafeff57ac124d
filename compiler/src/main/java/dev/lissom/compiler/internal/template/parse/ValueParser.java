package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.JsCode;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** Parses runs of text and expressions: the value of an attribute, the content of a textarea. */
final class ValueParser {
  private static final String TEXTAREA_END = "</textarea";

  /** What ends a run. */
  private enum Limit {
    DOUBLE_QUOTE,
    SINGLE_QUOTE,
    UNQUOTED,
    TEXTAREA
  }

  private final Cursor cursor;
  private final JsReader js;

  ValueParser(Cursor cursor, JsReader js) {
    this.cursor = cursor;
    this.js = js;
  }

  /** Starts at the opening quote, and moves past the closing one. */
  List<TemplateNode> quoted() {
    Limit limit = cursor.at('"') ? Limit.DOUBLE_QUOTE : Limit.SINGLE_QUOTE;
    return cursor.mender == null ? quoted(limit) : quotedOrMended(limit, cursor.mender);
  }

  private List<TemplateNode> quotedOrMended(Limit limit, Mender mender) {
    int quote = cursor.position;
    int known = mender.errors.count();
    try {
      List<TemplateNode> parts = quoted(limit);
      if (endedAtOpeningQuote(quote)) {
        throw SyntaxCode.EXPECTED_TOKEN.at(quote, quote, String.valueOf(cursor.chars[quote]));
      }
      return parts;
    } catch (Fault fault) {
      return mender.quoted(quote, known, fault, () -> run(limit));
    }
  }

  /** Whether the value ran on, as in {@code <a id="a class="b">}. */
  private boolean endedAtOpeningQuote(int quote) {
    char next = cursor.peek();
    boolean afterEquals = cursor.chars[cursor.position - 2] == '=';
    return afterEquals
        ? !Spaces.isSpace(next) && next != '>' && !cursor.at("/>") && !cursor.atEnd()
        : Characters.isWordPart(next) && !Indents.sameLine(cursor.text, quote, cursor.position);
  }

  private List<TemplateNode> quoted(Limit limit) {
    cursor.position++;
    List<TemplateNode> parts = attributeValue(limit);
    if (parts.isEmpty()) {
      parts.add(new Text(cursor.position, cursor.position, "", ""));
    }
    cursor.position++;
    return parts;
  }

  List<TemplateNode> unquoted() {
    if (cursor.at("/>")) {
      // As in HTML, the slash of `<a href=/>` is the value.
      int start = cursor.position++;
      return List.of(new Text(start, cursor.position, "/", "/"));
    }
    List<TemplateNode> parts = attributeValue(Limit.UNQUOTED);
    if (parts.isEmpty()) {
      cursor.report(cursor.here(SyntaxCode.EXPECTED_ATTRIBUTE_VALUE));
    }
    return parts;
  }

  /** Starts after the opening tag, and moves past the closing one. */
  void textarea(Fragment content) {
    for (TemplateNode part : run(Limit.TEXTAREA)) {
      content.add(part);
    }
    cursor.skipTo(">");
    cursor.requireMore();
    cursor.position++;
  }

  private List<TemplateNode> run(Limit limit) {
    List<TemplateNode> parts = new ArrayList<>(2);
    while (true) {
      int start = cursor.position;
      while (!cursor.atEnd() && !cursor.at('{') && !at(limit)) {
        cursor.position++;
      }
      cursor.requireMore();
      if (cursor.position > start) {
        String raw = cursor.since(start);
        parts.add(new Text(start, cursor.position, raw, CharacterReferences.inAttribute(raw)));
      }
      if (!cursor.at('{')) {
        return parts;
      }
      parts.add(expressionOrMended(limit));
    }
  }

  private ExpressionTag expressionOrMended(Limit limit) {
    int start = cursor.position;
    long depth = js.mark();
    try {
      return expressionTag(limit);
    } catch (Fault fault) {
      Mender mender = cursor.mender(fault);
      js.restore(depth);
      ExpressionTag tag =
          mender.braces(start, fault, limit != Limit.TEXTAREA, () -> expressionTag(limit));
      return tag == null
          ? new ExpressionTag(start, cursor.position, new Embedded(Missing.at(start)))
          : tag;
    }
  }

  private boolean at(Limit limit) {
    char c = cursor.peek();
    if (limit == Limit.DOUBLE_QUOTE) {
      return c == '"';
    }
    if (limit == Limit.SINGLE_QUOTE) {
      return c == '\'';
    }
    if (limit == Limit.TEXTAREA) {
      return c == '<' && atTextareaEnd();
    }
    return switch (c) {
      case '"', '\'', '=', '<', '>', '`' -> true;
      case '/' -> cursor.at("/>");
      default -> Spaces.isSpace(c);
    };
  }

  private boolean atTextareaEnd() {
    int length = TEXTAREA_END.length();
    if (!cursor.text.regionMatches(true, cursor.position, TEXTAREA_END, 0, length)) {
      return false;
    }
    char next = cursor.chars[cursor.position + length];
    return next == '>' || Spaces.isSpace(next);
  }

  private ExpressionTag expressionTag(Limit limit) {
    int start = cursor.position++;
    if (cursor.at('#') || cursor.at('@')) {
      Code code =
          cursor.at('#') ? SyntaxCode.BLOCK_INVALID_PLACEMENT : SyntaxCode.TAG_INVALID_PLACEMENT;
      throw code.at(start, start, limit == Limit.TEXTAREA ? "a textarea" : "an attribute");
    }
    Embedded value = js.expressionToBrace();
    return new ExpressionTag(start, cursor.position, value);
  }

  private List<TemplateNode> attributeValue(Limit limit) {
    try {
      return run(limit);
    } catch (Fault fault) {
      // In `<a b={c />`, JavaScript stumbles over the end of the tag, but the brace is to blame.
      int offset = fault.finding.start();
      if (fault.finding.code() == JsCode.JS_PARSE_ERROR
          && cursor.text.startsWith("/>", offset - 1)) {
        throw SyntaxCode.EXPECTED_TOKEN.at(offset, offset, "}");
      }
      throw fault;
    }
  }
}
