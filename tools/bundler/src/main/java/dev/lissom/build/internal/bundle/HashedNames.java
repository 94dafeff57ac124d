package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.ContentHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names outputs by their content alone. esbuild's hashes take in the paths of the inputs, and so
 * where the runtime lies on this machine. Ours are as long, so no place in a map moves.
 */
final class HashedNames {
  /** A mark comes before each of esbuild's eight-letter hashes, and is replaced with it. */
  static final String ENTRY_MARK = "~e";

  static final String CHUNK_MARK = "~c";

  private static final char MARK = '~';
  private static final int LENGTH = ContentHash.LENGTH;

  private final Map<String, String> textByHash = new HashMap<>();
  private final Map<String, Set<String>> referencesByHash = new HashMap<>();
  private final Map<String, String> replacements = new HashMap<>();

  HashedNames(Map<String, byte[]> files) {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      int mark = file.getKey().lastIndexOf(MARK);
      if (mark >= 0 && !file.getKey().endsWith(".map")) {
        String hash = file.getKey().substring(mark, mark + LENGTH);
        textByHash.put(hash, new String(file.getValue(), ISO_8859_1));
        replacements.put(hash, "");
      }
    }
    Map<String, byte[]> ownHashes = new HashMap<>();
    for (Map.Entry<String, String> file : textByHash.entrySet()) {
      Set<String> references = new LinkedHashSet<>();
      byte[] blanked = replace(file.getValue(), references).getBytes(ISO_8859_1);
      ownHashes.put(file.getKey(), new ContentHash().add(blanked).toString().getBytes(ISO_8859_1));
      referencesByHash.put(file.getKey(), references);
    }
    Set<String> taken = new HashSet<>();
    for (String path : files.keySet()) {
      int mark = path.lastIndexOf(MARK);
      if (mark >= 0 && !path.endsWith(".map")) {
        String old = path.substring(mark, mark + LENGTH);
        ContentHash hash = new ContentHash();
        for (String reached : reachedFrom(old)) {
          hash.add(requireNonNull(ownHashes.get(reached)));
        }
        // Two modules may have the same text, and still each have state of its own.
        while (!taken.add(hash.toString())) {
          hash.add(new byte[1]);
        }
        replacements.put(old, hash.toString());
      }
    }
  }

  /** A path or a file's text with the new hashes. */
  String apply(String text) {
    return replace(text, new HashSet<>());
  }

  /** A file's name must change with that of any file that it leads to, even round a cycle. */
  private List<String> reachedFrom(String start) {
    List<String> reached = new ArrayList<>(List.of(start));
    Set<String> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (String next : referencesByHash.getOrDefault(reached.get(i), Set.of())) {
        if (seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return reached;
  }

  private String replace(String text, Set<String> found) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (int at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, at + 1)) {
      String old = text.substring(at, Math.min(at + LENGTH, text.length()));
      String replacement = replacements.get(old);
      if (replacement != null) {
        found.add(old);
        out.append(text, copied, at).append(replacement);
        copied = at + LENGTH;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }
}
