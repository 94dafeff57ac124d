package dev.lissom.compiler.internal.analyze.names;

import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.SwitchCase;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the scopes of JavaScript, and lists the names that it uses and writes. */
final class ScriptScopes extends Walker {
  private final Resolution resolution;
  private Scope scope;
  private Reference.Site site = Reference.Site.SCRIPT;
  private int enclosingFunctions;

  /** Whether an await was met outside any function. */
  boolean awaits;

  ScriptScopes(Resolution resolution) {
    this.resolution = resolution;
    scope = resolution.module;
  }

  /** Answers whether the script awaits at its top level. */
  boolean script(Program program, Scope top) {
    scope = top;
    awaits = false;
    List<Labeled> reactive = new ArrayList<>();
    for (Statement statement : program.body) {
      if (top == resolution.instance
          && statement instanceof Labeled labeled
          && labeled.isReactive()) {
        int from = resolution.references.size();
        site = Reference.Site.REACTIVE_STATEMENT;
        scope = top.newFunction();
        visit(labeled.body);
        scope = top;
        site = Reference.Site.SCRIPT;
        resolution.closeRange(labeled, from);
        reactive.add(labeled);
      } else {
        visit(statement);
      }
    }
    for (Labeled statement : reactive) {
      declareAssignedNames(statement);
    }
    return awaits;
  }

  /** Visits code in the markup. */
  void embedded(Node node, Scope around) {
    scope = around;
    site = Reference.Site.MARKUP;
    visit(node);
  }

  /** Declares the names of a pattern in the markup. */
  void embeddedPattern(Expression pattern, Scope around, DeclarationKind kind, Span declaration) {
    scope = around;
    site = Reference.Site.MARKUP;
    declarePattern(pattern, kind, declaration, null);
  }

  @Override
  public void visit(Node node) {
    switch (node.kind()) {
      case IDENTIFIER -> visitName((Identifier) node);
      case STRING_LITERAL, NUMBER_LITERAL, BOOLEAN_LITERAL, NULL_LITERAL, THIS -> {}
      case FUNCTION -> visitFunction((FunctionNode) node, false);
      case FUNCTION_DECLARATION -> visitFunction(((FunctionDeclaration) node).function, true);
      case CLASS -> visitClass((ClassNode) node, false);
      case CLASS_DECLARATION -> visitClass(((ClassDeclaration) node).definition, true);
      case VARIABLE_DECLARATION -> visitVariables((VariableDeclaration) node);
      case FOR_EACH -> {
        ForEach loop = (ForEach) node;
        if (enclosingFunctions == 0 && loop.await) {
          awaits = true;
          if (loop.left instanceof Expression target) {
            resolution.writes.add(new Resolution.Write(target, null));
          }
        }
        visitChildrenIn(node, scope.newBlock());
      }
      case BLOCK, FOR, SWITCH -> visitChildrenIn(node, scope.newBlock());
      case STATIC_BLOCK -> visitChildrenIn(node, scope.newBody());
      case CALL -> visitCall((Call) node);
      case SWITCH_CASE -> {
        // This order decides that of the dependencies of a reactive statement.
        visitAll(((SwitchCase) node).body);
        visitOptional(((SwitchCase) node).test);
      }
      case TRY -> visitTry((Try) node);
      case IMPORT -> {
        for (ImportSpecifier specifier : ((Import) node).specifiers) {
          declare(resolution.module, specifier.local, DeclarationKind.IMPORT, node);
        }
      }
      case EXPORT_LIST -> {
        site = Reference.Site.EXPORT_LIST;
        visitChildren(node);
        site = Reference.Site.SCRIPT;
      }
      case ASSIGNMENT -> visitWrite(node, ((Assignment) node).target, ((Assignment) node).value);
      case UPDATE -> visitWrite(node, ((Update) node).argument, null);
      case AWAIT -> {
        awaits |= isOutsideFunctions(node);
        visitChildren(node);
      }
      default -> visitChildren(node);
    }
  }

  /** Broken code may have lost the function around it, and must not choose the mode. */
  private boolean isOutsideFunctions(Node node) {
    return enclosingFunctions == 0 && !resolution.errors.isDoubted(node.start, node.end);
  }

  private void visitName(Identifier name) {
    // A generated rune, or the runtime, means the same whatever the user declares.
    if (!name.generated || name.name.charAt(0) != '$' || name.name.startsWith("$$")) {
      resolution.references.add(new Reference(name, scope, site));
    }
  }

  private void visitCall(Call call) {
    noteOperand(call.callee, call);
    if (Rune.of(call) != null && Patterns.base(call.callee) instanceof Identifier name) {
      resolution.runeCallees.add(name);
    }
    for (int i = 0; i < call.arguments.size(); i++) {
      noteOperand(call.arguments.get(i), call);
    }
    visitChildren(call);
  }

  private void noteOperand(Expression operand, Call call) {
    if (operand instanceof Identifier name && name.name.charAt(0) == '$') {
      resolution.dollarCalls.put(name, call);
    }
  }

  private void visitWrite(Node node, Expression target, @Nullable Expression value) {
    resolution.writes.add(new Resolution.Write(target, value));
    visitChildren(node);
  }

