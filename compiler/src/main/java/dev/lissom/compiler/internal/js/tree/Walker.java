package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits a tree in source order. Names that are not variables (a key, the property of {@code a.b},
 * an imported or exported name) are passed over, so each identifier met is a declaration or a use.
 */
public abstract class Walker {
  /** Called for each node. Call {@link #visitChildren} to go deeper. */
  public abstract void visit(Node node);

  public final void visitAll(List<? extends Node> nodes) {
    for (int i = 0, size = nodes.size(); i < size; i++) {
      visit(nodes.get(i));
    }
  }

  public final void visitOptional(@Nullable Node node) {
    if (node != null) {
      visit(node);
    }
  }

  public final void visitChildren(Node node) {
    switch (node.kind()) {
      case TEMPLATE_LITERAL -> visitAll(((TemplateLiteral) node).expressions);
      case TAGGED_TEMPLATE ->
          visitBoth(((TaggedTemplate) node).tag, ((TaggedTemplate) node).template);
      case ARRAY_LITERAL -> visitAll(((ArrayLiteral) node).elements);
      case OBJECT_LITERAL -> visitAll(((ObjectLiteral) node).properties);
      case PROPERTY -> {
        Property property = (Property) node;
        visitBoth(property.computed ? property.key : null, property.value);
      }
      case SPREAD -> visit(((Spread) node).argument);
      case FUNCTION -> {
        FunctionNode function = (FunctionNode) node;
        visitOptional(function.id);
        visitAll(function.params);
        visit(function.body);
      }
      case CLASS -> {
        ClassNode definition = (ClassNode) node;
        visitBoth(definition.id, definition.superClass);
        visitAll(definition.members);
      }
      case CLASS_MEMBER -> {
        ClassMember member = (ClassMember) node;
        visitBoth(member.computed ? member.key : null, member.value);
      }
      case STATIC_BLOCK -> visitAll(((StaticBlock) node).body);
      case UNARY -> visit(((Unary) node).argument);
      case UPDATE -> visit(((Update) node).argument);
      case BINARY -> visitBoth(((Binary) node).left, ((Binary) node).right);
      case ASSIGNMENT -> visitBoth(((Assignment) node).target, ((Assignment) node).value);
      case CONDITIONAL -> {
        Conditional conditional = (Conditional) node;
        visit(conditional.test);
        visitBoth(conditional.consequent, conditional.alternate);
      }
      case CALL -> {
        visit(((Call) node).callee);
        visitAll(((Call) node).arguments);
      }
      case NEW -> {
        visit(((New) node).callee);
        visitAll(((New) node).arguments);
      }
      case MEMBER -> {
        Member member = (Member) node;
        visitBoth(member.object, member.computed ? member.property : null);
      }
      case CHAIN -> visit(((Chain) node).expression);
      case SEQUENCE -> visitAll(((Sequence) node).expressions);
      case AWAIT -> visit(((Await) node).argument);
      case YIELD -> visitOptional(((Yield) node).argument);
      case IMPORT_CALL -> visitBoth(((ImportCall) node).source, ((ImportCall) node).options);
      case OBJECT_PATTERN -> visitAll(((ObjectPattern) node).properties);
      case ARRAY_PATTERN -> visitAll(((ArrayPattern) node).elements);
      case DEFAULT_PATTERN ->
          visitBoth(((DefaultPattern) node).target, ((DefaultPattern) node).fallback);
      case REST -> visit(((Rest) node).argument);
      default -> visitStatementChildren(node);
    }
  }

  private void visitStatementChildren(Node node) {
    switch (node.kind()) {
      case PROGRAM -> visitAll(((Program) node).body);
      case EXPRESSION_STATEMENT -> visit(((ExpressionStatement) node).expression);
      case BLOCK -> visitAll(((Block) node).body);
      case VARIABLE_DECLARATION -> visitAll(((VariableDeclaration) node).declarators);
      case DECLARATOR -> visitBoth(((Declarator) node).target, ((Declarator) node).init);
      case FUNCTION_DECLARATION -> visit(((FunctionDeclaration) node).function);
      case CLASS_DECLARATION -> visit(((ClassDeclaration) node).definition);
      case RETURN -> visitOptional(((Return) node).argument);
      case THROW -> visit(((Throw) node).argument);
      case IF -> {
        If statement = (If) node;
        visit(statement.test);
        visitBoth(statement.consequent, statement.alternate);
      }
      case FOR -> {
        For loop = (For) node;
        visitBoth(loop.init, loop.test);
        visitBoth(loop.update, loop.body);
      }
      case FOR_EACH -> {
        ForEach loop = (ForEach) node;
        visitBoth(loop.left, loop.right);
        visit(loop.body);
      }
      case WHILE -> visitBoth(((While) node).test, ((While) node).body);
      case DO_WHILE -> visitBoth(((DoWhile) node).body, ((DoWhile) node).test);
      case LABELED -> visit(((Labeled) node).body);
      case SWITCH -> {
        visit(((Switch) node).discriminant);
        visitAll(((Switch) node).cases);
      }
      case SWITCH_CASE -> {
        visitOptional(((SwitchCase) node).test);
        visitAll(((SwitchCase) node).body);
      }
      case TRY -> {
        Try statement = (Try) node;
        visitBoth(statement.block, statement.param);
        visitBoth(statement.handler, statement.finalizer);
      }
      case IMPORT -> visitAll(((Import) node).specifiers);
      case IMPORT_SPECIFIER -> visit(((ImportSpecifier) node).local);
      case EXPORT_DECLARATION -> visit(((ExportDeclaration) node).declaration);
      case EXPORT_LIST -> {
        if (((ExportList) node).source == null) {
          visitAll(((ExportList) node).specifiers);
        }
      }
      case EXPORT_SPECIFIER -> visit(((ExportSpecifier) node).local);
      case EXPORT_DEFAULT -> visit(((ExportDefault) node).value);
      default -> {}
    }
  }

  private void visitBoth(@Nullable Node first, @Nullable Node second) {
    visitOptional(first);
    visitOptional(second);
  }
}
