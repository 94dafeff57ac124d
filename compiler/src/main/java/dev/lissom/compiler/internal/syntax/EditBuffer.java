package dev.lissom.compiler.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a text, by places in the original. What is put at one place keeps its order. To move a
 * stretch, copy it and then remove it.
 */
public final class EditBuffer {
  /** A stretch of the original, or new text that stands for one. */
  record Piece(int start, int end, @Nullable String text) {}

  /** What is put at one place, and where the original goes on. */
  private static final class Edit {
    final List<Piece> pieces = new ArrayList<>(1);
    int end;

    Edit(int end) {
      this.end = end;
    }
  }

  private final String original;
  private final TreeMap<Integer, Edit> edits = new TreeMap<>();

  public EditBuffer(String original) {
    this.original = original;
  }

  public void insert(int at, String text) {
    editAt(at).pieces.add(new Piece(at, at, text));
  }

  /**
   * Takes the place of any edit inside the stretch. What was inserted at its ends stays.
   *
   * @throws IllegalArgumentException if an end lies inside a stretch that was replaced
   */
  public void replace(int start, int end, String text) {
    Objects.checkFromToIndex(start, end, original.length());
    requireOutside(end);
    Edit edit = editAt(start);
    if (start < end) {
      edits.subMap(start, false, end, false).clear();
      edit.pieces.removeIf(
          piece -> piece.text != null && piece.start == start && piece.end > start);
      edit.end = end;
    }
    edit.pieces.add(new Piece(start, end, text));
  }

  public void remove(int start, int end) {
    replace(start, end, "");
  }

  /** Inserts a stretch with the edits that it has so far, those at its ends included. */
  public void copy(int start, int end, int to) {
    Objects.checkFromToIndex(start, end, original.length());
    requireOutside(start);
    requireOutside(end);
    List<Piece> pieces = pieces(start, end);
    editAt(to).pieces.addAll(pieces);
  }

  /** The text with its edits. */
  public String text() {
    return result().text();
  }

  /** The text with its edits, and the way between its places and those of the original. */
  public Edited result() {
    return new Edited(original, pieces(0, original.length()));
  }

  private List<Piece> pieces(int start, int end) {
    List<Piece> pieces = new ArrayList<>();
    int copied = start;
    for (Map.Entry<Integer, Edit> entry : edits.subMap(start, true, end, true).entrySet()) {
      Edit edit = entry.getValue();
      pieces.add(new Piece(copied, entry.getKey(), null));
      copied = Math.min(edit.end, end);
      for (Piece piece : edit.pieces) {
        // What replaces the text after the stretch is no part of it.
        if (edit.end <= end || piece.start != end || piece.end != edit.end) {
          pieces.add(piece);
        }
      }
    }
    pieces.add(new Piece(copied, end, null));
    return pieces;
  }

  private Edit editAt(int offset) {
    Objects.checkIndex(offset, original.length() + 1);
    requireOutside(offset);
    return edits.computeIfAbsent(offset, Edit::new);
  }

  private void requireOutside(int offset) {
    Map.Entry<Integer, Edit> before = edits.lowerEntry(offset);
    if (before != null && before.getValue().end > offset) {
      throw new IllegalArgumentException("The text around offset " + offset + " is replaced.");
    }
  }
}
