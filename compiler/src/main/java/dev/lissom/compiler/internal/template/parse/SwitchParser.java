package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Parses the tags of {@code {#switch}}, each from after its keyword. */
final class SwitchParser {
  private final Cursor cursor;
  private final JsReader js;
  private final OpenNodes open;

  SwitchParser(Cursor cursor, JsReader js, OpenNodes open) {
    this.cursor = cursor;
    this.js = js;
    this.open = open;
  }

  void open(int start) {
    if (cursor.at('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.SWITCH_INVALID_SYNTAX));
    }
    Expression subject = js.expression();
    if (!cursor.at('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.SWITCH_INVALID_SYNTAX));
    }
    cursor.expect('}');
    open.open(new SwitchBlock(start, subject).body);
  }

  void openCase(int start, int colon) {
    SwitchBlock block = innermost("case", colon);
    if (block.fallback != null) {
      cursor.reject(BlockExtensionCode.SWITCH_CASE_AFTER_DEFAULT.at(colon, colon));
    }
    List<Expression> values = new ArrayList<>(2);
    do {
      values.add(value());
    } while (cursor.eat(','));
    if (!cursor.at('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.SWITCH_INVALID_CASE));
    }
    cursor.expect('}');
    checkLead(block);
    for (Expression value : values) {
      open.link(value.start);
    }
    block.cases.add(new SwitchBlock.Case(new Span(start, cursor.position), values, open.branch()));
  }

  void openDefault(int colon) {
    SwitchBlock block = innermost("default", colon);
    if (block.fallback != null) {
      cursor.reject(SyntaxCode.BLOCK_DUPLICATE_CLAUSE.at(colon, colon, "default"));
    }
    cursor.closeBrace();
    checkLead(block);
    block.fallback = block.fallback == null ? open.branch() : open.resume(block.fallback);
  }

  /** Checks what stands before the first branch, if the present tag ends that. */
  void checkLead(SwitchBlock block) {
    if (block.cases.isEmpty() && block.fallback == null) {
      for (TemplateNode node : block.body.nodes) {
        if (!node.isTrivia()) {
          int start = cursor.afterSpace(node.start);
          int end = Math.max(start, Spaces.skipBack(cursor.text, node.end));
          cursor.report(BlockExtensionCode.SWITCH_INVALID_CONTENT.at(start, end));
          return;
        }
      }
    }
  }

  private SwitchBlock innermost(String keyword, int colon) {
    if (open.innermost() instanceof SwitchBlock block) {
      return block;
    }
    throw BlockExtensionCode.SWITCH_INVALID_PLACEMENT.at(colon, colon, keyword);
  }

  private Expression value() {
    cursor.skipSpace();
    if (cursor.at('}') || cursor.at(',')) {
      cursor.reject(cursor.here(BlockExtensionCode.SWITCH_INVALID_CASE));
      return Missing.at(cursor.position);
    }
    return js.assignment();
  }
}
