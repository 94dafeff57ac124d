package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.source.Mappings;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Spaces;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What an {@link EditBuffer} made of a text, and where each part of that came from. */
public final class Edited {
  private final String original;
  private final String text;

  /** The pieces that are not empty, by their offsets in the text. */
  private final TreeMap<Integer, EditBuffer.Piece> pieces = new TreeMap<>();

  Edited(String original, List<EditBuffer.Piece> all) {
    this.original = original;
    StringBuilder out = new StringBuilder(original.length());
    for (EditBuffer.Piece piece : all) {
      int at = out.length();
      if (piece.text() == null) {
        out.append(original, piece.start(), piece.end());
      } else {
        out.append(piece.text());
      }
      if (out.length() > at) {
        pieces.put(at, piece);
      }
    }
    text = out.toString();
  }

  public String text() {
    return text;
  }

  /** The place in the original. New text leads to the start of what it was put in the place of. */
  public int originalOffset(int offset) {
    Map.Entry<Integer, EditBuffer.Piece> entry = pieces.floorEntry(offset);
    if (entry == null) {
      return 0;
    }
    EditBuffer.Piece piece = entry.getValue();
    return piece.start() + (piece.text() == null ? offset - entry.getKey() : 0);
  }

  /** The first copy of a character of the original, or -1 if there is none. */
  public int editedOffset(int originalOffset) {
    for (Map.Entry<Integer, EditBuffer.Piece> entry : pieces.entrySet()) {
      EditBuffer.Piece piece = entry.getValue();
      if (piece.text() == null && piece.start() <= originalOffset && originalOffset < piece.end()) {
        return entry.getKey() + originalOffset - piece.start();
      }
    }
    return -1;
  }

  /** The {@code mappings} of a source map: one for each word and sign that was copied. */
  public String mappings() {
    // A byte-order mark counts here, and a source would drop it.
    Mappings mappings = new Mappings(new Source(original.replace('\uFEFF', ' ')));
    int line = 0;
    int lineStart = 0;
    for (Map.Entry<Integer, EditBuffer.Piece> entry : pieces.entrySet()) {
      EditBuffer.Piece piece = entry.getValue();
      boolean copied = piece.text() == null;
      int from = entry.getKey();
      int to = from + (piece.text() == null ? piece.end() - piece.start() : piece.text().length());
      for (int i = from; i < to; i++) {
        if (text.charAt(i) == '\n') {
          line++;
          lineStart = i + 1;
        } else if (i == from || i == lineStart || (copied && startsToken(i))) {
          mappings.add(line, i - lineStart, piece.start() + (copied ? i - from : 0));
        }
      }
    }
    return mappings.toString();
  }

  private boolean startsToken(int i) {
    char c = text.charAt(i);
    return !Spaces.isSpace(c)
        && !Character.isLowSurrogate(c)
        && !(JsChars.isNamePart(c) && JsChars.isNamePart(text.charAt(i - 1)));
  }
}
