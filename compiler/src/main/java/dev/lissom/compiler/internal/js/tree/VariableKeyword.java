package dev.lissom.compiler.internal.js.tree;

/** The keyword of a variable declaration. */
public enum VariableKeyword {
  VAR("var"),
  LET("let"),
  CONST("const"),
  USING("using"),
  AWAIT_USING("await using");

  public final String text;

  VariableKeyword(String text) {
    this.text = text;
  }
}
