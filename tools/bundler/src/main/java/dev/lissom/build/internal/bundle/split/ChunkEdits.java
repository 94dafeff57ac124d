package dev.lissom.build.internal.bundle.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes a script that esbuild has written, in ways that move no place in its map. */
public final class ChunkEdits {
  private static final String KEYWORD = "import";

  /** As long as the keyword that it replaces. Svelte keeps {@code $$} from users. */
  private static final String LOADER = "$$lazy";

  private static final Pattern IMPORT =
      Pattern.compile("import\\s*(?:\\{[^}]*}\\s*from\\s*)?\"(\\./[^\"]+)\";\\n?");

  private final Esbuild esbuild;
  private @Nullable String load;

  public ChunkEdits(Esbuild esbuild) {
    this.esbuild = esbuild;
  }

  /** Puts the imports of chunks, which stand together at the start, into this order. */
  public static String sortImports(String code, List<String> chunks) {
    Map<String, String> statements = new HashMap<>();
    Matcher statement = IMPORT.matcher(code);
    int start = statement.find() ? statement.start() : 0;
    int end = start;
    while (statements.size() < chunks.size() && statement.region(end, code.length()).lookingAt()) {
      statements.put(statement.group(1), statement.group());
      end = statement.end();
    }
    StringBuilder sorted = new StringBuilder(code.length()).append(code, 0, start);
    for (String chunk : chunks) {
      sorted.append(requireNonNull(statements.get(sibling(chunk)), chunk));
    }
    return sorted.append(code, end, code.length()).toString();
  }

  /** Has {@code import()} of these chunks first fetch the outputs that each needs. */
  public String loadThrough(String code, Map<String, List<String>> needs) throws IOException {
    String edited = code;
    Map<String, List<String>> table = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> chunk : needs.entrySet()) {
      String argument = "(\"" + sibling(chunk.getKey()) + "\"";
      edited = edited.replace(KEYWORD + argument, LOADER + argument);
      table.put(
          sibling(chunk.getKey()), chunk.getValue().stream().map(ChunkEdits::sibling).toList());
    }
    String loader =
        "function %s(c){return(%s)(c,%s[c])}\n".formatted(LOADER, load(), JsonText.of(table));
    int comment = edited.lastIndexOf("//# sourceMappingURL=");
    int end =
        comment >= 0 && edited.indexOf('\n', comment) == edited.length() - 1
            ? comment
            : edited.length();
    return edited.substring(0, end) + loader + edited.substring(end);
  }

  /** The function of {@code lazy.js}, as an expression. */
  private String load() throws IOException {
    if (load == null) {
      try (InputStream in = requireNonNull(ChunkEdits.class.getResourceAsStream("lazy.js"))) {
        String source = new String(in.readAllBytes(), UTF_8);
        String code = esbuild.transform(source, List.of("--minify", "--format=esm")).code();
        load = code.substring(0, code.lastIndexOf("export"));
      }
    }
    return load;
  }

  private static String sibling(String output) {
    return "./" + output.substring(output.lastIndexOf('/') + 1);
  }
}
