package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;

/** The compiler's own limits and failures. */
public enum LimitCode implements Code {
  INTERNAL_ERROR(
      error(
          "Lissom failed on this file: %1",
          "This is a fault in the compiler. Please report it, with the file.")),
  NESTING_TOO_DEEP(
      error(
          "This is nested more than %1 levels deep",
          "Move the inner part into a component, function or rule of its own.")),
  CHAIN_TOO_LONG(error("This chain has more than %1 links", "Split it into several shorter ones.")),
  SOURCE_TOO_LARGE(
      error("The file has more than %1 characters", "Split it, or load its data at run time."));

  private final Wording wording;

  LimitCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
