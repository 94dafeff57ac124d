package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.template.tree.Attribute.Spelling.IMPLIED;
import static dev.lissom.compiler.internal.template.tree.Attribute.Spelling.QUOTED;
import static dev.lissom.compiler.internal.template.tree.Attribute.Spelling.UNQUOTED;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.parse.Extents;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses what stands between the name of a tag and its end. */
final class AttributeParser {
  private final Cursor cursor;
  private final JsReader js;
  private final ValueParser values;
  private final List<JsComment> comments;
  private final Nesting nesting;

  AttributeParser(
      Cursor cursor, JsReader js, ValueParser values, List<JsComment> comments, Nesting nesting) {
    this.cursor = cursor;
    this.js = js;
    this.values = values;
    this.comments = comments;
    this.nesting = nesting;
  }

  List<AttributeNode> list() {
    if (cursor.mender != null) {
      return mendedList(cursor.mender);
    }
    List<AttributeNode> list = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    while (true) {
      skipSpaceAndComments();
      AttributeNode attribute = cursor.at('{') ? braced() : named();
      if (attribute == null) {
        return list;
      }
      requireUnique(attribute, seen);
      list.add(attribute);
    }
  }

  /** Ends at the end of the tag, or before the next node if the tag is not finished. */
  private List<AttributeNode> mendedList(Mender mender) {
    List<AttributeNode> list = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    while (true) {
      int lastEnd = cursor.position;
      skipSpaceAndComments();
      int start = cursor.position;
      if (cursor.at('>') || cursor.at("/>")) {
        return list;
      }
      if (atNextNode(start)) {
        while (!comments.isEmpty() && comments.get(comments.size() - 1).start >= lastEnd) {
          comments.remove(comments.size() - 1);
        }
        cursor.position = lastEnd;
        return list;
      }
      AttributeNode attribute = cursor.at('{') ? bracedOrMended(mender) : named();
      if (attribute != null) {
        requireUnique(attribute, seen);
        list.add(attribute);
      } else if (cursor.position == start) {
        mender.reportLast(cursor.missing(">"));
        mender.skip(
            start,
            isQuote(cursor.peek()) ? Extents.next(cursor.text, start, cursor.end) : start + 1);
      }
    }
  }

  private boolean atNextNode(int offset) {
    Mender mender = cursor.mender;
    return mender != null
        && (offset >= cursor.end
            || cursor.chars[offset] == '<'
            || mender.extents.startsBlockTag(offset));
  }

  private @Nullable AttributeNode bracedOrMended(Mender mender) {
    int start = cursor.position;
    long depth = nesting.mark();
    try {
      return braced();
    } catch (Fault fault) {
      nesting.restore(depth);
      return mender.braces(start, fault, true, this::braced);
    }
  }

  /** The attributes of the top-level script or style, in which braces and colons are just text. */
  List<Attribute> literalList() {
    List<Attribute> list = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    while (true) {
      cursor.skipSpace();
      int start = cursor.position;
      String name = name();
      if (name.isEmpty()) {
        return list;
      }
      Attribute attribute =
          cursor.eat('=') ? literal(start, name) : plain(start, name, List.of(), IMPLIED);
      requireUnique(attribute, seen);
      list.add(attribute);
    }
  }

  private void skipSpaceAndComments() {
    cursor.skipSpace();
    while (cursor.at('/')) {
      int start = cursor.position;
      if (!cursor.skipComment()) {
        return;
      }
      comments.add(new JsComment(start, cursor.position, cursor.chars[start + 1] == '*'));
      cursor.skipSpace();
    }
  }

  private void requireUnique(AttributeNode attribute, Set<String> seen) {
    // No name holds a space, so the prefixes keep the three sets of names apart.
    String key =
        switch (attribute.kind()) {
          case ATTRIBUTE, BIND -> attribute.name;
          case CLASS -> "class ".concat(attribute.name);
          case STYLE -> "style ".concat(attribute.name);
          default -> null;
        };
    // <svelte:element this={tag} bind:this={node}> has two.
    if (key != null && !attribute.name.equals("this") && !seen.add(key)) {
      cursor.report(SyntaxCode.ATTRIBUTE_DUPLICATE.at(attribute, attribute.name));
    }
  }

