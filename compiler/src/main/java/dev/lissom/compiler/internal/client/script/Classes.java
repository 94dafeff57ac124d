package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.classMember;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.emit.FieldAccessors;
import dev.lissom.compiler.internal.emit.StateFields;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the state fields of classes into private signals behind accessors. */
final class Classes {
  private final ScriptRewriter script;
  private final FieldAccessors accessors;

  /** The classes around the node, innermost first. */
  private final Deque<Frame> open = new ArrayDeque<>();

  /** Whether the node stands directly in a constructor. */
  boolean inConstructor;

  private @Nullable Node constructor;

  private record Frame(ClassNode definition, StateFields fields) {}

  Classes(ScriptRewriter script, FieldAccessors accessors) {
    this.script = script;
    this.accessors = accessors;
  }

  /** Goes into a function, and answers the value of {@link #inConstructor} to restore. */
  boolean enter(FunctionNode function) {
    boolean outer = inConstructor;
    inConstructor = function == constructor;
    return outer;
  }

  Node rewrite(ClassNode definition) {
    if (!script.runes) {
      return script.rewriteChildren(definition);
    }
    Expression superClass = script.optional(definition.superClass);
    StateFields fields = StateFields.of(definition);
    open.push(new Frame(definition, fields));
    List<Node> members = new ArrayList<>();
    for (StateFields.Field field : fields.all()) {
      if (field.declaration() instanceof Assignment && !field.isPrivate()) {
        addField(field, null, members);
      }
    }
    for (Node node : definition.members) {
      StateFields.Field field = node instanceof ClassMember m ? fields.find(m) : null;
      if (field != null && field.declaration() == node) {
        addField(field, signal(field), members);
      } else if (field == null || field.isPrivate() || !((ClassMember) node).isPlainField()) {
        // A plain field of the same name, which only gives a type, would hide the accessors.
        if (node instanceof ClassMember member && member.form == MemberForm.CONSTRUCTOR) {
          constructor = member.value;
        }
        members.add(script.rewrite(node));
      }
    }
    open.pop();
    return new ClassNode(definition.start, definition.end, definition.id, superClass, members);
  }

  /** The private state field that the member names. */
  StateFields.@Nullable Field fieldOf(Member member) {
    if (!(member.property instanceof PrivateName name)) {
      return null;
    }
    for (Frame frame : open) {
      if (frame.fields().declares(name)) {
        return frame.fields().find(name);
      }
    }
    return null;
  }

  Node read(Member member) {
    Expression signal = (Expression) script.rewriteChildren(member);
    StateFields.Field field = fieldOf(member);
    if (field == null) {
      return signal;
    }
    // A constructor reads state as `.v`, which tracks nothing.
    return inConstructor && field.rune().isState() ? member(signal, "v") : rt("get", signal);
  }

  /** An assignment that declares or sets a state field; absent for any other. */
  @Nullable Expression write(Assignment node, Member target) {
    Frame frame = open.peek();
    StateFields.Field declared = frame == null ? null : frame.fields().find(target.property);
    if (declared != null && declared.declaration() == node) {
      return assign(member(target.object, declared.backing()), signal(declared));
    }
    StateFields.Field field = fieldOf(target);
    if (field == null) {
      return null;
    }
    Expression value = script.operand(node.value);
    boolean proxy =
        field.rune().isDeep() && Writes.keepsValue(node.operator) && Proxies.mayBeNeeded(value);
    Expression signal = (Expression) script.rewriteChildren(target);
    if (!Writes.keepsValue(node.operator)) {
      value = binary(node.operator, rt("get", signal), value);
    }
    Expression set = rt("set", signal, value, proxy ? TRUE : null);
    return node.operator.isLogical() ? binary(node.operator, rt("get", signal), set) : set;
  }

  private Expression signal(StateFields.Field field) {
    Identifier owner = open.element().definition().id;
    String label =
        (owner == null ? "[class]" : owner.name)
            + (field.name() == null ? "[computed]" : "." + field.name());
    boolean outer = inConstructor;
    inConstructor &= field.rune().isState();
    Expression signal = script.runeCalls.signal(field.rune(), field.value());
    inConstructor = outer;
    return script.tagged(signal, label);
  }

  private void addField(StateFields.Field field, @Nullable Expression signal, List<Node> members) {
    members.add(classMember(MemberForm.VALUE, field.backing(), signal));
    if (field.isPrivate()) {
      return;
    }
    Expression backing = member(THIS, field.backing());
    Identifier value = id("value");
    Expression set = rt("set", backing, value, field.rune().isDeep() ? TRUE : null);
    accessors.add(
        field,
        function(List.of(), List.of(returning(rt("get", backing)))),
        function(List.of(value), List.of(statement(set))),
        script,
        members);
  }
}
