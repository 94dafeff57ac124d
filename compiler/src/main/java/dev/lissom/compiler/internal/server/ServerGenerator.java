package dev.lissom.compiler.internal.server;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.exportDefault;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.importAll;
import static dev.lissom.compiler.internal.js.tree.Js.importAs;
import static dev.lissom.compiler.internal.js.tree.Js.importModule;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.optionalMember;
import static dev.lissom.compiler.internal.js.tree.Js.program;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Throw;
import dev.lissom.compiler.internal.server.script.LegacyScript;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.List;

/** Puts together the module that renders a component, or that a {@code .svelte.js} becomes. */
public final class ServerGenerator {
  private static final String RUNTIME = "svelte/internal/server";

  /** Part of the generated program, which is the same as Svelte's. */
  private static final String RENDER_IS_GONE =
      "Component.render(...) is no longer valid in Svelte 5. See"
          + " https://svelte.dev/docs/svelte/v5-migration-guide#Components-are-no-longer-classes"
          + " for more information";

  private ServerGenerator() {}

  public static Program module(Analysis analysis) {
    List<Statement> body = new ArrayList<>();
    body.add(importAll("$", RUNTIME));
    ScriptRewriter script = new ScriptRewriter(analysis);
    List<Statement> code = moduleScript(script);
    body.addAll(script.hoisted);
    body.addAll(code);
    return program(body);
  }

  public static Program component(Analysis analysis) {
    ScriptRewriter script = new ScriptRewriter(analysis);
    Settings settings = analysis.settings;
    List<Statement> moduleScript = moduleScript(script);
    ScopedStyle style =
        analysis.injectsCss() && !analysis.isCustomElement() ? analysis.style : null;

    FunctionDeclaration function = ComponentFunction.build(script, style != null);
    Identifier name = id(analysis.name);

    List<Statement> body = new ArrayList<>();
    if (settings.async()) {
      body.add(importModule("svelte/internal/flags/async"));
    }
    if (settings.dev()) {
      body.add(ModuleParts.setFilename(analysis));
    }
    if (settings.componentApi4()) {
      body.add(importAs("render", "$$_render", "svelte/server"));
    }
    body.add(importAll("$", RUNTIME));
    if (analysis.root.instance != null) {
      for (Statement statement : analysis.root.instance.program.body) {
        if (statement instanceof Import) {
          body.add(statement);
        }
      }
    }
    body.addAll(script.hoisted);
    body.addAll(moduleScript);
    if (style != null) {
      body.add(ModuleParts.declareCss(style));
    }
    if (settings.componentApi4() || settings.dev()) {
      Expression render = settings.componentApi4() ? renderMethod(name) : removedRenderMethod();
      body.add(function);
      body.add(statement(assign(member(name, "render"), render)));
      body.add(exportDefault(name));
    } else {
      body.add(exportDefault(function));
    }
    return program(body);
  }

  private static List<Statement> moduleScript(ScriptRewriter script) {
    List<Statement> body = new ArrayList<>();
    Script module = script.analysis.root.module;
    if (module != null) {
      for (Statement statement : module.program.body) {
        if (!LegacyScript.isReactive(statement, script.analysis)) {
          body.add((Statement) script.rewrite(statement));
        }
      }
    }
    return body;
  }

  /** Svelte 4's {@code Component.render(props, options)}. */
  private static Expression renderMethod(Identifier component) {

    Identifier options = id("$$opts");

    Expression settings =
        object(property("props", PROPS), property("context", optionalMember(options, "context")));
    return function(
        List.of(PROPS, options), List.of(returning(call(id("$$_render"), component, settings))));
  }

  private static Expression removedRenderMethod() {
    Expression error = new New(NOWHERE, NOWHERE, id("Error"), List.of(string(RENDER_IS_GONE)));
    return function(List.of(), List.of(new Throw(NOWHERE, NOWHERE, error)));
  }
}
