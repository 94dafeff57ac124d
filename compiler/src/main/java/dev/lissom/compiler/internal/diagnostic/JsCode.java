package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;

/** Faults in JavaScript and TypeScript syntax. */
public enum JsCode implements Code {
  /** One code covers the whole grammar, so the parser supplies the problem and the fix. */
  JS_PARSE_ERROR(error("Invalid syntax: %1", "%2")),
  TYPESCRIPT_INVALID_FEATURE(
      error("Only types are removed from TypeScript, and %1 would need code of its own", "%2"));

  private final Wording wording;

  JsCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
