package dev.lissom.compiler.internal.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error or warning, at offsets in the source.
 *
 * @param isAdvisory whether it is a warning that the first release did not raise here
 * @param advice a fix for this very case, in place of that of the code
 */
public record Finding(
    Code code,
    int start,
    int end,
    List<String> details,
    boolean isAdvisory,
    @Nullable String advice) {
  public Finding(Code code, int start, int end, List<String> details, boolean isAdvisory) {
    this(code, start, end, details, isAdvisory, null);
  }

  public Finding(Code code, int start, int end, List<String> details) {
    this(code, start, end, details, code.wording().isAdvisory());
  }

  /** For an old code in a new place. */
  public Finding asAdvisory() {
    return new Finding(code, start, end, details, true, advice);
  }

  public String problem() {
    return Wording.fill(code.wording().problem(), details);
  }

  public String fix() {
    return advice != null ? advice : Wording.fill(code.wording().fix(), details);
  }
}
