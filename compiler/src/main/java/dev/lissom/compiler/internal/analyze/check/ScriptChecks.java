package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Script;
import org.jspecify.annotations.Nullable;

/** The walk over JavaScript, in scripts and in the markup, which hands each node to its rules. */
final class ScriptChecks extends Walker {
  final ReadChecks reads;
  final WriteChecks writes;
  final SyncCode syncCode;
  final LegacyMode legacyMode;

  private final Analysis analysis;
  private final Ignores ignores;
  private final Position position = new Position();
  private final RuneChecks runes;
  private final DeclarationChecks declarations;
  private final ExportChecks exports;
  private final ClassChecks classes;
  private final LegacyScriptChecks legacy;
  private boolean suspended;

  ScriptChecks(Analysis analysis, Ignores ignores) {
    this.analysis = analysis;
    this.ignores = ignores;
    reads = new ReadChecks(analysis, position);
    legacyMode = new LegacyMode(analysis, position);
    writes = new WriteChecks(analysis, position, legacyMode);
    syncCode = new SyncCode(analysis.settings);
    runes = new RuneChecks(analysis, position);
    declarations = new DeclarationChecks(analysis, position);
    exports = new ExportChecks(analysis, position);
    classes = new ClassChecks(position, analysis.unit.errors());
    legacy = new LegacyScriptChecks(analysis, position);
  }

  void scripts() {
    script(analysis.root.module, Position.Section.MODULE);
    script(analysis.root.instance, Position.Section.INSTANCE);
  }

  private void script(@Nullable Script script, Position.Section section) {
    if (script != null) {
      ignores.inScript(script);
      start(script.program, section, script, section == Position.Section.INSTANCE);
    }
  }

  /** Checks code of the markup that is evaluated as it renders, and answers whether it awaits. */
  boolean value(Node code, Span host) {
    ignores.inCode(code);
    start(code, Position.Section.MARKUP, host, true);
    return suspended;
  }

  void handler(Expression handler, Span host) {
    position.inHandler = true;
    value(handler, host);
    position.inHandler = false;
  }

  void key(Expression key, EachBlock block) {
    ignores.inCode(key);
    start(key, Position.Section.MARKUP, block, false);
  }

  void pattern(Expression pattern, Span host) {
    ignores.inCode(pattern);
    start(pattern, Position.Section.MARKUP, host, false);
    if (pattern.kind() != Kind.IDENTIFIER && Awaits.in(pattern)) {
      analysis.unit.errors().report(ScriptCode.ILLEGAL_AWAIT_EXPRESSION.at(pattern));
    }
  }

  private void start(Node code, Position.Section section, Span host, boolean suspends) {
    position.section = section;
    position.host = host;
    position.depth =
        section == Position.Section.MODULE ? 0 : section == Position.Section.INSTANCE ? 1 : 2;
    position.suspends = suspends;
    suspended = false;
    visit(code);
  }

  @Override
  public void visit(Node node) {
    try {
      visitUnguarded(node);
    } catch (Fault fault) {
      analysis.unit.errors().report(fault);
    }
  }

  private void visitUnguarded(Node node) {
    switch (node.kind()) {
      case IDENTIFIER -> visitName((Identifier) node);
      case STRING_LITERAL -> Bidi.check(analysis.unit, (StringLiteral) node);
      case NUMBER_LITERAL, BOOLEAN_LITERAL, NULL_LITERAL, THIS -> {}
      case CALL -> visitCall((Call) node);
      case FUNCTION -> visitFunction((FunctionNode) node);
      case DECLARATOR -> {
        check(node);
        descend(node, Rune.of(((Declarator) node).init) == Rune.PROPS);
      }
      case LABELED -> visitLabeled((Labeled) node);
      case IMPORT -> {
        declarations.check((Import) node);
        visit(((Import) node).source);
      }
      case EXPORT_LIST -> exports.check((ExportList) node);
      case EXPORT_DECLARATION -> {
        descend(node);
        exports.check((ExportDeclaration) node);
      }
      default -> {
        check(node);
        descend(node);
      }
    }
  }

  /** What lies inside a node is checked whether or not the node passes. */
  private void check(Node node) {
    try {
      applyRules(node);
    } catch (Fault fault) {
      analysis.unit.errors().report(fault);
    }
  }

