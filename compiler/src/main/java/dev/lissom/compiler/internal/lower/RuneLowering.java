package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.program;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the added runes, checks where each stands, and hands it to the class that lowers it. */
final class RuneLowering extends Rewriter {
  private final Unit unit;
  private final boolean isComponent;
  private final HiddenRunes hidden = new HiddenRunes();

  private final PropLowering props;
  private final DerivedLowering deriveds;
  private final AsyncLowering async;
  private final InspectLowering inspections;

  /** Whether a rune has been dropped for its error. */
  private boolean hasStandIns;

  /** Whether an {@code await} could stand here. */
  private boolean mayAwait = true;

  /** The statements at the top of the constructor that is being rewritten. */
  private Set<Statement> constructorBody = Set.of();

  private RuneLowering(
      Unit unit, Target target, Root root, boolean isComponent, Additions additions) {
    this.unit = unit;
    this.isComponent = isComponent;
    props = new PropLowering(this, hidden, root);
    deriveds = new DerivedLowering(this, hidden, root, additions);
    async = new AsyncLowering(this, inline -> function(inline, false), root, target, additions);
    inspections = new InspectLowering(this, hidden, root, target, additions);
  }

  static void lower(Unit unit, Target target, Root root, boolean isComponent, Additions additions) {
    // With runes turned off, every name with a dollar is a subscription.
    boolean runesOff = isComponent && Boolean.FALSE.equals(target.runes());
    if (!runesOff && RuneMentions.mayOccurIn(unit)) {
      new RuneLowering(unit, target, root, isComponent, additions).lowerFile(root);
    }
  }

  private void lowerFile(Root root) {
    // A module cannot subscribe, so no store hides a rune from it.
    if (root.module != null) {
      root.module = script(root.module, false);
      hidden.noteStores(root.module.program);
    }
    if (root.instance != null) {
      hidden.noteStores(root.instance.program);
      root.instance = script(root.instance, true);
    } else {
      inspections.begin(program(List.of()));
    }
    new Markup().visitFragment(root.markup);
    root.usesRunes |= hasStandIns;
    if (root.instance != null) {
      root.instance = withBody(root.instance, inspections.finish(root.instance.program.body));
    }
  }

  private Script script(Script script, boolean isInstance) {
    inspections.begin(script.program);
    List<Statement> body = new ArrayList<>();
    for (Statement statement : script.program.body) {
      if (isInstance && statement instanceof VariableDeclaration variables) {
        body.add(variables(variables, true));
      } else {
        body.add((Statement) rewrite(statement));
      }
    }
    inspections.postpone(script.program.body, body);
    return withBody(script, isInstance ? body : inspections.finish(body));
  }

  private static Script withBody(Script script, List<Statement> body) {
    Program program = new Program(script.program.start, script.program.end, body);
    return new Script(script.start, script.end, program, script.attributes, script.comment);
  }

  @Override
  public Node rewrite(Node node) {
    try {
      return lowered(node);
    } catch (Fault fault) {
      if (node instanceof Statement) {
        return new ExpressionStatement(node.start, node.end, standIn(fault, node));
      }
      Expression standIn = standIn(fault, node);
      return node instanceof Expression ? standIn : node;
    }
  }

  /** Where all errors are collected, what takes the place of code that cannot be lowered. */
  private Expression standIn(Fault fault, Node code) {
    unit.errors().reportAndDoubt(fault, code);
    hasStandIns = true;
    return Missing.at(code.start);
  }

  private Node lowered(Node node) {
    switch (node.kind()) {
      case IDENTIFIER, MEMBER -> rejectMention(node);
      case CALL -> {
        AddedRune rune = hidden.runeCalledBy(node);
        if (rune != null) {
          throw rune.misplaced(node);
        }
        deriveds.rejectMisplaced((Call) node);
        inspections.rejectMisplaced((Call) node);
      }
      case FUNCTION -> {
        return function((FunctionNode) node, ((FunctionNode) node).async);
      }
      case VARIABLE_DECLARATION -> {
        return variables((VariableDeclaration) node, false);
      }
      case CLASS_MEMBER -> {
        return member((ClassMember) node);
      }
      case STATIC_BLOCK -> {
        return withoutAwait(node);
      }
      case EXPRESSION_STATEMENT -> {
        return new ExpressionStatement(node.start, node.end, statement((ExpressionStatement) node));
      }
      default -> {}
    }
    return rewriteChildren(node);
  }

  private FunctionNode function(FunctionNode function, boolean awaits) {
    int mark = hidden.enter(function);
    boolean outer = mayAwait;
    mayAwait = awaits;
    FunctionNode lowered = (FunctionNode) rewriteChildren(function);
    mayAwait = outer;
    hidden.leave(mark);
    return lowered;
  }

