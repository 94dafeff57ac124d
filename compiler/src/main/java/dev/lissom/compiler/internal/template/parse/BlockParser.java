package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the tags that open, continue and close blocks. Each method starts after the sigil. */
final class BlockParser {
  private final Cursor cursor;
  private final JsReader js;
  private final OpenNodes open;

  BlockParser(Cursor cursor, JsReader js, OpenNodes open) {
    this.cursor = cursor;
    this.js = js;
    this.open = open;
  }

  /** The word that opens and closes a block. */
  static String keyword(TemplateNode block) {
    return switch (block.kind()) {
      case IF_BLOCK -> "if";
      case EACH_BLOCK -> "each";
      case AWAIT_BLOCK -> "await";
      case KEY_BLOCK -> "key";
      case SNIPPET_BLOCK -> "snippet";
      default -> throw new IllegalArgumentException(block.kind().name());
    };
  }

  void open(int start) {
    if (cursor.eatKeyword("if")) {
      open.open(new IfBlock(start, js.expressionToBrace(), false).consequent);
    } else if (cursor.eatKeyword("each")) {
      openEach(start);
    } else if (cursor.eatKeyword("await")) {
      openAwait(start);
    } else if (cursor.eatKeyword("key")) {
      open.open(new KeyBlock(start, js.expressionToBrace()).body);
    } else if (cursor.eatKeyword("snippet")) {
      openSnippet(start);
    } else {
      throw cursor.here(SyntaxCode.EXPECTED_BLOCK_TYPE);
    }
  }

  void branch(int start) {
    int colon = cursor.position - 1;
    TemplateNode block = open.innermost();
    if (block instanceof IfBlock ifBlock) {
      continueIf(ifBlock, start, colon);
    } else if (block instanceof EachBlock each) {
      continueEach(each, colon);
    } else if (block instanceof AwaitBlock await) {
      continueAwait(await, colon);
    } else {
      throw SyntaxCode.BLOCK_INVALID_CONTINUATION_PLACEMENT.at(colon, colon);
    }
  }

  void close() {
    TemplateNode block = open.innermost();
    if (block == null || block instanceof Element) {
      int slash = cursor.position - 1;
      throw SyntaxCode.BLOCK_UNEXPECTED_CLOSE.at(slash, slash);
    }
    cursor.expect(keyword(block));
    cursor.closeBrace();
    open.close(cursor.position);
  }

  private void continueIf(IfBlock block, int start, int colon) {
    expectElse(colon, "{:else} or {:else if}");
    if (cursor.at("if")) {
      throw SyntaxCode.BLOCK_INVALID_ELSEIF.at(colon, colon);
    }
    block.alternate = newBranch(block.alternate, "else", colon);
    cursor.skipSpace();
    if (cursor.eatKeyword("if")) {
      open.chain(new IfBlock(start, js.expressionToBrace(), true));
    } else {
      cursor.closeBrace();
    }
  }

  private void openEach(int start) {
    Expression collection = js.expressionBeforeAs();
    Expression item = cursor.eatKeyword("as") ? js.pattern() : null;
    cursor.skipSpace();
    Identifier index = null;
    if (cursor.eat(',')) {
      cursor.skipSpace();
      index = cursor.identifier();
      cursor.skipSpace();
    }
    Embedded key = null;
    if (cursor.eat('(')) {
      key = new Embedded(js.expression());
      cursor.expect(')');
    }
    cursor.closeBrace();
    open.open(new EachBlock(start, new Embedded(collection), item, index, key).body);
  }

  private void continueEach(EachBlock block, int colon) {
    expectElse(colon, "{:else}");
    block.fallback = newBranch(block.fallback, "else", colon);
    cursor.closeBrace();
  }

  private void openAwait(int start) {
    AwaitBlock block = new AwaitBlock(start, new Embedded(js.expression()));
    Fragment first = new Fragment(block);
    if (cursor.eat("then")) {
      block.value = outcome(cursor.afterSpace(cursor.position));
      block.fulfilled = first;
    } else if (cursor.eat("catch")) {
      block.error = outcome(cursor.afterSpace(cursor.position));
      block.rejected = first;
    } else {
      block.pending = first;
    }
    cursor.closeBrace();
    open.open(first);
  }

  private void continueAwait(AwaitBlock block, int colon) {
    if (cursor.eat("then")) {
      block.fulfilled = newBranch(block.fulfilled, "then", colon);
      block.value = outcome(cursor.position);
    } else if (cursor.eat("catch")) {
      block.rejected = newBranch(block.rejected, "catch", colon);
      block.error = outcome(cursor.position);
    } else {
      throw SyntaxCode.EXPECTED_TOKEN.at(colon, colon, "{:then} or {:catch}");
    }
    cursor.closeBrace();
  }

  /** The pattern after {@code then} or {@code catch}, unless the tag ends at the given offset. */
  private @Nullable Expression outcome(int possibleEnd) {
    if (cursor.chars[possibleEnd] == '}') {
      return null;
    }
    cursor.requireSpace();
    return js.pattern();
  }

  private void openSnippet(int start) {
    Identifier name = cursor.identifier();
    cursor.skipSpace();
    List<Expression> parameters = js.parameters();
    cursor.closeBrace();
    open.open(new SnippetBlock(start, name, parameters).body);
  }

  private void expectElse(int colon, String expected) {
    if (!cursor.eat("else")) {
      throw SyntaxCode.EXPECTED_TOKEN.at(colon, colon, expected);
    }
  }

  private Fragment newBranch(@Nullable Fragment existing, String keyword, int colon) {
    if (existing != null) {
      throw SyntaxCode.BLOCK_DUPLICATE_CLAUSE.at(colon, colon, keyword);
    }
    return open.branch();
  }
}
