package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.ReactiveStatement;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Jump;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scripts and expressions of legacy components need. */
public final class LegacyScript {
  private LegacyScript() {}

  /** Sets the access of {@code $$props} and of mutated imports, and declares the latter. */
  public static List<Statement> prepare(ScriptRewriter script) {
    Analysis analysis = script.analysis;
    Binding props = analysis.instanceScope.own("$$props");
    if (props != null) {
      script.variables.set(
          props,
          new Access() {
            @Override
            public Expression read(Identifier name) {
              return id("$$sanitized_props", name);
            }
          });
    }
    List<Statement> declarations = new ArrayList<>();
    Script instance = analysis.root.instance;
    for (Binding binding : analysis.moduleScope.bindings()) {
      if (binding.mutated && instance != null && isInside(binding.declaration, instance.program)) {
        Identifier accessor = id("$$_import_" + binding.name);
        declarations.add(varOf(accessor, rt("reactive_import", arrow(id(binding.name)))));
        script.variables.set(binding, new ReactiveImport(accessor));
      }
    }
    return declarations;
  }

  /** The effects of the {@code $:} statements. */
  public static List<Statement> effects(ScriptRewriter script) {
    List<Statement> effects = new ArrayList<>();
    for (ReactiveStatement reactive : script.analysis.reactiveStatements) {
      List<Expression> reads = new ArrayList<>();
      for (Binding binding : reactive.dependencies) {
        if (isTracked(binding)) {
          Expression read = script.variables.read(binding);
          // `$.deep_read_state` subscribes to all that is inside a proxy, and ignores other values.
          reads.add(binding.kind.isFromParent() ? rt("deep_read_state", read) : read);
        }
      }
      Statement body = (Statement) script.rewrite(reactive.node.body);
      Expression dependencies = arrow(reads.isEmpty() ? block() : sequence(reads));
      effects.add(
          statement(
              rt(
                  "legacy_pre_effect",
                  dependencies,
                  arrow(body instanceof Block ? body : block(body)))));
    }
    if (!effects.isEmpty()) {
      effects.add(statement(rt("legacy_pre_effect_reset")));
    }
    return effects;
  }

  /** An expression of the markup depends on the names written in it, and on nothing else. */
  public static Expression trackedByName(Expression value, Traits traits, ScriptRewriter script) {
    if (!traits.hasCall && !traits.hasMember && !traits.hasAssignment) {
      return value;
    }
    List<Expression> steps = new ArrayList<>();
    for (Binding binding : traits.references()) {
      if (isTracked(binding)) {
        Expression read = script.variables.read(binding);
        boolean deep =
            binding.kind.isFromParent()
                || binding.kind == BindingKind.TEMPLATE
                || binding.declarationKind == DeclarationKind.IMPORT;
        steps.add(deep ? rt("deep_read_state", read) : read);
      }
    }
    steps.add(rt("untrack", thunk(value)));
    return sequence(steps);
  }

  static void declare(Declarator declarator, List<Declarator> into, ScriptRewriter script) {
    boolean reactive = false;
    for (Binding binding : Patterns.bindings(declarator.target)) {
      reactive |= binding.kind == BindingKind.STATE || binding.kind.isProp();
    }
    if (!reactive) {
      into.add((Declarator) script.rewrite(declarator));
      return;
    }
    Expression value = script.optional(declarator.init);
    if (declarator.target instanceof Identifier name) {
      into.add(declareOne(name, value, script));
      return;
    }
    Identifier whole = script.names.id("tmp");
    into.add(declarator(whole, value));
    for (Destructuring.Step step :
        Destructuring.arraysFirst(declarator.target, whole, script.names, Access::get).steps) {
      Expression part = script.expression(step.value());
      into.add(
          step instanceof Destructuring.Spill
              ? declarator(step.target(), rt("derived", thunk(part)))
              : declareOne((Identifier) step.target(), part, script));
    }
  }

  /** A variable whose changes are observed. */
  public static Expression source(@Nullable Expression value, ScriptRewriter script) {
    return rt("mutable_source", value, script.analysis.immutable() ? TRUE : null);
  }

  /** {@code break $} leaves the function that its statement has become. */
  static Statement leave(Jump jump, ScriptRewriter script) {
    for (ReactiveStatement reactive : script.analysis.reactiveStatements) {
      if (jump.isBreak && reactive.node.contains(jump)) {
        return new Return(jump.start, jump.end, null);
      }
    }
    return jump;
  }

  /** Mutating the value of a bound select may change the options that it was chosen from. */
  static Expression invalidating(Binding binding, Expression mutation, ScriptRewriter script) {
    if (binding.chosenFrom.isEmpty()) {
      return mutation;
    }
    List<Statement> reads = new ArrayList<>();
    for (Binding source : binding.chosenFrom) {
      reads.add(statement(script.variables.read(source)));
    }
    return sequence(mutation, rt("invalidate_inner_signals", arrow(block(reads))));
  }

  private static Declarator declareOne(
      Identifier name, @Nullable Expression value, ScriptRewriter script) {
    Binding binding = requireNonNull(name.binding);
    if (binding.kind.isProp()) {
      return declarator(name, PropDeclarations.accessor(binding, value, script.analysis));
    }
    return declarator(
        name, binding.kind.isState() ? script.tagged(source(value, script), name.name) : value);
  }

  /** As in Svelte, an import that touches a tag of the script does not count. */
  private static boolean isInside(Span declaration, Program program) {
    return program.start < declaration.start && declaration.end < program.end;
  }

  private static boolean isTracked(Binding binding) {
    return binding.kind != BindingKind.NORMAL || binding.declarationKind == DeclarationKind.IMPORT;
  }

  private static final class ReactiveImport extends Access {
    private final Identifier accessor;

    ReactiveImport(Identifier accessor) {
      this.accessor = accessor;
    }

    @Override
    public Expression read(Identifier name) {
      return call(accessor);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      return call(accessor, mutation);
    }
  }
}
