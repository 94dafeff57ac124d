package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.privateName;

import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a class that a rune initialises, in its body or in its constructor. */
public final class StateFields {
  public static final StateFields NONE = new StateFields(Set.of());

  /**
   * One such field.
   *
   * @param name with its {@code #}, if it is private; absent if the key is computed
   * @param key as it is written
   * @param backing the private field that holds the signal
   * @param declaration the {@link ClassMember}, or the {@link Assignment} in the constructor
   */
  public record Field(
      @Nullable String name,
      Expression key,
      PrivateName backing,
      Rune rune,
      Call value,
      Node declaration) {
    public boolean isPrivate() {
      return key instanceof PrivateName;
    }
  }

  private final List<Field> all = new ArrayList<>(0);
  private final Map<String, Field> byName = new HashMap<>();
  private final Map<Node, Field> computed = new HashMap<>();
  private final Set<String> writtenPrivateNames;

  private StateFields(Set<String> writtenPrivateNames) {
    this.writtenPrivateNames = writtenPrivateNames;
  }

  public static StateFields of(ClassNode definition) {
    Set<String> privateNames = new HashSet<>();
    FunctionNode constructor = null;
    for (Node node : definition.members) {
      if (node instanceof ClassMember member) {
        if (member.key instanceof PrivateName name) {
          privateNames.add(name.name);
        } else if (member.form == MemberForm.CONSTRUCTOR) {
          constructor = (FunctionNode) member.value;
        }
      }
    }
    StateFields result = new StateFields(new HashSet<>(privateNames));
    for (Node node : definition.members) {
      if (node instanceof ClassMember member && !member.isStatic) {
        result.add(member.key, member.value, member, privateNames);
      }
    }
    if (constructor != null) {
      for (Statement statement : ((Block) constructor.body).body) {
        if (statement instanceof ExpressionStatement plain
            && plain.expression instanceof Assignment assignment
            && assignment.operator == Operator.ASSIGN
            && assignment.target instanceof Member member
            && member.isOwnField()) {
          result.add(member.property, assignment.value, assignment, privateNames);
        }
      }
    }
    return result;
  }

  public List<Field> all() {
    return all;
  }

  /** Whether the class has a member of this name, be it state or not. */
  public boolean declares(PrivateName name) {
    return writtenPrivateNames.contains(name.name);
  }

  /** The field with this key, which must not be a computed name. */
  public @Nullable Field find(Expression key) {
    String name = byName.isEmpty() ? null : Patterns.keyName(key);
    return name == null ? null : byName.get(name);
  }

  /** The field that the member declares, or whose name it shares. */
  public @Nullable Field find(ClassMember member) {
    return member.computed ? computed.get(member) : find(member.key);
  }

  private void add(
      Expression key, @Nullable Expression value, Node declaration, Set<String> privateNames) {
    Rune rune = Rune.of(value);
    boolean isComputed = declaration instanceof ClassMember member && member.computed;
    String name = isComputed ? null : Patterns.keyName(key);
    if (rune == null
        || !rune.createsSignal()
        || (name == null && !isComputed)
        || !(value instanceof Call call)) {
      return;
    }
    PrivateName backing;
    if (key instanceof PrivateName own) {
      backing = own;
    } else {
      String spelling = name == null ? "_" + computed.size() : Identifiers.sanitize(name);
      while (!privateNames.add(spelling)) {
        spelling = "_" + spelling;
      }
      backing = privateName(spelling);
    }
    Field field = new Field(name, key, backing, rune, call, declaration);
    all.add(field);
    if (name == null) {
      computed.put(declaration, field);
    } else {
      byName.put(name, field);
    }
  }
}
