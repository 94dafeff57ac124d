package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import dev.lissom.compiler.internal.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds one token at a time. It never guesses from context: the parser asks for a regular
 * expression or the text of a template where the grammar has one.
 */
final class Lexer {
  private final char[] chars;
  private final boolean typescript;
  private final Words words = new Words();
  private final Literals literals;
  private final List<JsComment> comments;
  private final boolean recovers;
  int limit;

  /** How many comments the list held before the present entry; those are never taken back. */
  private int earlierComments;

  Token token = Token.END;
  int start;
  int end;

  /** The end of the token before. */
  int lastEnd;

  boolean afterLineBreak;

  /** The name of a word, the value of a string, or the digits of a big integer. */
  String text = "";

  double number;

  /** What the token means between two operands, if it can stand there or is a compound form. */
  @Nullable Operator operator;

  /** Whether {@code ..} is a token's end, so that {@code 1..5} does not start with {@code 1.}. */
  boolean ranges;

  /** Whether broken code is being read again, after its error was reported. */
  boolean mending;

  /** How many guesses are open. A guess must be able to fail, so none is mended. */
  int guesses;

  /** Where a comma was last taken as read. */
  int stuckAt = NOWHERE;

  /** Why the token is {@link Token#INVALID}. */
  private @Nullable Fault invalid;

  Lexer(Source source, boolean typescript, List<JsComment> comments, boolean recovers) {
    this.recovers = recovers;
    this.chars = source.chars;
    this.typescript = typescript;
    this.comments = comments;
    this.literals = new Literals(chars);
  }

  /** Reads the first token of a stretch of code. The character at the limit must be a NUL. */
  void begin(int offset, int limit) {
    this.limit = limit;
    literals.limit = limit;
    earlierComments = comments.size();
    end = offset;
    if (offset == 0 && chars[0] == '#' && chars[1] == '!') {
      end = lineEnd(2);
    }
    next();
  }

  /** Goes back to the token that followed an offset, an earlier value of {@link #lastEnd}. */
  void rewind(int offset) {
    for (int i = comments.size() - 1; i >= earlierComments; i--) {
      if (comments.get(i).start < offset) {
        break;
      }
      comments.remove(i);
    }
    end = offset;
    next();
  }

  void forgetCommentsFrom(int offset) {
    comments.subList(commentsBefore(offset), comments.size()).clear();
    earlierComments = Math.min(earlierComments, comments.size());
  }

  /** Starts mending, with the code ending at an offset. Answers what {@link #endMending} takes. */
  char mendUpTo(int offset) {
    char covered = chars[offset];
    chars[offset] = 0;
    limit = offset;
    literals.limit = offset;
    mending = true;
    return covered;
  }

  void endMending(char covered, int outerLimit) {
    chars[limit] = covered;
    limit = outerLimit;
    literals.limit = outerLimit;
    mending = false;
  }

  boolean mends() {
    return mending && guesses == 0;
  }

  /** Throws unless mending, and then takes what is missing to stand just before the token. */
  Identifier missing(String what) {
    if (!mends()) {
      throw expected(what);
    }
    lastEnd = start;
    return Missing.at(start);
  }

  /** Throws unless mending, and then puts a closing bracket before the token. */
  void missingCloser(Token closer, String what) {
    missing(what);
    token = closer;
    operator = null;
    end = start;
  }

  /** Throws unless mending: the code breaks a rule, but has a tree. */
  void reject(Fault fault) {
    if (!mends()) {
      throw fault;
    }
  }

  boolean eat(Token expected) {
    if (token != expected) {
      return false;
    }
    next();
    return true;
  }

  void expect(Token expected) {
    if (token != expected) {
      missing("`" + expected.text + "`");
      return;
    }
    next();
  }

  Fault expected(String what) {
    if (token == Token.INVALID) {
      return requireNonNull(invalid);
    }
    if (token == Token.COLON && !typescript) {
      return Mistake.TYPE_IN_JAVASCRIPT.at(start, what);
    }
    String found = "`" + new String(chars, start, Math.min(end - start, 40)) + "`";
    return Mistake.EXPECTED.at(start, what, token == Token.END ? "the end of the code" : found);
  }

  /** The token after this one. */
  Token peek() {
    return peek(false);
  }

  /** The token after this one, or {@link Token#END} if it is on a later line. */
  Token peekOnLine() {
    return peek(true);
  }

  private Token peek(boolean sameLine) {
    int mark = lastEnd;
    next();
    Token next = sameLine && afterLineBreak ? Token.END : token;
    rewind(mark);
    return next;
  }

  /** The first character of the token, for those that start like another. */
  char first() {
    return chars[start];
  }

