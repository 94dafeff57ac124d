package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.Unit;

/** Tells from the text alone that a file has none of the added runes, as most have not. */
final class RuneMentions {
  private RuneMentions() {}

  static boolean mayOccurIn(Unit unit) {
    String text = unit.source().text;
    for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
      if (text.startsWith("$prop", at)) {
        if (!text.startsWith("$props", at)) {
          return true;
        }
      } else if (text.startsWith("$derived", at)) {
        int end = at + "$derived".length();
        if (unit.sightings().dollarCallWithOptions || !isSveltes(text, end, ".by", ".deep")) {
          return true;
        }
      } else if (text.startsWith("$effect", at)) {
        if (!isSveltes(text, at + "$effect".length(), ".pre", ".root", ".tracking", ".pending")) {
          return true;
        }
      } else if (text.startsWith("$inspect", at)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call, type arguments or one of these members follows at once. */
  private static boolean isSveltes(String text, int end, String... members) {
    for (String member : members) {
      if (text.startsWith(member, end)) {
        return true;
      }
    }
    return text.startsWith("(", end) || text.startsWith("<", end);
  }
}
