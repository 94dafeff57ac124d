package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.files.TextEdits;
import dev.lissom.build.internal.script.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one module of the runtime so that esbuild sees what is dead. It means the same whenever
 * the constants are true to the bundle, and no line moves.
 */
final class RuntimeRewriter {
  /** Null unless a custom renderer is at work. */
  private static final String RENDERER = "current_renderer";

  private final List<Token> tokens;
  private final TextEdits edits;

  private RuntimeRewriter(String code) {
    tokens = Token.scan(code);
    edits = new TextEdits(code);
  }

  static String rewrite(String code) {
    RuntimeRewriter rewriter = new RuntimeRewriter(code);
    rewriter.guardReads();
    String result = rewriter.edits.apply();
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      String alarm = " " + feature.constant() + " || " + feature.marker() + "();";
      result = result.replace(feature.enabler, feature.enabler + alarm);
    }
    return result;
  }

  /** The imports stay, so a read that is missed here is still right. */
  private void guardReads() {
    for (int i = 1; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      if (token.is("{") && (is(i - 1, "import") || is(i - 1, "export"))) {
        i = closing(i + 1);
        continue;
      }
      String read = token.kind() == Token.Kind.WORD ? guarded(token.text()) : null;
      boolean isWritten = is(i + 1, "=") && !is(i + 2, "=");
      if (read != null && !isWritten && !is(i - 1, ".")) {
        edits.replace(token.start(), token.end(), read);
        if (is(i - 3, "if") && is(i - 1, "!") && is(i + 1, ")") && startsStatement(i - 3)) {
          addElse(i + 2);
        }
      }
    }
  }

  private static @Nullable String guarded(String name) {
    if (name.equals("DEV")) {
      return PreparedRuntime.DEV;
    }
    if (name.equals(RENDERER)) {
      return "(" + RuntimeFeature.RENDERERS.constant() + " ? " + name + " : null)";
    }
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      if (feature.flag.equals(name)) {
        return "(" + feature.constant() + " && " + name + ")";
      }
    }
    return null;
  }

  /** esbuild drops a dead {@code else}, but keeps what follows {@code if (!flag) return}. */
  private void addElse(int branch) {
    int last = is(branch, "{") ? closing(branch + 1) : branch;
    boolean returns = is(branch, "return");
    for (int i = branch + 1; i < last; i = after(i)) {
      returns |= is(i, "return") && startsStatement(i);
    }
    while (!is(last, "}") && !is(last, ";")) {
      last = after(last);
    }
    int end = closing(last + 1);
    if (returns && !is(last + 1, "else") && canEnclose(last + 1, end)) {
      edits.insert(tokens.get(last).end(), " else {");
      edits.insert(tokens.get(end).start(), "}");
    }
  }

  /** Whether the rest of a block declares nothing that the part before it may use. */
  private boolean canEnclose(int first, int end) {
    Set<String> earlier = new HashSet<>();
    int depth = 0;
    for (int i = first - 1; depth >= 0 && i >= 0; i--) {
      depth -= nesting(i);
      earlier.add(tokens.get(i).text());
    }
    for (int i = first; i < end; i = after(i)) {
      boolean declares = is(i, "function") || is(i, "class") || is(i, "let") || is(i, "const");
      Token name = tokens.get(i + 1);
      if (is(i, "case") || is(i, "default") || (declares && earlier.contains(name.text()))) {
        return false;
      }
    }
    return true;
  }

  private boolean startsStatement(int i) {
    return is(i - 1, "{") || is(i - 1, "}") || is(i - 1, ";");
  }

  /** The bracket that closes whatever this token lies in. */
  private int closing(int first) {
    int i = first;
    while (i < tokens.size() - 1 && nesting(i) >= 0) {
      i = after(i);
    }
    return i;
  }

  /** The token after this one, or after the brackets that it opens. */
  private int after(int i) {
    return (nesting(i) > 0 ? closing(i + 1) : i) + 1;
  }

  private int nesting(int i) {
    if (is(i, "(") || is(i, "[") || is(i, "{")) {
      return 1;
    }
    return is(i, ")") || is(i, "]") || is(i, "}") ? -1 : 0;
  }

  private boolean is(int i, String written) {
    return i >= 0 && tokens.get(i).is(written);
  }
}
