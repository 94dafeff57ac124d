package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code {#with}} to a scope that holds one declaration. The content gets a scope of its own
 * inside that, so that nothing it declares can capture a name in the value.
 */
final class WithBlocks {
  private WithBlocks() {}

  static ScopeBlock lower(Unit unit, Root root, Additions additions, WithBlock block) {
    Expression value = block.value;
    Rune rune = Rune.of(value);
    if (value != null && rune != null && rune.createsSignal() && rune != Rune.STATE_DEEP) {
      unit.errors()
          .reportAndDoubt(BlockExtensionCode.WITH_INVALID_RUNE.at(value, rune.spelling), value);
    }
    if (!block.writable) {
      for (Identifier name : Patterns.names(block.target)) {
        root.readOnly.put(name, BlockExtensionCode.WITH_INVALID_ASSIGNMENT);
      }
    }
    if (value == null || !hidesOwnSource(block.target, value)) {
      return named(block, value);
    }
    // In `{#with node.parent as node}`, the first `node` is that of the outside.
    String outside = additions.freshName("value");
    ScopeBlock scope = new ScopeBlock(block);
    scope.body.add(declaration(block, id(outside, value), value));
    scope.body.add(named(block, id(outside, value)));
    return scope;
  }

  private static ScopeBlock named(WithBlock block, @Nullable Expression value) {
    ScopeBlock content = new ScopeBlock(block);
    content.body.adopt(block.body);
    ScopeBlock scope = new ScopeBlock(block);
    scope.holdsStores = true;
    scope.body.add(declaration(block, block.target, value));
    scope.body.add(content);
    return scope;
  }

  private static TemplateNode declaration(
      WithBlock block, Expression target, @Nullable Expression value) {
    Span place = new Span(block.start, block.tagEnd);
    if (!block.writable) {
      return PlainNodes.constant(place, target, requireNonNull(value));
    }
    Declarator variable =
        new Declarator(target.start, (value == null ? target : value).end, target, value);
    VariableDeclaration statement =
        new VariableDeclaration(
            variable.start, variable.end, VariableKeyword.LET, List.of(variable));
    DeclarationTag tag = new DeclarationTag(place.start, place.end, statement);
    tag.reactive = true;
    return tag;
  }

  private static boolean hidesOwnSource(Expression target, Expression value) {
    MarkupNames names = new MarkupNames();
    names.visitEmbedded(new Embedded(value));
    for (Identifier name : Patterns.names(target)) {
      if (names.mentions(name.name)) {
        return true;
      }
    }
    return false;
  }
}
