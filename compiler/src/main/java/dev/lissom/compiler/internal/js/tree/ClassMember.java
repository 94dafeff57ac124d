package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** A field, method, accessor or constructor. Only a field may lack a value. */
public final class ClassMember extends Node {
  public final Expression key;
  public final @Nullable Expression value;
  public final MemberForm form;
  public final boolean computed;
  public final boolean isStatic;

  public ClassMember(
      int start,
      int end,
      Expression key,
      @Nullable Expression value,
      MemberForm form,
      boolean computed,
      boolean isStatic) {
    super(Kind.CLASS_MEMBER, start, end);
    this.key = key;
    this.value = value;
    this.form = form;
    this.computed = computed;
    this.isStatic = isStatic;
  }

  /** Whether this is a field of each instance, under a name that is not computed. */
  public boolean isPlainField() {
    return form == MemberForm.VALUE && !computed && !isStatic;
  }
}