  /** Consumes one character of the token: a type may end in the middle of {@code >>=}. */
  void eatFirst() {
    end = start + 1;
    next();
  }

  /** Lets the token, a number, keep a last dot that {@link #ranges} took from it. */
  void rereadNumber() {
    number = literals.number(start, false);
    end = literals.position;
  }

  /** Where the next token after an offset starts, in code that has been read already. */
  int tokenAfter(int offset) {
    boolean before = afterLineBreak;
    int next = skipTrivia(offset);
    afterLineBreak = before;
    return next;
  }

  char charAt(int offset) {
    return chars[offset];
  }

  /** Reads the token, a slash, as the start of a regular expression. */
  RegexLiteral regex(Nesting nesting) {
    RegexLiteral regex = literals.regex(start, nesting);
    end = regex.end;
    next();
    return regex;
  }

  /**
   * Adds the text after the token, a backtick or a closing brace, and moves to the token after it.
   *
   * @return whether a substitution follows
   */
  boolean templateText(List<Quasi> quasis, boolean tagged) {
    quasis.add(literals.templateText(start + 1, tagged));
    boolean more = chars[literals.position] == '$';
    end = literals.position + (more ? 2 : 1);
    next();
    return more;
  }

  void next() {
    try {
      scan();
    } catch (Fault fault) {
      invalid(fault);
    }
  }

  /** The fault waits for the parser, so that it falls on its own statement and not the last. */
  private void invalid(Fault fault) {
    if (!recovers) {
      throw fault;
    }
    invalid = fault;
    token = Token.INVALID;
    if (end == lastEnd) {
      // No token has begun, so the fault is a comment that is never closed.
      start = fault.finding.start();
      end = limit;
    } else {
      end = chars[start] == '"' || chars[start] == '\'' ? lineEnd(start) : start + 1;
    }
  }

  private void scan() {
    lastEnd = end;
    afterLineBreak = false;
    operator = null;
    int at = skipTrivia(end);
    start = at;
    end = at + 1;
    char c = chars[at];
    token =
        switch (c) {
          case '(' -> Token.OPEN_PAREN;
          case ')' -> Token.CLOSE_PAREN;
          case '[' -> Token.OPEN_BRACKET;
          case ']' -> Token.CLOSE_BRACKET;
          case '{' -> Token.OPEN_BRACE;
          case '}' -> Token.CLOSE_BRACE;
          case ',' -> Token.COMMA;
          case ';' -> Token.SEMICOLON;
          case ':' -> Token.COLON;
          case '~' -> Token.TILDE;
          case '`' -> Token.BACKTICK;
          case '.' -> dot();
          case '\'', '"' -> string();
          case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
          case '=', '!', '?', '+', '-', '*', '/', '%', '^', '&', '|', '<', '>' -> symbol(c);
          case '#' -> {
            word(at + 1);
            operator = null;
            yield Token.PRIVATE_NAME;
          }
          case '@' -> typescript ? Token.AT : word(at);
          default -> at >= limit ? endOfCode() : word(at);
        };
  }

  private Token endOfCode() {
    end = start;
    return Token.END;
  }

  private int skipTrivia(int from) {
    int i = from;
    while (true) {
      char c = chars[i];
      if (c == ' ' || c == '\t') {
        i++;
      } else if (c == '/') {
        if (chars[i + 1] != '/' && chars[i + 1] != '*') {
          return i;
        }
        i = comment(i);
      } else if (c > ' ' && c < 128) {
        return i;
      } else if (JsChars.isLineBreak(c)) {
        afterLineBreak = true;
        i++;
      } else if (JsChars.isSpace(c)) {
        i++;
      } else {
        return i;
      }
    }
  }

  private int comment(int from) {
    boolean block = chars[from + 1] == '*';
    int to = block ? blockEnd(from) : lineEnd(from + 2);
    int index = commentsBefore(from);
    if (index == comments.size() || comments.get(index).start != from) {
      comments.add(index, new JsComment(from, to, block));
    }
    return to;
  }

