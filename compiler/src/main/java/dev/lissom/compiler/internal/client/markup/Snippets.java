package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.optionalCall;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.withDefault;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import java.util.ArrayList;
import java.util.List;

/** Declares and renders snippets. */
final class Snippets {
  private Snippets() {}

  static void declare(Context context, Children children, SnippetBlock snippet, Body body) {
    Statement declaration = declaration(context, children, snippet, body.setting, List.of());
    if (snippet.parent() != null) {
      body.snippets.add(declaration);
    } else {
      context.topLevel.addSnippet(declaration, snippet.hoisted);
    }
  }

  /**
   * The constant that holds the snippet's function.
   *
   * @param first statements that open the function
   */
  static Statement declaration(
      Context context,
      Children children,
      SnippetBlock snippet,
      Setting setting,
      List<Statement> first) {
    List<Expression> params = new ArrayList<>();
    List<Statement> code = new ArrayList<>(first);
    params.add(Body.ANCHOR);
    if (context.dev) {
      code.add(statement(rt("validate_snippet_args", spread(id("arguments")))));
    }
    for (Expression parameter : snippet.parameters) {
      if (parameter instanceof Identifier) {
        params.add(withDefault(parameter, runtime("noop")));
      } else {
        Identifier argument = id("$$arg" + (params.size() - 1));
        params.add(argument);
        Expression source = optionalCall(argument, List.of());
        Parameters.destructure(context.script, parameter, source, (reader, path) -> reader, code);
      }
    }
    code.addAll(children.render(snippet.body, setting));
    if (!first.isEmpty()) {
      context.topLevel.noteMergedScope();
    }
    return constOf(
        snippet.name,
        context.dev
            ? rt("wrap_snippet", context.self(), function(params, code))
            : arrow(params, block(code)));
  }

  static void render(Context context, RenderTag tag, Identifier node, Body body) {
    body.dom.anchor();
    Memos memos = new Memos();
    Expression snippet = context.values.of(tag.callee);
    List<Expression> arguments = new ArrayList<>();
    arguments.add(node);
    if (tag.isDynamic()) {
      arguments.add(thunk(tag.chained ? orNothing(snippet) : snippet));
    }
    for (Embedded argument : tag.arguments) {
      arguments.add(thunk(memos.addSignal(context.values.of(argument), argument, false)));
    }
    Expression call;
    if (tag.isDynamic()) {
      call = rt("snippet", arguments);
    } else {
      call = tag.chained ? optionalCall(snippet, arguments) : call(snippet, arguments);
    }
    List<Statement> statements = new ArrayList<>();
    memos.declareSignals(context.script, statements);

    Node name =
        context.dev
            ? property("snippetName", string(context.places.text(tag.callee.expression)))
            : null;
    statements.add(context.located(call, "render", tag, name));
    if (!memos.isAsync()) {
      body.init.add(Body.together(statements));
      return;
    }
    body.init.add(memos.whenReady(node, node, statements));
    if (body.standalone) {
      body.init.add(statement(rt("next")));
    }
  }

  private static Expression orNothing(Expression snippet) {
    return binary(Operator.NULLISH, snippet, runtime("noop"));
  }
}
