package dev.lissom.compiler.internal.js.parse;

import org.jspecify.annotations.Nullable;

/** Interns the words of one file: a repeated name costs no allocation, and knows its token. */
final class Words {
  /** An entry of the table. It never changes, so every file can share the keywords. */
  static final class Word {
    final String text;
    final char[] chars;
    final int hash;
    final Token token;

    private Word(String text, Token token) {
      this.text = text;
      this.chars = text.toCharArray();
      this.hash = text.hashCode();
      this.token = token;
    }
  }

  /** Beyond so many collisions a word is not interned, so that crafted names stay linear. */
  private static final int MAX_PROBES = 32;

  private static final @Nullable Word[] KEYWORDS = keywords();

  private @Nullable Word[] table = KEYWORDS.clone();
  private int room = KEYWORDS.length / 4;

  /** The word between two offsets; the hash is that of {@link String#hashCode}. */
  Word intern(char[] chars, int start, int end, int hash) {
    int mask = table.length - 1;
    int slot = spread(hash) & mask;
    for (int probes = 0; probes < MAX_PROBES; probes++, slot = (slot + 1) & mask) {
      Word word = table[slot];
      if (word == null) {
        word = new Word(new String(chars, start, end - start), Token.IDENTIFIER);
        table[slot] = word;
        if (--room == 0) {
          grow();
        }
        return word;
      }
      if (word.hash == hash && spells(word.chars, chars, start, end)) {
        return word;
      }
    }
    return new Word(new String(chars, start, end - start), Token.IDENTIFIER);
  }

  private static boolean spells(char[] word, char[] chars, int start, int end) {
    if (word.length != end - start) {
      return false;
    }
    for (int i = 0; i < word.length; i++) {
      if (word[i] != chars[start + i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    @Nullable Word[] larger = new Word[table.length * 4];
    // Keywords go first, so that they are always found within the limit on probes.
    for (Word word : KEYWORDS) {
      if (word != null) {
        place(larger, word);
      }
    }
    for (Word word : table) {
      if (word != null && word.token == Token.IDENTIFIER) {
        place(larger, word);
      }
    }
    room = (larger.length - table.length) / 2;
    table = larger;
  }

  private static void place(@Nullable Word[] table, Word word) {
    int mask = table.length - 1;
    int slot = spread(word.hash) & mask;
    while (table[slot] != null) {
      slot = (slot + 1) & mask;
    }
    table[slot] = word;
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }

  private static @Nullable Word[] keywords() {
    @Nullable Word[] table = new Word[512];
    for (Token token : Token.values()) {
      if (token.isWord() && !token.text.isEmpty()) {
        place(table, new Word(token.text, token));
      }
    }
    return table;
  }
}
