package dev.lissom.benchmarks;

/**
 * A component that can be written in any size.
 *
 * @param template has each part between {@code «} and {@code »} once for each item, with {@code %}
 *     as the item's number and {@code ^} as the number before it
 */
record Shape(String name, int size, String template) {
  String source(int items) {
    StringBuilder source = new StringBuilder();
    String[] parts = template.split("[«»]", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 0) {
        source.append(parts[i]);
        continue;
      }
      for (int item = 1; item <= items; item++) {
        source.append(parts[i].replace("%", "" + item).replace("^", "" + (item - 1)));
      }
    }
    return source.toString();
  }
}
