package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The private names of one class body. A use may come before its declaration. */
final class PrivateNames {
  private static final int GETTER = 1;
  private static final int SETTER = 2;
  private static final int STATIC = 4;

  final @Nullable PrivateNames outer;
  private final Map<String, Integer> declared = new HashMap<>();

  /** The first use of each name. */
  private final Map<String, PrivateName> used = new LinkedHashMap<>();

  PrivateNames(@Nullable PrivateNames outer) {
    this.outer = outer;
  }

  void declare(PrivateName name, MemberForm form, boolean isStatic) {
    int roles =
        form == MemberForm.GETTER ? GETTER : form == MemberForm.SETTER ? SETTER : GETTER | SETTER;
    int flags = roles | (isStatic ? STATIC : 0);
    Integer earlier = declared.get(name.name);
    if (earlier != null && (earlier ^ flags) != (GETTER | SETTER)) {
      throw Mistake.REDECLARED.at(name.start, "#" + name.name);
    }
    declared.put(name.name, earlier == null ? flags : earlier | flags);
  }

  static void use(@Nullable PrivateNames scope, PrivateName name) {
    if (scope == null) {
      throw Mistake.UNDECLARED_PRIVATE.at(name.start, name.name);
    }
    scope.used.putIfAbsent(name.name, name);
  }

  /** Hands the names that this class does not declare to the class around it. */
  void close() {
    for (PrivateName name : used.values()) {
      if (!declared.containsKey(name.name)) {
        use(outer, name);
      }
    }
  }
}
