package dev.lissom.compiler.internal.diagnostic;

import java.util.List;

/** One error or warning, at offsets in the source. */
public record Finding(Code code, int start, int end, List<String> details) {
  public String problem() {
    return Wording.fill(code.wording().problem(), details);
  }

  public String fix() {
    return Wording.fill(code.wording().fix(), details);
  }
}
