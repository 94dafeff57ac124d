package dev.lissom.compiler.internal.js.tree;

/** How a member of an object or a class is written. */
public enum MemberForm {
  /** {@code key: value} in an object, a field in a class. */
  VALUE,
  METHOD,
  GETTER,
  SETTER,
  CONSTRUCTOR
}
