package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the tags that open, continue and close blocks. Each method starts after the sigil. */
final class BlockParser {
  private final Cursor cursor;
  private final JsReader js;
  private final OpenNodes open;
  private final LoopParser loops;
  private final SwitchParser switches;

  /** Absent where the extensions are off. */
  private final @Nullable MarkupExtensions extensions;

  BlockParser(Cursor cursor, JsReader js, OpenNodes open, @Nullable MarkupExtensions extensions) {
    this.cursor = cursor;
    this.js = js;
    this.open = open;
    this.extensions = extensions;
    loops = new LoopParser(cursor, js, extensions);
    switches = new SwitchParser(cursor, js, open);
  }

  /** The word that opens and closes a block. */
  static String keyword(TemplateNode block) {
    return switch (block.kind()) {
      case IF_BLOCK -> "if";
      case EACH_BLOCK -> "each";
      case AWAIT_BLOCK -> "await";
      case KEY_BLOCK -> "key";
      case SNIPPET_BLOCK -> "snippet";
      case EXTENSION_BLOCK -> ((ExtensionBlock) block).keyword;
      default -> throw new IllegalArgumentException(block.kind().name());
    };
  }

  void open(int start) {
    if (cursor.eatKeyword("if")) {
      open.open(new IfBlock(start, js.expressionToBrace(), false).consequent);
    } else if (cursor.eatKeyword("each")) {
      open.open(loops.each(start));
    } else if (cursor.eatKeyword("await")) {
      openAwait(start);
    } else if (cursor.eatKeyword("key")) {
      open.open(new KeyBlock(start, js.expressionToBrace()).body);
    } else if (cursor.eatKeyword("snippet")) {
      openSnippet(start);
    } else if (eatExtension("for")) {
      open.open(loops.forLoop(start));
    } else if (eatExtension("range")) {
      open.open(RangeParser.parse(start, cursor, js).body);
    } else if (eatExtension("with")) {
      open.open(WithParser.parse(start, cursor, js).body);
    } else if (eatExtension("switch")) {
      switches.open(start);
    } else {
      throw cursor
          .here(SyntaxCode.EXPECTED_BLOCK_TYPE)
          .advising(BlockAdvice.forBlock(cursor, extensions != null));
    }
  }

  private boolean eatExtension(String keyword) {
    if (extensions == null || !cursor.eatWord(keyword)) {
      return false;
    }
    if (!cursor.at('}')) {
      cursor.requireSpace();
    }
    return true;
  }

  void branch(int start) {
    int colon = cursor.position - 1;
    TemplateNode block = open.innermost();
    if (extensions != null && cursor.eatWord("finally")) {
      openFinally(block, colon);
    } else if (extensions != null && cursor.eatWord("case")) {
      switches.openCase(start, colon);
    } else if (extensions != null && cursor.eatWord("default")) {
      switches.openDefault(colon);
    } else if (block instanceof SwitchBlock) {
      throw unknownBranch(BlockExtensionCode.SWITCH_INVALID_BRANCH.at(colon, colon));
    } else if (block instanceof FinallyBlock) {
      throw BlockExtensionCode.FINALLY_INVALID_PLACEMENT.at(colon, colon);
    } else if (block instanceof IfBlock ifBlock) {
      continueIf(ifBlock, start, colon);
    } else if (block instanceof EachBlock each) {
      each.fallback = fallback(each.fallback, colon);
    } else if (block instanceof ExtensionBlock loop && !(block instanceof WithBlock)) {
      loop.fallback = fallback(loop.fallback, colon);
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
    if (extensions != null && block instanceof ExtensionBlock) {
      extensions.hasNodes = true;
    }
    try {
      cursor.expect(keyword(block));
    } catch (Fault fault) {
      throw fault.advising("Close the innermost block first, with `{/" + keyword(block) + "}`.");
    }
    cursor.closeBrace();
    if (block instanceof SwitchBlock choice) {
      switches.checkLead(choice);
    }
    open.close(cursor.position);
  }

  private void continueIf(IfBlock block, int start, int colon) {
    expectElse(colon, "{:else} or {:else if}");
    if (cursor.at("if")) {
      cursor.reject(SyntaxCode.BLOCK_INVALID_ELSEIF.at(colon, colon));
    }
    block.alternate = newBranch(block.alternate, "else", colon);
    cursor.skipSpace();
    if (cursor.eatKeyword("if")) {
      open.chain(new IfBlock(start, js.expressionToBrace(), true));
    } else if (cursor.mends && !cursor.at('}')) {
      // It may be a broken else-if, which another branch can follow.
      cursor.closeBrace();
      open.chain(new IfBlock(start, new Embedded(Missing.at(colon)), true));
    } else {
      cursor.closeBrace();
    }
  }

  private Fragment fallback(@Nullable Fragment existing, int colon) {
    expectElse(colon, "{:else}");
    Fragment fallback = newBranch(existing, "else", colon);
    cursor.closeBrace();
    return fallback;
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
    } else if (extensions != null && cursor.atWord("finally")) {
      throw cursor.here(BlockExtensionCode.FINALLY_INVALID_PLACEMENT);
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
      String expected =
          extensions == null ? "{:then} or {:catch}" : "{:then}, {:catch} or {:finally}";
      throw unknownBranch(SyntaxCode.EXPECTED_TOKEN.at(colon, colon, expected));
    }
    cursor.closeBrace();
  }

  private void openFinally(@Nullable TemplateNode block, int colon) {
    if (!(block instanceof AwaitBlock awaited)) {
      throw block instanceof FinallyBlock
          ? SyntaxCode.BLOCK_DUPLICATE_CLAUSE.at(colon, colon, "finally")
          : BlockExtensionCode.FINALLY_INVALID_PLACEMENT.at(colon, colon);
    }
    cursor.skipSpace();
    if (!cursor.eat('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.FINALLY_INVALID_BINDING));
    }
    open.replace(new FinallyBlock(awaited));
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
    List<Expression> parameters = js.parameters(start);
    cursor.closeBrace();
    open.open(new SnippetBlock(start, name, parameters).body);
  }

  private void expectElse(int colon, String expected) {
    if (!cursor.eat("else")) {
      cursor.reject(unknownBranch(SyntaxCode.EXPECTED_TOKEN.at(colon, colon, expected)));
    }
  }

  /** Takes a fault at the colon of a branch. */
  private Fault unknownBranch(Fault fault) {
    int colon = fault.finding.start();
    return fault.advising(
        BlockAdvice.forBranch(cursor, colon, open.innermost(), extensions != null));
  }

  private Fragment newBranch(@Nullable Fragment existing, String keyword, int colon) {
    if (existing != null) {
      cursor.reject(SyntaxCode.BLOCK_DUPLICATE_CLAUSE.at(colon, colon, keyword));
      return open.resume(existing);
    }
    return open.branch();
  }
}
