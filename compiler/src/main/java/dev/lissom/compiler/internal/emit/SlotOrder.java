package dev.lissom.compiler.internal.emit;

import java.util.Comparator;

/** Orders the slots of a component as the keys of an object are: numbers first, ascending. */
public final class SlotOrder implements Comparator<String> {
  public static final SlotOrder INSTANCE = new SlotOrder();

  private SlotOrder() {}

  @Override
  public int compare(String first, String second) {
    return Integer.compare(number(first), number(second));
  }

  private static int number(String name) {
    boolean numeric =
        !name.isEmpty() && name.length() < 10 && (name.length() == 1 || name.charAt(0) != '0');
    for (int i = 0; numeric && i < name.length(); i++) {
      numeric = name.charAt(i) >= '0' && name.charAt(i) <= '9';
    }
    return numeric ? Integer.parseInt(name) : Integer.MAX_VALUE;
  }
}