  private void applyRules(Node node) {
    switch (node.kind()) {
      case DECLARATOR -> declarations.check((Declarator) node);
      case CLASS -> {
        if (analysis.runes) {
          classes.check((ClassNode) node);
        }
      }
      case MEMBER -> runes.checkAccess((Member) node);
      case ASSIGNMENT -> checkWrite(node, ((Assignment) node).target);
      case UPDATE -> checkWrite(node, ((Update) node).argument);
      case AWAIT -> checkAwait(node);
      case FOR_EACH -> checkLoop((ForEach) node);
      case TEMPLATE_LITERAL -> Bidi.check(analysis.unit, (TemplateLiteral) node);
      case PROPERTY -> checkKey(((Property) node).key, ((Property) node).computed);
      case CLASS_MEMBER -> checkKey(((ClassMember) node).key, ((ClassMember) node).computed);
      case NEW -> {
        declarations.check((New) node);
        legacy.checkInstantiation((New) node);
      }
      case FUNCTION_DECLARATION -> declarations.checkName(((FunctionDeclaration) node).function.id);
      case CLASS_DECLARATION -> declarations.check((ClassDeclaration) node);
      case EXPORT_ALL -> exports.check((ExportAll) node);
      case EXPORT_DEFAULT -> exports.check((ExportDefault) node);
      default -> {}
    }
  }

  /** The walk passes over the keys that are not computed. */
  private void checkKey(Expression key, boolean computed) {
    if (!computed && key instanceof StringLiteral text) {
      Bidi.check(analysis.unit, text);
    }
  }

  private void descend(Node node) {
    position.push(node);
    visitChildren(node);
    position.pop();
  }

  private void descend(Node node, boolean lazily) {
    boolean lazy = position.lazy;
    position.lazy |= lazily;
    descend(node);
    position.lazy = lazy;
  }

  private void visitName(Identifier name) {
    Binding binding = name.binding;
    if (binding == null) {
      if (!position.hasArguments && name.name.equals("arguments")) {
        analysis.unit.errors().report(ScriptCode.INVALID_ARGUMENTS_USAGE.at(name));
      }
      runes.checkMention(name);
    } else if (binding.node != name) {
      reads.check(name, binding);
      legacy.checkDependency(name, binding);
    }
    if (!analysis.runes) {
      legacyMode.noteName(name);
    }
    if (analysis.usesSlots) {
      legacy.checkSlots(name);
    }
  }

  private void visitCall(Call call) {
    Rune rune = Rune.of(call);
    if (rune == null) {
      descend(call);
      return;
    }
    try {
      runes.check(call, rune);
      syncCode.note(call, rune, position.parent());
    } catch (Fault fault) {
      analysis.unit.errors().report(fault);
    }
    boolean suspends = position.suspends;
    position.suspends |= rune.derivesExpression();
    descend(call, rune.derivesExpression() || rune == Rune.INSPECT);
    position.suspends = suspends;
  }

  private void visitFunction(FunctionNode function) {
    FunctionNode outer = position.function;
    boolean hasArguments = position.hasArguments;
    boolean suspends = position.suspends;
    position.function = function;
    position.hasArguments |= !function.arrow;
    position.suspends = function.arrow && isAccessorOfBinding();
    position.depth++;
    descend(function);
    position.depth--;
    position.suspends = suspends;
    position.hasArguments = hasArguments;
    position.function = outer;
  }

  /** The arrows of {@code bind:value={get, set}} are called as a part of the binding itself. */
  private boolean isAccessorOfBinding() {
    return position.host instanceof Directive directive
        && directive.kind() == AttributeKind.BIND
        && position.parent() instanceof Sequence
        && position.above(2) == null;
  }

  private void visitLabeled(Labeled statement) {
    if (!legacy.checkLabel(statement)) {
      descend(statement);
      return;
    }
    position.inReactiveStatement = true;
    position.depth++;
    descend(statement);
    position.depth--;
    position.inReactiveStatement = false;
  }

  private void checkWrite(Node write, Expression target) {
    writes.check(write, target);
    classes.checkWrite(write, target);
  }

  private void checkLoop(ForEach loop) {
    if (loop.await) {
      checkAwait(loop);
    }
  }

  private void checkAwait(Node await) {
    if (!position.suspends) {
      return;
    }
    if (!analysis.settings.async()) {
      analysis.unit.errors().report(ScriptCode.EXPERIMENTAL_ASYNC.at(await));
    }
    if (!analysis.runes) {
      analysis.unit.errors().report(LegacyCode.LEGACY_AWAIT_INVALID.at(await));
    }
    // A derived value does its own waiting.
    suspended |= !position.lazy;
  }
}
