package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.functionDeclaration;
import static dev.lissom.compiler.internal.js.tree.Js.optionalCall;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import java.util.ArrayList;
import java.util.List;

/** Declares snippets as functions of the renderer, and calls them. */
final class Snippets {
  private final ScriptRewriter script;
  private final Children children;
  private final Settling settling;

  Snippets(ScriptRewriter script, Children children, Settling settling) {
    this.script = script;
    this.children = children;
    this.settling = settling;
  }

  /** Adds the function to the statements, or to the module if it needs no instance. */
  void declare(SnippetBlock snippet, Body body, List<Statement> statements) {
    List<Expression> parameters = new ArrayList<>();
    parameters.add(Renderer.NAME);
    parameters.addAll(snippet.parameters);
    List<Statement> content = children.render(snippet.body, body);
    List<Statement> home = snippet.hoisted ? script.hoisted : statements;
    if (script.dev) {
      content.add(0, statement(rt("validate_snippet_args", Renderer.NAME)));
      home.add(statement(rt("prevent_snippet_stringification", snippet.name)));
    }
    Statement function = functionDeclaration(snippet.name, parameters, content);
    settling.noteSnippet(function);
    home.add(function);
  }

  void render(RenderTag tag, Body body, boolean standalone) {
    Inputs inputs = new Inputs(script);
    Expression callee = inputs.read(tag.callee);
    if (script.dev && tag.isDynamic()) {
      callee = rt("validate_snippet", callee, tag.chained ? TRUE : null);
    }
    List<Expression> arguments = new ArrayList<>();
    arguments.add(Renderer.NAME);
    for (Embedded argument : tag.arguments) {
      arguments.add(inputs.read(argument));
    }
    Expression call = tag.chained ? optionalCall(callee, arguments) : call(callee, arguments);
    body.addAll(inputs.aroundBlock(List.of(statement(call))));
    if (!standalone && !inputs.isAsync()) {
      body.html().add(Renderer.ANCHOR);
    }
  }
}
