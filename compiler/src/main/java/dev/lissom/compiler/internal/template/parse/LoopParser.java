package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock.Head;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions.AnnotatedLoop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the opening tags of {@code {#each}} and {@code {#for}}, from after the keyword. */
final class LoopParser {
  private final Cursor cursor;
  private final JsReader js;

  /** Absent where the extensions are off. */
  private final @Nullable MarkupExtensions extensions;

  LoopParser(Cursor cursor, JsReader js, @Nullable MarkupExtensions extensions) {
    this.cursor = cursor;
    this.js = js;
    this.extensions = extensions;
  }

  /** Answers the body of the new block. */
  Fragment each(int start) {
    int from = cursor.position;
    try {
      return eachOver(start, js.expressionBeforeAs());
    } catch (Fault fault) {
      throw rangeOrAsIs(from, fault);
    }
  }

  private Fragment eachOver(int start, Expression collection) {
    noteRangeIn(collection);
    boolean named = cursor.eatKeyword("as");
    if (named && extensions != null && (cursor.at(':') || (!js.typescript && atProperty()))) {
      Head head = entry();
      cursor.closeBrace();
      return new ForBlock(start, "each", head, collection, true).body;
    }
    int type = named && extensions != null && atProperty() ? afterProperty() : NOWHERE;
    Expression item = named ? js.pattern() : null;
    int itemEnd = cursor.position;
    Head head = tail(null, item);
    cursor.closeBrace();
    EachBlock block =
        new EachBlock(start, new Embedded(collection), item, head.index(), head.key());
    if (type != NOWHERE && !cursor.mends) {
      noteAnnotation(block, new Span(type, itemEnd));
    }
    return block.body;
  }

  /** Answers the body of the new block. */
  Fragment forLoop(int start) {
    int from = cursor.position;
    if (cursor.at('(') || cursor.atWord("const") || cursor.atWord("let") || cursor.atWord("var")) {
      int semicolon = cursor.text.indexOf(';', from);
      boolean counts = semicolon >= 0 && semicolon < cursor.text.indexOf('}', from);
      throw cursor
          .here(BlockExtensionCode.FOR_INVALID_SYNTAX)
          .advising(counts ? "To count, write `{#range 0...count as i}`." : null);
    }
    Head head = forHead();
    int keyword = cursor.position;
    boolean overObject = cursor.eatWord("in");
    if (!overObject && !cursor.eatWord("of")) {
      cursor.reject(cursor.here(BlockExtensionCode.FOR_INVALID_SYNTAX));
    }
    if (overObject) {
      head = keyedByProperty(head, from);
    } else if (head.property() != null) {
      throw BlockExtensionCode.FOR_OF_INVALID_BINDING.at(keyword, cursor.position);
    }
    int subject = cursor.position;
    try {
      Expression collection = js.expressionToBrace().expression;
      noteRangeIn(collection);
      return new ForBlock(start, "for", head, collection, overObject).body;
    } catch (Fault fault) {
      throw rangeOrAsIs(cursor.afterSpace(subject), fault);
    }
  }

  private Head forHead() {
    if (cursor.at(':')) {
      throw cursor.here(BlockExtensionCode.FOR_IN_INVALID_BINDING);
    }
    if (!cursor.atPattern()) {
      throw cursor.here(BlockExtensionCode.FOR_INVALID_SYNTAX);
    }
    if (!atProperty()) {
      return tail(null, js.pattern());
    }
    if (!js.typescript) {
      return entry();
    }
    // Before `of`, what follows the colon is a type.
    int from = cursor.position;
    if (js.patternAt(afterProperty()) != null) {
      Head head = entry();
      if (cursor.atWord("in")) {
        return head;
      }
      cursor.position = from;
    }
    Head typed = tail(null, js.pattern());
    if (cursor.atWord("in")) {
      throw BlockExtensionCode.FOR_IN_INVALID_BINDING.at(from, from);
    }
    return typed;
  }

  private static Head keyedByProperty(Head head, int from) {
    if (head.key() != null) {
      throw BlockExtensionCode.FOR_IN_INVALID_KEY.at(head.key().expression);
    }
    Expression first = head.property() == null ? head.value() : head.property();
    if (!(first instanceof Identifier name)) {
      throw BlockExtensionCode.FOR_IN_INVALID_BINDING.at(from, requireNonNull(first).end);
    }
    Expression value = head.property() == null ? null : head.value();
    return new Head(name, value, head.index(), new Embedded(Js.id(name.name, name)));
  }

  /** Reads {@code property: value} or {@code :value}, and what follows. */
  private Head entry() {
    Identifier property = cursor.at(':') ? null : cursor.identifier();
    cursor.skipSpace();
    cursor.expect(':');
    cursor.skipSpace();
    if (!cursor.atPattern()) {
      cursor.reject(cursor.here(BlockExtensionCode.LOOP_MISSING_VALUE));
    }
    return tail(property, js.pattern());
  }

  /** Reads the index and the key, if there are any. */
  private Head tail(@Nullable Identifier property, @Nullable Expression value) {
    Identifier index = index(cursor);
    Embedded key = null;
    if (cursor.eat('(')) {
      key = new Embedded(js.expression());
      cursor.expect(')');
      cursor.skipSpace();
    }
    return new Head(property, value, index, key);
  }

  static @Nullable Identifier index(Cursor cursor) {
    cursor.skipSpace();
    if (!cursor.eat(',')) {
      return null;
    }
    cursor.skipSpace();
    Identifier index = cursor.identifier();
    cursor.skipSpace();
    return index;
  }

  /** Whether a name and a colon come next. */
  private boolean atProperty() {
    return cursor.atIdentifier() && cursor.chars[cursor.afterName()] == ':';
  }

  private int afterProperty() {
    return cursor.afterSpace(cursor.afterName() + 1);
  }

  private void noteAnnotation(EachBlock block, Span type) {
    Expression pattern = js.patternAt(type.start);
    if (pattern != null && pattern.end == type.end) {
      List<Identifier> names = new ArrayList<>(Patterns.names(pattern));
      requireNonNull(extensions).annotatedLoops.add(new AnnotatedLoop(block, type, names));
    }
  }

  /** Explains a fault that comes from a range in the place of the collection. */
  private Fault rangeOrAsIs(int collection, Fault fault) {
    if (extensions == null) {
      return fault;
    }
    int inside = cursor.afterSpace(collection + 1);
    if (cursor.chars[collection] == '[' || cursor.chars[collection] == '(') {
      int enclosed = js.rangeOperatorAfter(inside);
      if (enclosed != NOWHERE && fault.finding.start() <= enclosed + "...".length()) {
        return fault.advising(rangeInBrackets(inside));
      }
    }
    int operator = js.rangeOperatorAfter(collection);
    // As far as JavaScript goes, `1..n` is a property of a number, and the fault lies elsewhere.
    if (operator == NOWHERE || fault.finding.start() > operator + "...".length()) {
      return fault;
    }
    return BlockExtensionCode.LOOP_INVALID_RANGE.at(operator, operator);
  }

  private String rangeInBrackets(int start) {
    int end = start;
    while (end < cursor.end && "[](){}".indexOf(cursor.chars[end]) < 0) {
      end++;
    }
    boolean isWhole = cursor.chars[end] == ']' || cursor.chars[end] == ')';
    String range = isWhole ? cursor.text.substring(start, end) : "1..5";
    return "A range has a block of its own, and no brackets: `{#range " + range + " as n}`.";
  }

  /** JavaScript takes {@code 1..count} for a property of a number, so nothing fails. */
  private void noteRangeIn(Expression collection) {
    for (int i = collection.start; extensions != null && i < collection.end - 2; i++) {
      char c = cursor.chars[i];
      if (c >= '0' && c <= '9' && cursor.chars[i + 1] == '.' && cursor.chars[i + 2] == '.') {
        extensions.dottedCollections.add(collection);
        return;
      }
    }
  }
}
