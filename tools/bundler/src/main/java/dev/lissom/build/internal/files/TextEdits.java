package dev.lissom.build.internal.files;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Changes to a text, by places in the original. They must not overlap. */
public final class TextEdits {
  private record Edit(int end, String text) {}

  private final String original;
  private final SortedMap<Integer, Edit> edits = new TreeMap<>();

  public TextEdits(String original) {
    this.original = original;
  }

  /** What is put at one place keeps its order. */
  public void replace(int start, int end, String text) {
    Edit earlier = edits.get(start);
    edits.put(
        start,
        earlier == null
            ? new Edit(end, text)
            : new Edit(Math.max(end, earlier.end), earlier.text + text));
  }

  public void insert(int at, String text) {
    replace(at, at, text);
  }

  public String apply() {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
      out.append(original, copied, edit.getKey()).append(edit.getValue().text);
      copied = edit.getValue().end;
    }
    return out.append(original, copied, original.length()).toString();
  }
}
