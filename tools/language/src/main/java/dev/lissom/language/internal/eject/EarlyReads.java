package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;

/** A const tag is computed when it is first read, and a {@code {#with}} starts as it appears. */
final class EarlyReads {
  private final Draft draft;
  private final WithBlock block;

  EarlyReads(Draft draft, WithBlock block) {
    this.draft = draft;
    this.block = block;
  }

  /** Whether the block reads a name as it appears, and for as long as it shows. */
  boolean isReadAtOnce(Identifier use) {
    for (Span up : draft.tree.ancestors(use)) {
      if (up instanceof TemplateNode node) {
        return isShownAtOnce(node);
      }
      boolean isSure =
          up instanceof Member
              || up instanceof Call
              || up instanceof TemplateLiteral
              || (up instanceof Binary both && !both.operator.isLogical())
              || (up instanceof Attribute attribute && !attribute.isEvent())
              || (up instanceof Directive directive && directive.kind() == AttributeKind.BIND);
      if (!isSure) {
        return false;
      }
    }
    return false;
  }

  private boolean isShownAtOnce(TemplateNode node) {
    boolean reads =
        switch (node.kind()) {
          case EXPRESSION_TAG, HTML_TAG, REGULAR_ELEMENT, IF_BLOCK, EACH_BLOCK -> true;
          default -> node instanceof ForBlock || node instanceof RangeBlock;
        };
    return reads
        && draft.tree.ancestors(node).stream()
            .takeWhile(up -> up != block)
            .allMatch(
                up ->
                    up instanceof WithBlock
                        || ((TemplateNode) up).kind() == NodeKind.REGULAR_ELEMENT);
  }
}
