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
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import java.util.ArrayList;
import java.util.List;

/** Declares and renders snippets. */
final class Snippets {
  private Snippets() {}

  static void declare(Markup markup, SnippetBlock snippet, Body body) {
    Statement declaration = declaration(markup, snippet, body.setting, List.of());
    if (snippet.parent() != null) {
      body.snippets.add(declaration);
    } else {
      (snippet.hoisted ? markup.moduleSnippets : markup.instanceSnippets).add(declaration);
    }
  }

  /**
   * The constant that holds the snippet's function.
   *
   * @param first statements that open the function
   */
  static Statement declaration(
      Markup markup, SnippetBlock snippet, Setting setting, List<Statement> first) {
    List<Expression> params = new ArrayList<>();
    List<Statement> code = new ArrayList<>(first);
    params.add(Markup.ANCHOR);
    if (markup.dev) {
      code.add(statement(rt("validate_snippet_args", spread(id("arguments")))));
    }
    for (Expression parameter : snippet.parameters) {
      if (parameter instanceof Identifier) {
        params.add(withDefault(parameter, runtime("noop")));
      } else {
        Identifier argument = id("$$arg" + (params.size() - 1));
        params.add(argument);
        Expression source = optionalCall(argument, List.of());
        Parameters.destructure(markup, parameter, source, (reader, path) -> reader, code);
      }
    }
    code.addAll(Fragments.render(markup, snippet.body, setting));
    markup.mergesScopes |= !first.isEmpty();
    return constOf(
        snippet.name,
        markup.dev
            ? rt("wrap_snippet", id(markup.analysis.name), function(params, code))
            : arrow(params, block(code)));
  }

  static void render(Markup markup, RenderTag tag, Identifier node, Body body) {
    body.dom.anchor();
    Memos memos = new Memos();
    Expression snippet = markup.values.of(tag.callee);
    List<Expression> arguments = new ArrayList<>();
    arguments.add(node);
    if (tag.isDynamic()) {
      arguments.add(thunk(tag.chained ? orNothing(snippet) : snippet));
    }
    for (Embedded argument : tag.arguments) {
      arguments.add(thunk(memos.addSignal(markup.values.of(argument), argument, false)));
    }
    Expression call;
    if (tag.isDynamic()) {
      call = rt("snippet", arguments);
    } else {
      call = tag.chained ? optionalCall(snippet, arguments) : call(snippet, arguments);
    }
    List<Statement> statements = new ArrayList<>();
    memos.declareSignals(markup, statements);
    Source source = markup.analysis.unit.source();
    Node name =
        markup.dev ? property("snippetName", string(source.slice(tag.callee.expression))) : null;
    statements.add(markup.located(call, "render", tag, name));
    if (!memos.isAsync()) {
      body.init.add(Markup.together(statements));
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
