package dev.lissom.compiler.internal.diagnostic;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the key that a mistyped one was meant to be. */
public final class NearestKey {
  private NearestKey() {}

  /** A sentence that suggests the nearest known key, or lists them all if none is near. */
  public static String advice(String typed, List<String> known) {
    String nearest = find(typed, known);
    return nearest == null
        ? "Remove it, or use one of: " + String.join(", ", known) + "."
        : "Did you mean `" + nearest + "`?";
  }

  /** The nearest known key, if one is near. */
  public static @Nullable String find(String typed, List<String> known) {
    String nearest = null;
    int least = Math.max(2, Math.min(typed.length(), 24) / 3) + 1;
    String lowerCase = typed.toLowerCase(Locale.ROOT);
    for (String key : known) {
      int distance = distance(lowerCase, key.toLowerCase(Locale.ROOT));
      if (key.endsWith("." + typed)) {
        distance = 0;
      }
      if (distance < least) {
        nearest = key;
        least = distance;
      }
    }
    return nearest;
  }

  /** How many characters must be added, dropped or changed to turn one text into the other. */
  private static int distance(String typed, String key) {
    int[] costs = new int[key.length() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j < costs.length; j++) {
        int changed = diagonal + (typed.charAt(i) == key.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(changed, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[key.length()];
  }
}
