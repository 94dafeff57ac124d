package dev.lissom.build.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A word, a literal or a sign of JavaScript.
 *
 * @param text the value of a string, and otherwise what is written
 */
public record Token(Kind kind, String text, int start, int end) {
  /** A template with no substitutions is a string. */
  public enum Kind {
    WORD,
    STRING,
    TEMPLATE,
    REGEX,
    SIGN,
    END
  }

  private static final Set<String> BEFORE_OPERAND =
      Set.of("return", "typeof", "case", "in", "of", "else", "void", "await", "yield", "default");

  /** Whether this is that word or sign. */
  public boolean is(String written) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(written);
  }

  /**
   * Splits any text, and never fails. Each sign is one character. The tokens of a template's
   * substitutions follow the template's own.
   */
  public static List<Token> scan(String code) {
    List<Token> tokens = new ArrayList<>();
    scan(code, 0, tokens, 0);
    tokens.add(new Token(Kind.END, "", code.length(), code.length()));
    return tokens;
  }

  /** Inside a template, it stops at the brace that closes the substitution. */
  private static int scan(String code, int from, List<Token> tokens, int templates) {
    int at = from;
    int braces = 0;
    while (at < code.length()) {
      char c = code.charAt(at);
      int end = at + 1;
      if (code.startsWith("//", at) || code.startsWith("/*", at)) {
        String close = code.charAt(end) == '/' ? "\n" : "*/";
        int found = code.indexOf(close, at + 2);
        end = found < 0 ? code.length() : found + close.length();
      } else if (c == '`' && templates < 50) {
        end = template(code, at, tokens, templates);
      } else if (c == '"' || c == '\'') {
        end = closing(code, at);
        tokens.add(new Token(Kind.STRING, unescape(code, at + 1, end - 1), at, end));
      } else if (c == '/' && expectsOperand(tokens)) {
        end = closing(code, at);
        tokens.add(new Token(Kind.REGEX, code.substring(at, end), at, end));
      } else if (Character.isJavaIdentifierPart(c)) {
        while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
          end++;
        }
        tokens.add(new Token(Kind.WORD, code.substring(at, end), at, end));
      } else if (c > ' ') {
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (braces < 0 && templates > 0) {
          return at;
        }
        tokens.add(new Token(Kind.SIGN, String.valueOf(c), at, end));
      }
      at = end;
    }
    return at;
  }

  private static int template(String code, int start, List<Token> tokens, int templates) {
    List<Token> inner = new ArrayList<>();
    int at = start + 1;
    while (at < code.length() && code.charAt(at) != '`') {
      if (code.startsWith("${", at)) {
        inner.add(new Token(Kind.SIGN, "(", at, at + 2));
        at = scan(code, at + 2, inner, templates + 1);
        inner.add(new Token(Kind.SIGN, ")", at, at + 1));
      } else if (code.charAt(at) == '\\') {
        at++;
      }
      at++;
    }
    int end = Math.min(at + 1, code.length());
    Kind kind = inner.isEmpty() ? Kind.STRING : Kind.TEMPLATE;
    tokens.add(new Token(kind, unescape(code, start + 1, end - 1), start, end));
    tokens.addAll(inner);
    return end;
  }

  /** The end of a string or a regular expression, or else of its line. */
  private static int closing(String code, int start) {
    char quote = code.charAt(start);
    boolean inClass = false;
    for (int at = start + 1; at < code.length(); at++) {
      char c = code.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '\n' || (c == quote && !inClass)) {
        return at + 1;
      } else if (quote == '/' && (c == '[' || c == ']')) {
        inClass = c == '[';
      }
    }
    return code.length();
  }

  private static String unescape(String code, int start, int end) {
    StringBuilder text = new StringBuilder();
    for (int at = start; at < end; at++) {
      char c = code.charAt(at);
      if (c == '\\' && at + 1 < end) {
        c = code.charAt(++at);
        int control = "nrt".indexOf(c);
        c = control < 0 ? c : "\n\r\t".charAt(control);
      }
      text.append(c);
    }
    return text.toString();
  }

  private static boolean expectsOperand(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return true;
    }
    Token last = tokens.get(tokens.size() - 1);
    return last.kind == Kind.WORD
        ? BEFORE_OPERAND.contains(last.text)
        : last.kind == Kind.SIGN && !")]}".contains(last.text);
  }
}