  /** A search, since a stretch of code may be read twice. */
  private int commentsBefore(int offset) {
    int low = 0;
    int high = comments.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (comments.get(middle).start < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int lineEnd(int from) {
    int i = from;
    while (i < limit && !JsChars.isLineBreak(chars[i])) {
      i++;
    }
    return i;
  }

  private int blockEnd(int from) {
    for (int i = from + 2; i < limit; i++) {
      char c = chars[i];
      if (c == '*' && chars[i + 1] == '/') {
        return i + 2;
      }
      afterLineBreak |= JsChars.isLineBreak(c);
    }
    throw Mistake.UNCLOSED.at(from, "comment", "`*/`");
  }

  private Token word(int from) {
    int i = from;
    int hash = 0;
    char c = chars[i];
    for (; JsChars.isAsciiNamePart(c); c = chars[++i]) {
      hash = 31 * hash + c;
    }
    if (c >= 128 || c == '\\' || i == from || JsChars.isDigit(chars[from])) {
      return unusualWord(from);
    }
    end = i;
    return take(words.intern(chars, from, i, hash));
  }

  private Token unusualWord(int from) {
    String name = literals.name(from);
    end = literals.position;
    Words.Word word = words.intern(name.toCharArray(), 0, name.length(), name.hashCode());
    if (end - from == name.length() || word.token == Token.ARGUMENTS) {
      return take(word);
    }
    // With an escape, a keyword neither acts as one nor becomes free as a name.
    text = word.text;
    return word.token.isIdentifier() ? Token.IDENTIFIER : Token.RESERVED;
  }

  private Token take(Words.Word word) {
    text = word.text;
    if (word.token == Token.IN) {
      operator = Operator.IN;
    } else if (word.token == Token.INSTANCEOF) {
      operator = Operator.INSTANCEOF;
    }
    return word.token;
  }

  private Token string() {
    text = literals.string(start);
    end = literals.position;
    return Token.STRING;
  }

  private Token number() {
    number = literals.number(start, ranges);
    end = literals.position;
    if (chars[end - 1] != 'n') {
      return Token.NUMBER;
    }
    text = literals.withoutSeparators(start, end - 1);
    return Token.BIG_INT;
  }

  private Token dot() {
    if (JsChars.isDigit(chars[end])) {
      return number();
    }
    if (chars[end] == '.' && chars[end + 1] == '.') {
      end += 2;
      return Token.ELLIPSIS;
    }
    return ranges && more('.') ? Token.RANGE : Token.DOT;
  }

  private Token symbol(char c) {
    return switch (c) {
      case '=' -> {
        if (more('=')) {
          yield infix(Token.INFIX, more('=') ? Operator.STRICT_EQUAL : Operator.EQUAL);
        }
        yield more('>') ? Token.ARROW : Token.ASSIGN;
      }
      case '!' ->
          more('=')
              ? infix(Token.INFIX, more('=') ? Operator.STRICT_NOT_EQUAL : Operator.NOT_EQUAL)
              : Token.BANG;
      case '?' -> {
        if (chars[end] == '.' && !JsChars.isDigit(chars[end + 1])) {
          end++;
          yield Token.QUESTION_DOT;
        }
        yield more('?') ? compound(Token.INFIX, Operator.NULLISH) : Token.QUESTION;
      }
      case '+' -> more('+') ? Token.INCREMENT : compound(Token.PLUS, Operator.ADD);
      case '-' -> more('-') ? Token.DECREMENT : compound(Token.MINUS, Operator.SUBTRACT);
      case '*' ->
          more('*')
              ? compound(Token.INFIX, Operator.POWER)
              : compound(Token.STAR, Operator.MULTIPLY);
      case '/' -> compound(Token.INFIX, Operator.DIVIDE);
      case '%' -> compound(Token.INFIX, Operator.REMAINDER);
      case '^' -> compound(Token.INFIX, Operator.BIT_XOR);
      case '&' ->
          more('&')
              ? compound(Token.INFIX, Operator.AND)
              : compound(Token.AMPERSAND, Operator.BIT_AND);
      case '|' ->
          more('|') ? compound(Token.INFIX, Operator.OR) : compound(Token.PIPE, Operator.BIT_OR);
      case '<' -> less();
      default -> greater();
    };
  }

  private Token less() {
    if (more('<')) {
      return compound(Token.INFIX, Operator.SHIFT_LEFT);
    }
    return more('=')
        ? infix(Token.INFIX, Operator.LESS_OR_EQUAL)
        : infix(Token.LESS, Operator.LESS);
  }

  private Token greater() {
    if (more('>')) {
      return compound(
          Token.INFIX, more('>') ? Operator.SHIFT_RIGHT_UNSIGNED : Operator.SHIFT_RIGHT);
    }
    return more('=')
        ? infix(Token.INFIX, Operator.GREATER_OR_EQUAL)
        : infix(Token.GREATER, Operator.GREATER);
  }

  private boolean more(char c) {
    if (chars[end] != c) {
      return false;
    }
    end++;
    return true;
  }

  private Token compound(Token plain, Operator meaning) {
    return infix(more('=') ? Token.COMPOUND_ASSIGN : plain, meaning);
  }

  private Token infix(Token kind, Operator meaning) {
    operator = meaning;
    return kind;
  }
}
