package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.For;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code {#each}} as a counting loop. */
final class EachBlocks {
  private final ScriptRewriter script;
  private final Children children;

  EachBlocks(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void render(EachBlock block, Body body) {
    Identifier items = script.names.id("each_array");
    Statement declaration =
        constOf(items, rt("ensure_array_like", script.expression(block.collection)));
    Statement loop = loop(block, items, body);
    if (block.fallback == null) {
      body.html().add(Renderer.OPEN);
    } else {
      loop =
          ifThen(
              binary(Operator.STRICT_NOT_EQUAL, member(items, "length"), number(0)),
              Renderer.marked(Renderer.OPEN, List.of(loop)),
              Renderer.marked(Renderer.OPEN_FALLBACK, children.render(block.fallback, body)));
    }
    body.addAll(Renderer.deferBlock(block.collection, List.of(declaration, loop)));
    body.html().add(Renderer.CLOSE);
  }

  private Statement loop(EachBlock block, Identifier items, Body body) {
    Identifier index =
        block.index == null || block.feedsGroup ? script.names.id("$$index") : block.index;
    List<Statement> statements = new ArrayList<>();
    if (block.item != null) {
      Expression item = block.counted ? call(member(items, "at"), index) : indexed(items, index);
      statements.add(letOf(block.item, item));
    }
    if (block.index != null && block.index != index) {
      statements.add(letOf(block.index, index));
    }
    statements.addAll(children.render(block.body, body));
    Identifier length = id("$$length");
    List<Declarator> start =
        List.of(declarator(index, number(0)), declarator(length, member(items, "length")));
    return new For(
        NOWHERE,
        NOWHERE,
        declare(VariableKeyword.LET, start),
        binary(Operator.LESS, index, length),
        new Update(NOWHERE, NOWHERE, Operator.INCREMENT, false, index),
        block(statements));
  }
}