  private void visitChildrenIn(Node node, Scope inner) {
    Scope outer = scope;
    scope = inner;
    visitChildren(node);
    scope = outer;
  }

  private void visitFunction(FunctionNode function, boolean isDeclaration) {
    Scope outer = scope;
    if (function.id != null) {
      scope = isDeclaration ? outer : outer.newBlock();
      Binding binding = declare(scope, function.id, DeclarationKind.FUNCTION, function);
      binding.initial = isDeclaration ? function : null;
    }
    scope = scope.newFunction();
    enclosingFunctions++;
    boolean plainParameters = true;
    for (int i = 0; i < function.params.size(); i++) {
      Expression param = function.params.get(i);
      boolean isRest = param.kind() == Kind.REST;
      plainParameters &= param.kind() == Kind.IDENTIFIER;
      declarePattern(
          param,
          isRest ? DeclarationKind.REST_PARAMETER : DeclarationKind.PARAMETER,
          function,
          null);
    }
    if (function.body instanceof Block body) {
      scope = plainParameters ? scope : scope.newBody();
      visitAll(body.body);
    } else {
      visit(function.body);
    }
    enclosingFunctions--;
    scope = outer;
  }

  private void visitClass(ClassNode definition, boolean isDeclaration) {
    Scope outer = scope;
    if (definition.id != null) {
      scope = isDeclaration ? outer : outer.newBlock();
      declare(scope, definition.id, DeclarationKind.LET, definition).initial = definition;
    }
    visitOptional(definition.superClass);
    visitAll(definition.members);
    scope = outer;
  }

  private void visitVariables(VariableDeclaration declaration) {
    DeclarationKind kind = DeclarationKind.of(declaration.keyword);
    for (int i = 0; i < declaration.declarators.size(); i++) {
      Declarator declarator = declaration.declarators.get(i);
      declarePattern(declarator.target, kind, declarator, declarator.init);
      if (declarator.init instanceof Call) {
        resolution.runeCandidates.add(declarator);
      }
      visitOptional(declarator.init);
    }
  }

  private void visitTry(Try statement) {
    visit(statement.block);
    if (statement.handler != null) {
      Scope outer = scope;
      scope = outer.newBlock();
      if (statement.param != null) {
        declarePattern(statement.param, DeclarationKind.LET, statement, null);
      }
      visit(statement.handler);
      scope = outer;
    }
    visitOptional(statement.finalizer);
  }

  private void declarePattern(
      Node pattern, DeclarationKind kind, Span declaration, @Nullable Expression initial) {
    switch (pattern.kind()) {
      case IDENTIFIER -> {
        Scope owner = kind == DeclarationKind.VAR ? scope.varScope() : scope;
        Binding binding = declare(owner, (Identifier) pattern, kind, declaration);
        // A var in an inner block may be read without its initialiser having run.
        binding.initial = owner == scope ? initial : null;
        binding.destructured = declaration instanceof Declarator whole && whole.target != pattern;
      }
      case OBJECT_PATTERN -> {
        for (Node property : ((ObjectPattern) pattern).properties) {
          declarePattern(property, kind, declaration, initial);
        }
      }
      case ARRAY_PATTERN -> {
        for (Node element : ((ArrayPattern) pattern).elements) {
          declarePattern(element, kind, declaration, initial);
        }
      }
      case PROPERTY -> {
        Property property = (Property) pattern;
        visitOptional(property.computed ? property.key : null);
        declarePattern(property.value, kind, declaration, initial);
      }
      case DEFAULT_PATTERN -> {
        declarePattern(((DefaultPattern) pattern).target, kind, declaration, initial);
        visit(((DefaultPattern) pattern).fallback);
      }
      case REST -> declarePattern(((Rest) pattern).argument, kind, declaration, initial);
      default -> visit(pattern);
    }
  }

  Binding declare(Scope owner, Identifier node, DeclarationKind kind, Span declaration) {
    Binding earlier = owner.own(node.name);
    if (earlier != null
        && kind != DeclarationKind.VAR
        && (earlier.declarationKind != DeclarationKind.VAR || kind == DeclarationKind.IMPORT)
        && earlier.declarationKind != DeclarationKind.PARAMETER) {
      resolution.rejectDuplicate(earlier, node);
    }
    if (node.name.charAt(0) == '$'
        && !node.generated
        && owner.functionDepth <= 1
        && kind != DeclarationKind.PARAMETER
        && kind != DeclarationKind.REST_PARAMETER) {
      resolution.errors.report(NameCode.reservedDollar(node.name).at(node));
    }
    resolution.names.reserve(node.name);
    if (resolution.declarations != null) {
      resolution.declarations.add(node);
    }
    return owner.declare(node, kind, declaration);
  }

  /** {@code $: total = …} declares {@code total}, unless something else does. */
  private void declareAssignedNames(Labeled statement) {
    if (statement.body instanceof ExpressionStatement body
        && body.expression instanceof Assignment assignment) {
      for (Identifier name : Patterns.names(assignment.target)) {
        if (name.name.charAt(0) != '$' && scope.find(name.name) == null) {
          declare(scope, name, DeclarationKind.LET, statement).kind = BindingKind.LEGACY_REACTIVE;
        }
      }
    }
  }
}
