package dev.lissom.compiler.internal.js.parse;

/** The kinds of token. Their order matters: see {@link #isWord} and {@link #isIdentifier}. */
enum Token {
  END,
  /** What could not be read, where the parse recovers. */
  INVALID,
  NUMBER,
  BIG_INT,
  STRING,
  PRIVATE_NAME,
  BACKTICK("`"),
  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  DOT("."),
  ELLIPSIS("..."),
  /** Only where {@link Lexer#ranges} is on. */
  RANGE(".."),
  QUESTION("?"),
  QUESTION_DOT("?."),
  ARROW("=>"),
  AT("@"),
  BANG("!"),
  TILDE("~"),
  INCREMENT("++"),
  DECREMENT("--"),
  ASSIGN("="),
  /** {@code +=} and its kin. */
  COMPOUND_ASSIGN,
  /** An infix operator that has no other use, and so no token of its own. */
  INFIX,
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  LESS("<"),
  GREATER(">"),
  PIPE("|"),
  AMPERSAND("&"),

  /** A reserved word with no role in the grammar, or one that is spelt with an escape. */
  RESERVED,
  AWAIT("await"),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FUNCTION("function"),
  IF("if"),
  IMPORT("import"),
  IN("in"),
  INSTANCEOF("instanceof"),
  NEW("new"),
  NULL("null"),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  VAR("var"),
  VOID("void"),
  WHILE("while"),
  WITH("with"),

  // Reserved in strict code, but free as the names of types.
  IMPLEMENTS("implements"),
  INTERFACE("interface"),
  LET("let"),
  PACKAGE("package"),
  PRIVATE("private"),
  PROTECTED("protected"),
  PUBLIC("public"),
  STATIC("static"),
  YIELD("yield"),

  IDENTIFIER,
  ABSTRACT("abstract"),
  ACCESSOR("accessor"),
  ARGUMENTS("arguments"),
  AS("as"),
  ASSERT("assert"),
  ASSERTS("asserts"),
  ASYNC("async"),
  DECLARE("declare"),
  FROM("from"),
  GET("get"),
  GLOBAL("global"),
  INFER("infer"),
  IS("is"),
  KEYOF("keyof"),
  META("meta"),
  MODULE("module"),
  NAMESPACE("namespace"),
  OF("of"),
  OUT("out"),
  OVERRIDE("override"),
  READONLY("readonly"),
  SATISFIES("satisfies"),
  SET("set"),
  TARGET("target"),
  TYPE("type"),
  UNIQUE("unique"),
  USING("using");

  /** The spelling, or nothing for a token that has many. */
  final String text;

  Token() {
    this("");
  }

  Token(String text) {
    this.text = text;
  }

  /** Whether it can name a property. */
  boolean isWord() {
    return compareTo(RESERVED) >= 0;
  }

  boolean isTypeName() {
    return compareTo(IMPLEMENTS) >= 0;
  }

  /** Whether it can name a variable. */
  boolean isIdentifier() {
    return compareTo(IDENTIFIER) >= 0;
  }

  boolean startsKey() {
    return isWord()
        || this == STRING
        || this == NUMBER
        || this == BIG_INT
        || this == PRIVATE_NAME
        || this == OPEN_BRACKET;
  }
}
