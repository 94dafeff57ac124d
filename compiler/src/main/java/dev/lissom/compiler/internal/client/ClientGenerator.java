package dev.lissom.compiler.internal.client;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.exportDefault;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.importAll;
import static dev.lissom.compiler.internal.js.tree.Js.importAs;
import static dev.lissom.compiler.internal.js.tree.Js.importModule;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.program;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.strings;
import static dev.lissom.compiler.internal.js.tree.Js.unary;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.client.markup.TopLevel;
import dev.lissom.compiler.internal.client.script.LegacyScript;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.emit.Redeclarations;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Lays out the module that a file compiles to. */
public final class ClientGenerator {
  private static final Statement IMPORT_RUNTIME = importAll("$", "svelte/internal/client");

  private ClientGenerator() {}

  public static Program module(Analysis analysis) {
    List<Statement> body = new ArrayList<>();
    if (analysis.traces) {
      body.add(importModule("svelte/internal/flags/tracing"));
    }
    body.add(IMPORT_RUNTIME);
    ScriptRewriter script = new ScriptRewriter(analysis);
    List<Statement> code = script.all(requireNonNull(analysis.root.module).program.body);
    body.addAll(script.hoisted);
    body.addAll(code);
    return program(body);
  }

  public static Program component(Analysis analysis) {
    ScriptRewriter script = new ScriptRewriter(analysis);
    List<Statement> body = preamble(analysis);
    List<Statement> moduleCode = new ArrayList<>();
    if (analysis.root.module != null) {
      for (Statement statement : script.all(analysis.root.module.program.body)) {
        (statement instanceof Import ? body : moduleCode).add(statement);
      }
    }
    body.add(IMPORT_RUNTIME);
    if (analysis.root.instance != null) {
      for (Statement statement : analysis.root.instance.program.body) {
        if (statement instanceof Import) {
          body.add(statement);
        }
      }
    }
    List<Statement> reactiveImports = analysis.runes ? List.of() : LegacyScript.prepare(script);
    TopLevel topLevel = new TopLevel();
    FunctionDeclaration component = ComponentFunction.of(script, topLevel);
    body.addAll(topLevel.moduleSnippets);
    body.addAll(reactiveImports);
    body.addAll(moduleCode);
    body.addAll(script.hoisted);
    if (analysis.style != null && analysis.injectsCss()) {
      body.add(ModuleParts.declareCss(analysis.style));
    }
    if (analysis.settings.hmr()) {
      body.add(component);
      body.add(hotReload(analysis));
      body.add(exportDefault(id(analysis.name)));
    } else {
      body.add(exportDefault(component));
    }
    if (!topLevel.delegatedEvents.isEmpty()) {
      body.add(statement(rt("delegate", strings(topLevel.delegatedEvents))));
    }
    if (analysis.isCustomElement()) {
      body.add(CustomElements.define(analysis));
    }
    Program module = program(body);
    return topLevel.mergesScopes()
        ? (Program) Redeclarations.separate(module, script.names)
        : module;
  }

  private static List<Statement> preamble(Analysis analysis) {
    Settings settings = analysis.settings;
    List<Statement> body = new ArrayList<>();
    if (settings.componentApi4()) {
      body.add(importAs("createClassComponent", "$$_createClassComponent", "svelte/legacy"));
    }
    body.add(importModule("svelte/internal/init-operations"));
    if (settings.discloseVersion()) {
      body.add(importModule("svelte/internal/disclose-version"));
    }

    if (analysis.traces) {
      body.add(importModule("svelte/internal/flags/tracing"));
    }
    if (!analysis.runes) {
      body.add(importModule("svelte/internal/flags/legacy"));
    }
    if (settings.async()) {
      body.add(importModule("svelte/internal/flags/async"));
    }
    if (settings.dev()) {
      body.add(ModuleParts.setFilename(analysis));
    }
    return body;
  }

  private static Statement hotReload(Analysis analysis) {
    Identifier component = id(analysis.name);
    Identifier module = id("module");
    Expression hot = member(new MetaProperty(NOWHERE, NOWHERE, "import", "meta"), "hot");
    List<Statement> accept = new ArrayList<>();
    accept.add(ifThen(unary(Operator.NOT, module), new Return(NOWHERE, NOWHERE, null), null));
    if (analysis.style != null) {
      accept.add(statement(rt("cleanup_styles", string(analysis.style.hash()))));
    }
    Expression update = member(indexed(component, runtime("HMR")), "update");
    accept.add(statement(call(update, member(module, "default"))));
    return ifThen(
        hot,
        block(
            statement(assign(component, rt("hmr", component))),
            statement(call(member(hot, "accept"), arrow(module, block(accept))))),
        null);
  }
}
