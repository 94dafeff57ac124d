package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code {#each}}. */
final class EachBlocks {
  // The flags of $.each.
  private static final int ITEM_REACTIVE = 1;
  private static final int INDEX_REACTIVE = 2;
  private static final int CONTROLLED = 4;
  private static final int ANIMATED = 8;
  private static final int ITEM_IMMUTABLE = 16;

  private EachBlocks() {}

  /**
   * Renders the block.
   *
   * @param controlled whether the node is an element that holds nothing else, and not an anchor
   */
  static void render(
      Context context,
      Children children,
      EachBlock block,
      Identifier node,
      Body body,
      boolean controlled) {
    if (!controlled) {
      body.dom.anchor();
    }
    Expression collection = context.values.of(block.collection);
    Expression checked =
        block.collectionCheck == null ? collection : call(block.collectionCheck, collection);
    Subject subject = new Subject(block.collection, checked, "$$collection");
    int flags = flags(block, context.runes) | (controlled ? CONTROLLED : 0);
    Expression key = block.isKeyed() ? keyFunction(context, block) : runtime("index");

    Loop loop = new Loop(context.script, block, collection, (flags & ITEM_REACTIVE) != 0);
    if (block.feedsGroup) {
      context.setIndex(block, loop.readIndex());
    }
    List<Statement> code = loop.declareNames();
    code.addAll(children.render(block.body, body.setting));
    loop.forgetNames();

    List<Statement> fallback =
        block.fallback == null ? List.of() : children.render(block.fallback, body.setting);
    Expression each =
        rt(
            "each",
            node,
            number(flags),
            subject.getter(),
            key,
            arrow(loop.parameters(), block(code)),
            fallback.isEmpty() ? null : arrow(Body.ANCHOR, block(fallback)));
    body.init.add(subject.guard(node, List.of(context.located(each, "each", block, null))));
  }

  private static int flags(EachBlock block, boolean runes) {
    boolean immutable = runes && LegacyLoops.storeOf(block) == null;
    // An item that is its own key cannot change: another value is another item.
    boolean isOwnKey =
        block.key != null
            && block.key.expression instanceof Identifier key
            && block.item instanceof Identifier item
            && item.name.equals(key.name);
    boolean reactive = !block.collection.dependencies().isEmpty() && !(immutable && isOwnKey);
    return (reactive ? ITEM_REACTIVE : 0)
        | (block.isKeyed() && block.index != null ? INDEX_REACTIVE : 0)
        | (isAnimated(block) ? ANIMATED : 0)
        | (immutable ? ITEM_IMMUTABLE : 0);
  }

  private static boolean isAnimated(EachBlock block) {
    for (TemplateNode child : ScopeBlock.flatten(block.body)) {
      if (child instanceof Element element && element.has(AttributeKind.ANIMATE)) {
        return block.key != null;
      }
    }
    return false;
  }

  private static Expression keyFunction(Context context, EachBlock block) {
    Embedded key = requireNonNull(block.key);
    List<Expression> params = new ArrayList<>();
    params.add(block.item == null ? Loop.ITEM : context.script.pattern(block.item));
    if (block.index != null && key.references().contains(requireNonNull(block.index.binding))) {
      params.add(block.index);
    }
    return arrow(params, context.script.expression(key.expression));
  }
}
