package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** In runes mode, keeps the members of a class from clashing with those that state fields add. */
final class ClassChecks {
  /** What a name is taken by. */
  private enum Use {
    EMPTY_FIELD,
    FIELD,
    METHOD,
    GETTER,
    SETTER
  }

  private final Position position;
  private final Errors errors;

  /** For each constructor, the assignments that declare its state fields. */
  private final Map<FunctionNode, Map<String, Node>> constructors = new HashMap<>();

  ClassChecks(Position position, Errors errors) {
    this.position = position;
    this.errors = errors;
  }

  /** The name of the field in {@code this.name} or {@code this['name']}. */
  static @Nullable String fieldName(Expression target) {
    return target instanceof Member member && member.isOwnField()
        ? Patterns.keyName(member.property)
        : null;
  }

  void check(ClassNode definition) {
    Members members = new Members();
    FunctionNode constructor = null;
    for (Node node : definition.members) {
      if (!(node instanceof ClassMember member) || member.computed) {
        continue;
      }
      String name = Patterns.keyName(member.key);
      if (member.form == MemberForm.CONSTRUCTOR) {
        constructor = (FunctionNode) member.value;
      } else if (name != null && member.form != MemberForm.VALUE) {
        members.addMethod(name, member);
      } else if (name != null && !member.isStatic) {
        members.addField(name, member);
      }
    }
    if (constructor != null) {
      constructors.put(constructor, members.addAssignedState(constructor));
    }
  }

  void checkWrite(Node write, Expression target) {
    Map<String, Node> declarations = constructors.get(position.function);
    String name = declarations == null ? null : fieldName(target);
    if (declarations != null && name != null) {
      Node declaration = declarations.get(name);
      if (declaration != null && write.start < declaration.start) {
        throw RuneCode.STATE_FIELD_INVALID_ASSIGNMENT.at(write, name);
      }
    }
  }

  /** The names that one class has used so far. */
  private final class Members {
    private final Map<String, Set<Use>> ofInstance = new HashMap<>();
    private final Map<String, Set<Use>> ofClass = new HashMap<>();
    private final Set<String> state = new HashSet<>();

    void addField(String name, ClassMember field) {
      addIfState(name, field.value, field);
      Use use = field.value == null ? Use.EMPTY_FIELD : Use.FIELD;
      if (ofInstance.put(name, EnumSet.of(use)) != null) {
        errors.report(ScriptCode.DUPLICATE_CLASS_FIELD.at(field, name));
      }
    }

    void addMethod(String name, ClassMember method) {
      Use use =
          switch (method.form) {
            case GETTER -> Use.GETTER;
            case SETTER -> Use.SETTER;
            default -> Use.METHOD;
          };
      Set<Use> earlier =
          (method.isStatic ? ofClass : ofInstance).putIfAbsent(name, EnumSet.of(use));
      if (earlier != null
          && (earlier.contains(Use.EMPTY_FIELD)
              || earlier.contains(Use.FIELD)
              || earlier.contains(Use.METHOD)
              || !earlier.add(use))) {
        errors.report(ScriptCode.DUPLICATE_CLASS_FIELD.at(method, name));
      }
    }

    Map<String, Node> addAssignedState(FunctionNode constructor) {
      Map<String, Node> declarations = new HashMap<>();
      for (Statement statement : ((Block) constructor.body).body) {
        if (statement instanceof ExpressionStatement plain
            && plain.expression instanceof Assignment assignment
            && assignment.operator == Operator.ASSIGN) {
          String name = fieldName(assignment.target);
          if (name != null && addIfState(name, assignment.value, assignment)) {
            declarations.putIfAbsent(name, assignment);
          }
        }
      }
      return declarations;
    }

    private boolean addIfState(String name, @Nullable Expression value, Node declaration) {
      Rune rune = Rune.of(value);
      if (rune == null || !rune.createsSignal()) {
        return false;
      }
      if (!state.add(name)) {
        errors.report(RuneCode.STATE_FIELD_DUPLICATE.at(declaration, name));
      }
      Set<Use> earlier = ofInstance.get(name);
      if (earlier != null && !earlier.contains(Use.EMPTY_FIELD)) {
        errors.report(ScriptCode.DUPLICATE_CLASS_FIELD.at(declaration, name));
      }
      return true;
    }
  }
}