  private AttributeNode braced() {
    int start = cursor.position++;
    cursor.skipSpace();
    if (cursor.eatKeyword("@attach")) {
      return nameless(AttributeKind.ATTACH, start);
    }
    if (cursor.eat("...")) {
      return nameless(AttributeKind.SPREAD, start);
    }
    if (cursor.mends) {
      // It may be content, after a tag that lacks its end, and so any expression.
      Embedded value = js.expressionToBrace();
      return plain(start, "", List.of(new ExpressionTag(start, cursor.position, value)), IMPLIED);
    }
    if (!cursor.atIdentifier()) {
      throw SyntaxCode.ATTRIBUTE_EMPTY_SHORTHAND.at(start, start);
    }
    Identifier name = cursor.identifier();
    cursor.closeBrace();
    TemplateNode tag = new ExpressionTag(name.start, name.end, new Embedded(name));
    return plain(start, name.name, List.of(tag), IMPLIED);
  }

  private Directive nameless(AttributeKind kind, int start) {
    Embedded value = js.expressionToBrace();
    return new Directive(kind, start, cursor.position, "", List.of(), value, null);
  }

  private @Nullable AttributeNode named() {
    int start = cursor.position;
    String name = name();
    if (name.isEmpty()) {
      return null;
    }
    List<TemplateNode> parts = List.of();
    Attribute.Spelling spelling = IMPLIED;
    int next = cursor.afterSpace(cursor.position);
    if (cursor.chars[next] == '=' && atNextNode(cursor.afterSpace(next + 1))) {
      cursor.position = next + 1;
      cursor.report(cursor.here(SyntaxCode.EXPECTED_ATTRIBUTE_VALUE));
    } else if (cursor.chars[next] == '=') {
      cursor.position = cursor.afterSpace(next + 1);
      spelling = atQuote() ? QUOTED : UNQUOTED;
      parts = spelling == QUOTED ? values.quoted() : values.unquoted();
    } else if (isQuote(cursor.chars[next])) {
      Fault fault = SyntaxCode.EXPECTED_TOKEN.at(next, next, "=");
      cursor.mender(fault).reportLast(fault);
    }
    Attribute written = plain(start, name, parts, spelling);
    try {
      return Directives.interpret(written, nesting);
    } catch (Fault fault) {
      cursor.report(fault);
      return written;
    }
  }

  private String name() {
    cursor.requireMore();
    int start = cursor.position;
    while (!cursor.atEnd() && !endsName(cursor.peek())) {
      cursor.position++;
    }
    return cursor.since(start);
  }

  private Attribute literal(int start, String name) {
    cursor.skipSpace();
    int from = cursor.position;
    boolean quoted = atQuote();
    int closingQuote = quoted ? cursor.text.indexOf(cursor.peek(), from + 1) : -1;
    if (closingQuote >= 0) {
      cursor.position = closingQuote + 1;
    } else {
      while (!cursor.atEnd() && !cursor.at('>') && !Spaces.isSpace(cursor.peek())) {
        cursor.position++;
      }
    }
    if (cursor.position == from) {
      throw cursor.here(SyntaxCode.EXPECTED_ATTRIBUTE_VALUE);
    }
    int textStart = quoted ? from + 1 : from;
    int textEnd = closingQuote >= 0 ? closingQuote : cursor.position;
    String raw = cursor.text.substring(textStart, textEnd);
    TemplateNode text = new Text(textStart, textEnd, raw, CharacterReferences.inAttribute(raw));
    return plain(start, name, List.of(text), quoted ? QUOTED : UNQUOTED);
  }

  private Attribute plain(
      int start, String name, List<TemplateNode> parts, Attribute.Spelling spelling) {
    return new Attribute(
        AttributeKind.ATTRIBUTE, start, cursor.position, name, List.of(), parts, spelling);
  }

  private boolean atQuote() {
    return isQuote(cursor.peek());
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  private boolean endsName(char c) {
    return ((c == '<' || c == '{') && cursor.mender != null)
        || c == '='
        || c == '>'
        || c == '/'
        || isQuote(c)
        || Spaces.isSpace(c);
  }
}