  private Node withoutAwait(Node node) {
    boolean outer = mayAwait;
    mayAwait = false;
    Node lowered = rewriteChildren(node);
    mayAwait = outer;
    return lowered;
  }

  private void rejectMention(Node node) {
    Node head = node instanceof Member member ? member.object : node;
    // A module may read a global that is named `$prop`.
    if (!(head instanceof Identifier name)
        || name.generated
        || hidden.contains(name.name)
        || (name.name.equals("$prop") && !isComponent)) {
      return;
    }
    AddedRune rune = AddedRune.spelledBy(node);
    if (rune != null) {
      throw RuneExtensionCode.RUNE_EXTENSION_MISSING_PARENTHESES.at(
          node, rune.spelling(), rune.example);
    }
    if (name.name.equals("$prop")) {
      throw RuneExtensionCode.PROP_INVALID_NAME.at(node, unit.source().slice(node));
    }
  }

  private VariableDeclaration variables(VariableDeclaration variables, boolean mayBeProps) {
    List<Declarator> lowered = new ArrayList<>(variables.declarators.size());
    for (Declarator declarator : variables.declarators) {
      try {
        addLowered(declarator, mayBeProps, lowered);
      } catch (Fault fault) {
        Expression value = standIn(fault, declarator);
        lowered.add(new Declarator(declarator.start, declarator.end, declarator.target, value));
      }
    }
    return variables.with(lowered);
  }

  private void addLowered(Declarator declarator, boolean mayBeProps, List<Declarator> lowered) {
    Declarator prop = mayBeProps ? prop(declarator) : null;
    if (prop != null) {
      lowered.add(prop);
    } else if (declarator.init instanceof Call call
        && hidden.runeCalledBy(call) == AddedRune.DERIVED_ASYNC) {
      Expression value = async.derived(call, mayAwait);
      lowered.add(
          new Declarator(declarator.start, declarator.end, pattern(declarator.target), value));
    } else if (declarator.init instanceof Call call && deriveds.isExtended(call)) {
      Expression value = deriveds.lower(call, lowered);
      lowered.add(
          new Declarator(declarator.start, declarator.end, pattern(declarator.target), value));
    } else {
      lowered.add((Declarator) rewriteChildren(declarator));
    }
  }

  private @Nullable Declarator prop(Declarator declarator) {
    String advice = hidden.contains("$prop") ? null : PropAdvice.of(unit.source(), declarator);
    Declarator prop;
    try {
      prop = props.lower(declarator);
    } catch (Fault fault) {
      throw fault.advising(advice);
    }
    if (prop == null && advice != null) {
      Expression call = PropAdvice.callIn(requireNonNull(declarator.init));
      throw requireNonNull(AddedRune.calledBy(call)).misplaced(call).advising(advice);
    }
    return prop;
  }

  private Node member(ClassMember member) {
    if (member.value instanceof Call call && !member.isStatic && deriveds.isExtended(call)) {
      Expression key = member.computed ? expression(member.key) : member.key;
      Expression value = deriveds.lower(call, new ArrayList<>());
      return new ClassMember(
          member.start, member.end, key, value, member.form, member.computed, false);
    }
    Set<Statement> outer = constructorBody;
    if (member.form == MemberForm.CONSTRUCTOR && member.value instanceof FunctionNode constructor) {
      constructorBody = new HashSet<>(((Block) constructor.body).body);
    }
    Node lowered = withoutAwait(member);
    constructorBody = outer;
    return lowered;
  }

  private Expression statement(ExpressionStatement statement) {
    Expression code = statement.expression;
    if (hidden.runeCalledBy(code) == AddedRune.EFFECT_ASYNC) {
      return async.effect((Call) code);
    }
    if (code instanceof Assignment field
        && field.value instanceof Call call
        && field.operator == Operator.ASSIGN
        && field.target instanceof Member target
        && target.isOwnField()
        && deriveds.isExtended(call)
        && constructorBody.contains(statement)) {
      Expression value = deriveds.lower(call, new ArrayList<>());
      return new Assignment(field.start, field.end, Operator.ASSIGN, target, value);
    }
    return standingAlone(code);
  }

  private Expression standingAlone(Expression code) {
    Expression inspection = inspections.lower(code);
    return inspection == null ? expression(code) : inspection;
  }

  /** Runes stand in declaration tags, and in the functions of any expression. */
  private final class Markup extends MarkupRewriter {
    Markup() {
      super(RuneLowering.this);
    }

    @Override
    protected void visit(TemplateNode node) {
      if (node instanceof ExpressionTag tag) {
        try {
          tag.value.expression = standingAlone(tag.value.expression);
        } catch (Fault fault) {
          tag.value.expression = standIn(fault, tag.value.expression);
        }
      } else {
        super.visit(node);
      }
    }

    @Override
    protected void visitDeclaration(Node node) {
      hidden.noteMarkupNames(node);
    }
  }
}
