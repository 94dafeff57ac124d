package dev.lissom.browser.generated;

import java.util.List;

/** Makes expressions of every kind, each with a small whole number as its value. */
final class Expressions {
  /** Each {@code #} stands for another expression. */
  private static final List<String> FORMS =
      List.of(
          "(# + #) % 7",
          "# * # % 5",
          "(# ? # : #)",
          "(# && #)",
          "(# || #)",
          "(nothing ?? #)",
          "+!#",
          "+(# === #)",
          "+(# in [0, 1])",
          "(typeof #).length",
          "(void #, #)",
          "same(#)",
          "Math.max(...[#, #])",
          "[#, #][# % 2]",
          "({ k: # }).k",
          "({ ...{ k: # }, ['k' + #]: # }).k",
          "`${#}${#}`.length",
          "second`${#}${#}`",
          "new Box(#).value",
          "new Box(#)?.plus(#)",
          "(nothing?.[#] ?? #)",
          "((x = 1) => x)(#)");

  private static final List<String> AWAITS =
      List.of(
          "(await #)", "(await later(#))", "(await (async (x) => x)(#))", "(await later(same))(#)");

  private static final List<String> WRITES =
      List.of(
          "(cache.k ??= #)",
          "(cache.on &&= [#])[0]",
          "(cache.off ||= #)",
          "(own = #)",
          "(own ||= #)",
          "(own += #) % 7",
          "(deep.k = #)",
          "(deep.none ??= #)",
          "([own = #] = [], own)",
          // Svelte reads a simple default of such a pattern even if it is not needed; a twin does
          // not.
          "([own = same(#), deep.k] = [#, #])[1]",
          "({ a: own = #, b: { c: cache.k = same(#) } = { c: # } } = {}, own + cache.k)",
          "({ ['k' + #]: own = # } = {}, own)",
          "new (class { ['k' + #] = 1; k = 2; })().k");

  private final Dice dice;

  Expressions(Dice dice) {
    this.dice = dice;
  }

  /** One that needs no brackets around it. */
  String number(Place place) {
    return number(place, dice.below(3));
  }

  /** Replaces each {@code #} of the form, except that of a block's tag. */
  String fill(String form, Place place) {
    return fill(form, place, 2);
  }

  private String fill(String form, Place place, int depth) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      boolean isHole =
          c == '#' && !(i + 1 < form.length() && Character.isLetter(form.charAt(i + 1)));
      code.append(isHole ? number(place, dice.below(depth + 1)) : c);
    }
    return code.toString();
  }

  private String number(Place place, int depth) {
    if (place.mayAwait() && dice.oneIn(place.mayAssign() ? 3 : 6)) {
      return fill(
          dice.of(AWAITS), depth == 0 ? place.withoutAwait() : place, Math.max(0, depth - 1));
    }
    if (depth == 0) {
      return dice.oneIn(5) ? String.valueOf(dice.below(4)) : dice.of(place.numbers());
    }
    return '('
        + fill(dice.of(place.mayAssign() && dice.oneIn(2) ? WRITES : FORMS), place, depth - 1)
        + ')';
  }
}
