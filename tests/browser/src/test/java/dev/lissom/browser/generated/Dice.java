package dev.lissom.browser.generated;

import java.util.List;
import java.util.Random;

/** The choices of one program, and its supply of names. */
final class Dice {
  private final Random random;
  private int names;

  Dice(long seed) {
    // Neighbouring seeds would otherwise start alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }

  String of(List<String> choices) {
    return choices.get(below(choices.size()));
  }

  String of(String... choices) {
    return of(List.of(choices));
  }

  String name(String stem) {
    return stem + names++;
  }
}
