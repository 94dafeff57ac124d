package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;

/** Checks a regular expression literal. */
final class RegexValidator {
  private RegexValidator() {}

  static void check(String pattern, String flags, int offset, Nesting nesting) {
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      if ("dgimsuvy".indexOf(flag) < 0 || flags.indexOf(flag) != i) {
        throw Mistake.BAD_REGEX_FLAGS.at(offset, flags);
      }
    }
  }
}
