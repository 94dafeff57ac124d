package dev.lissom.browser.generated;

import java.util.List;

/** A component that is made from a seed. It takes the props {@code n} and {@code m}. */
record Program(int seed, String source) {
  /**
   * The last two need {@code experimental.async}. They stay on separate pages: with either
   * compiler, an await block that settles while anything on its page is suspended can stay pending
   * for good.
   */
  enum Kind {
    LEGACY,
    RUNES,
    /** Awaits anywhere, and has no await block. */
    SUSPENDING,
    /** Its markup awaits only in the tags of await blocks, which does not suspend. */
    AWAIT_BLOCKS
  }

  private static final String IMPORTS =
      """
      <script>
        import { writable } from 'svelte/store';
        import { Box, fails, later, list, nothing, record, same, second, stream } from './values.js';
        import Counter from './Counter.svelte';
        import Frame from './Frame.svelte';
        import Probe from './Probe.svelte';
      """;

  private static final List<String> DERIVED =
      List.of(
          "$derived(#)",
          "$derived.call(() => #)",
          "$derived.fn((previous) => Math.max(previous, #), 0)",
          "$derived.by(() => #, { equal: (a, b) => a % 2 === b % 2 })");

  static Kind kindOf(int seed) {
    List<Kind> kinds = List.of(Kind.values());
    return kinds.get(seed % kinds.size());
  }

  static Program of(int seed) {
    Dice dice = new Dice(seed);
    Kind kind = kindOf(seed);
    StringBuilder script = new StringBuilder(IMPORTS);
    Place place = new Place(List.of("n", "m"), kind == Kind.SUSPENDING, false);
    if (kind == Kind.LEGACY) {
      script.append("  export let n, m;\n");
    } else {
      place = addRunes(script, dice, place, seed);
    }
    String markup = new Markup(dice, seed).content(dice.oneIn(2) ? place.with("this.n") : place);
    return new Program(seed, script + "</script>\n" + markup + "\n");
  }

  /** Answers the place after them. */
  private static Place addRunes(StringBuilder script, Dice dice, Place start, int seed) {
    Expressions expressions = new Expressions(dice);
    script.append(
        dice.of(
            "  let { n, m } = $props();\n",
            "  let n = $prop(), m = $prop(1);\n",
            "  let { n } = $props();\n  let m = $prop.bindable(n).as('m');\n"));
    String derived = expressions.fill(dice.of(DERIVED), start.withoutAwait());
    // What remembers its last value depends on when it is read, so this reads it at each change.
    script.append("  const d = %s;\n  $effect.pre(() => void d);\n".formatted(derived));
    Place place = start.with("d");
    if (place.mayAwait() && !dice.oneIn(3)) {
      String value =
          dice.oneIn(3)
              ? expressions.fill("$derived(await later(#), { equal: (a, b) => a === b })", place)
              : "$derived.async(%s)"
                  .formatted(
                      new Runs(dice)
                          .function(place, "return seen.reduce((a, b) => (a * 3 + b) % 11);"));
      script.append("  const a = %s;\n".formatted(value));
      place = place.with("a");
    }
    if (!dice.oneIn(3)) {
      String last =
          "console.log('%d ran ' + seen);\n    return () => console.log('%d ended');"
              .formatted(seed, seed);
      script.append("  $effect.async(%s);\n".formatted(new Runs(dice).function(place, last)));
    }
    return place;
  }

  String name() {
    return "P" + seed;
  }
}
