package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.classMember;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.StateFields;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites a class so that each public derived field is a private one behind two accessors. */
final class Classes {

  private Classes() {}

  static Node rewrite(ClassNode definition, ScriptRewriter script) {
    Expression superClass = script.optional(definition.superClass);
    StateFields outer = script.fields;
    script.fields = StateFields.of(definition);
    List<Node> members = new ArrayList<>();
    for (StateFields.Field field : script.fields.all()) {
      if (field.declaration() instanceof Assignment && needsAccessors(field)) {
        addAccessors(field, null, script, members);
      }
    }
    for (Node member : definition.members) {
      StateFields.Field field = member instanceof ClassMember m ? script.fields.find(m) : null;
      if (field == null || field.declaration() != member) {
        // A plain field of the same name would hide the accessors.
        if (field == null || !needsAccessors(field) || !((ClassMember) member).isPlainField()) {
          members.add(script.rewrite(member));
        }
      } else if (needsAccessors(field)) {
        addAccessors(field, script.expression(field.value()), script, members);
      } else {
        Expression value =
            field.value().arguments.isEmpty() ? null : script.expression(field.value());
        boolean computed = field.name() == null;
        Expression key = computed ? script.expression(field.key()) : field.key();
        members.add(
            new ClassMember(NOWHERE, NOWHERE, key, value, MemberForm.VALUE, computed, false));
      }
    }
    script.fields = outer;
    return new ClassNode(definition.start, definition.end, definition.id, superClass, members);
  }

  private static boolean needsAccessors(StateFields.Field field) {
    return field.rune().isDerived() && !field.isPrivate();
  }

  private static void addAccessors(
      StateFields.Field field,
      @Nullable Expression value,
      ScriptRewriter script,
      List<Node> members) {
    Expression derived = member(THIS, field.backing());
    Expression get = function(List.of(), List.of(returning(call(derived))));
    Expression set = function(List.of(VALUE), List.of(returning(call(derived, VALUE))));
    members.add(classMember(MemberForm.VALUE, field.backing(), value));
    script.accessors.add(field, get, set, script, members);
  }
}
