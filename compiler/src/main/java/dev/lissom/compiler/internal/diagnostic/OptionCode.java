package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in the compile options. */
public enum OptionCode implements Code {
  OPTIONS_INVALID_VALUE(error("The option `%1` cannot be %2", "%3.")),
  OPTIONS_REMOVED(error("The option `%1` was removed in Svelte 5", "%2.")),
  OPTIONS_UNRECOGNISED(error("There is no option `%1`", "%2")),
  OPTIONS_REMOVED_ENABLE_SOURCEMAP(
      warning(
          "The option `enableSourcemap` does nothing: source maps are always made", "Remove it.")),
  OPTIONS_REMOVED_HYDRATABLE(
      warning("The option `hydratable` does nothing: every component can hydrate", "Remove it.")),
  OPTIONS_REMOVED_LOOP_GUARD_TIMEOUT(
      warning("The option `loopGuardTimeout` does nothing: loops are not guarded", "Remove it.")),
  OPTIONS_RENAMED_SSR_DOM(
      warning("`%1` is the old name of this value of `generate`", "Write `%2` instead."));

  private final Wording wording;

  OptionCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
