package dev.lissom.compiler.internal.diagnostic;

import java.util.List;

/**
 * One error or warning, at offsets in the source.
 *
 * @param isAdvisory whether it is a warning that the first release did not raise here
 */
public record Finding(Code code, int start, int end, List<String> details, boolean isAdvisory) {
  public Finding(Code code, int start, int end, List<String> details) {
    this(code, start, end, details, code.wording().isAdvisory());
  }

  /** For an old code in a new place. */
  public Finding asAdvisory() {
    return new Finding(code, start, end, details, true);
  }

  public String problem() {
    return Wording.fill(code.wording().problem(), details);
  }

  public String fix() {
    return Wording.fill(code.wording().fix(), details);
  }
}
