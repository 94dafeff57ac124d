package dev.lissom.cli;

/**
 * How a batch went.
 *
 * @param passed the files with no error
 */
record Tally(int files, int passed, int errors, int warnings) {
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The end of a summary line; empty when all is well. */
  String problems() {
    return errors + warnings == 0
        ? ""
        : ": " + count(errors, "error") + ", " + count(warnings, "warning");
  }
}
