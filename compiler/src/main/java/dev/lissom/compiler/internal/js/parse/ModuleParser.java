package dev.lissom.compiler.internal.js.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The top level of a module, with its imports and exports. */
final class ModuleParser extends GrammarPart {
  /** The sides of {@code a as b} in braces; a lone name gives two nodes. */
  private record Specifier(
      int start, Expression first, Expression second, Token lastToken, boolean typeOnly) {}

  private final Set<String> exported = new HashSet<>();

  /** The imported names that are only types. */
  private final Set<String> importedTypes = new HashSet<>();

  private boolean wholeFile;

  /** Inside a namespace, whose exports are its own. */
  boolean nested;

  ModuleParser(Grammar grammar) {
    super(grammar);
  }

  Program program(int start, int end, boolean wholeFile) {
    this.wholeFile = wholeFile;
    nested = false;
    exported.clear();
    importedTypes.clear();
    List<Statement> body = items(Token.END);
    // A broken statement may be the one that declares a name.
    if (wholeFile && !grammar.errors.hasDoubts()) {
      for (int i = 0; i < body.size(); i++) {
        if (body.get(i) instanceof ExportList list && list.source == null) {
          body.set(i, resolve(list));
        }
      }
    }
    return new Program(start, end, body);
  }

  boolean isWholeFile() {
    return wholeFile;
  }

  /** The statements of a namespace that remain once types are erased. */
  List<Statement> namespaceBody() {
    boolean outer = nested;
    nested = true;
    List<Statement> body = items(Token.CLOSE_BRACE);
    nested = outer;
    return body;
  }

  private List<Statement> items(Token closer) {
    List<Statement> body = new ArrayList<>();
    Recovery recovery = grammar.recovery;
    while (lexer.token != closer) {
      if (recovery == null) {
        int start = lexer.start;
        grammar.add(body, item(), start);
      } else if (!nested || beforeCloseBrace()) {
        recovery.item(body, this::item);
        if (!nested) {
          recovery.reportUnerasable();
        }
      }
    }
    return body;
  }

  private @Nullable Statement item() {
    if (lexer.token == Token.AT) {
      grammar.classes.decoratorsOfClass();
    }
    if (lexer.token == Token.IMPORT && startsImport()) {
      return importDeclaration();
    }
    return lexer.token == Token.EXPORT ? export() : grammar.statements.item();
  }

  /** Checks that each exported name exists, and drops those that are types. */
  private Statement resolve(ExportList list) {
    List<ExportSpecifier> values = new ArrayList<>();
    for (ExportSpecifier specifier : list.specifiers) {
      String name = ((Identifier) specifier.local).name;
      if (!names.isDeclared(name)) {
        if (!names.isType(name)) {
          grammar.errors.add(Mistake.UNDEFINED_EXPORT.at(specifier.local.start, name));
        }
      } else if (!importedTypes.contains(name)) {
        values.add(specifier);
      }
    }
    return new ExportList(list.start, list.end, values, null, list.attributes);
  }

  /** Whether the token, {@code import}, starts a declaration and not an expression. */
  boolean startsImport() {
    Token next = lexer.peek();
    return next != Token.OPEN_PAREN && next != Token.DOT;
  }

  private @Nullable Statement importDeclaration() {
    int start = lexer.start;
    lexer.next();
    List<ImportSpecifier> specifiers = new ArrayList<>();
    boolean erased = false;
    if (lexer.token != Token.STRING) {
      boolean typeOnly = typescript && typeOnlyImport();
      if (typescript && lexer.token.isIdentifier() && lexer.peek() == Token.ASSIGN) {
        grammar.typeDeclarations().importAlias(start, typeOnly);
        return null;
      }
      boolean hadTypes = importClause(start, specifiers, typeOnly);
      erased = typeOnly || (hadTypes && specifiers.isEmpty());
      lexer.expect(Token.FROM);
    }
    StringLiteral source = string();
    List<Property> attributes = attributes();
    int end = semicolon();
    return erased ? null : new Import(start, end, specifiers, source, attributes);
  }

  /** Consumes {@code type}, unless it is the name of a default import. */
  private boolean typeOnlyImport() {
    if (lexer.token != Token.TYPE) {
      return false;
    }
    int mark = lexer.lastEnd;
    lexer.next();
    Token next = lexer.token;
    if (next == Token.COMMA || next == Token.ASSIGN || next == Token.FROM) {
      lexer.rewind(mark);
      return false;
    }
    return true;
  }

  /** Returns whether a specifier was left out for being a type. */
  private boolean importClause(int start, List<ImportSpecifier> specifiers, boolean typeOnly) {
    if (lexer.token.isWord()) {
      Identifier local = declareImport(identifier(), typeOnly);
      specifiers.add(new ImportSpecifier(local.start, local.end, null, local, false));
      if (!lexer.eat(Token.COMMA)) {
        return false;
      }
      if (typeOnly) {
        throw Mistake.BAD_MODIFIER.at(start, "type");
      }
    }
    int star = lexer.start;
    if (lexer.eat(Token.STAR)) {
      lexer.expect(Token.AS);
      Identifier local = declareImport(identifier(), typeOnly);
      specifiers.add(new ImportSpecifier(star, local.end, null, local, true));
      return false;
    }
    boolean hadTypes = false;
    lexer.expect(Token.OPEN_BRACE);
    while (!lexer.eat(Token.CLOSE_BRACE) && !lacksCloseBrace()) {
      Specifier specifier = specifier(typeOnly);
      if (!(specifier.second instanceof Identifier local)) {
        throw Mistake.BAD_MODULE_NAME.at(specifier.second.start);
      }
      requireIdentifier(specifier.lastToken, local.start, local.name);
      declareImport(local, typeOnly || specifier.typeOnly);
      if (specifier.typeOnly) {
        hadTypes = true;
      } else {
        specifiers.add(
            new ImportSpecifier(specifier.start, local.end, specifier.first, local, false));
      }
      endSpecifier(specifier);
    }
    return hadTypes;
  }

  /** While mending: whether the module is named before the list has ended. */
  private boolean lacksCloseBrace() {
    return lexer.mends() && lexer.token == Token.FROM && lexer.peek() == Token.STRING;
  }

  private void endSpecifier(Specifier specifier) {
    separator(Token.CLOSE_BRACE);
    if (specifier.typeOnly) {
      grammar.noteType(TypeSpan.Form.DECLARATION, specifier.start, specifier.start);
    }
  }

  private Identifier declareImport(Identifier local, boolean typeOnly) {
    names.declare(PatternParser.requireWritable(local), DeclaredNames.Form.LEXICAL);
    if (typeOnly && wholeFile) {
      importedTypes.add(local.name);
    }
    return local;
  }

  private Specifier specifier(boolean inTypeOnlyList) {
    int start = lexer.start;
    boolean typeOnly = typescript && lexer.token == Token.TYPE && typeModifier();
    if (typeOnly && inTypeOnlyList) {
      throw Mistake.BAD_MODIFIER.at(start, "type");
    }
    Token lastToken = lexer.token;
    Expression first = moduleName();
    Expression second;
    if (lexer.eat(Token.AS)) {
      lastToken = lexer.token;
      second = moduleName();
    } else if (first instanceof Identifier name) {
      second = new Identifier(name.start, name.end, name.name);
    } else {
      second = new StringLiteral(first.start, first.end, ((StringLiteral) first).value);
    }
    return new Specifier(start, first, second, lastToken, typeOnly);
  }

  /** Consumes {@code type} if an odd number of words follows: {@code a}, or {@code a as b}. */
  private boolean typeModifier() {
    int mark = lexer.lastEnd;
    int words = 0;
    for (lexer.next();
        words < 3 && (lexer.token.isWord() || lexer.token == Token.STRING);
        words++) {
      lexer.next();
    }
    lexer.rewind(mark);
    return words % 2 == 1 && lexer.eat(Token.TYPE);
  }

  private Expression moduleName() {
    if (lexer.token != Token.STRING) {
      return word();
    }
    String name = lexer.text;
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw Mistake.BAD_MODULE_NAME.at(lexer.start);
      }
    }
    return string();
  }

  private static String spelling(Expression name) {
    return name instanceof Identifier word ? word.name : ((StringLiteral) name).value;
  }

  private List<Property> attributes() {
    if (lexer.token != Token.WITH
        && !(typescript && lexer.token == Token.ASSERT && !lexer.afterLineBreak)) {
      return List.of();
    }
    lexer.next();
    lexer.expect(Token.OPEN_BRACE);
    List<Property> attributes = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    while (!lexer.eat(Token.CLOSE_BRACE)) {
      Expression key = lexer.token == Token.STRING ? string() : word();
      lexer.expect(Token.COLON);
      Expression value = string();
      if (!keys.add(spelling(key))) {
        throw Mistake.REDECLARED.at(key.start, spelling(key));
      }
      attributes.add(
          new Property(key.start, value.end, key, value, MemberForm.VALUE, false, false));
      separator(Token.CLOSE_BRACE);
    }
    return attributes;
  }

  private @Nullable Statement export() {
    int start = lexer.start;
    lexer.next();
    boolean typeOnly = false;
    if (typescript) {
      if (grammar.typeDeclarations().commonJsExport(start)) {
        return null;
      }
      Token next = lexer.token == Token.TYPE ? lexer.peek() : Token.END;
      typeOnly = (next == Token.OPEN_BRACE || next == Token.STAR) && lexer.eat(Token.TYPE);
    }
    return switch (lexer.token) {
      case STAR -> exportAll(start, typeOnly);
      case OPEN_BRACE -> exportList(start, typeOnly);
      case DEFAULT -> exportDefault(start);
      default -> exportDeclaration(start);
    };
  }

  private void noteExport(String name, int offset) {
    // In a TypeScript component a repeated export is left for the analysis to judge.
    if (!nested && (wholeFile || !typescript) && !lexer.mending && !exported.add(name)) {
      throw Mistake.DUPLICATE_EXPORT.at(offset, name);
    }
  }

  private @Nullable Statement exportAll(int start, boolean typeOnly) {
    lexer.next();
    Expression name = lexer.eat(Token.AS) ? moduleName() : null;
    if (name != null && !typeOnly) {
      noteExport(spelling(name), name.start);
    }
    lexer.expect(Token.FROM);
    StringLiteral source = string();
    List<Property> attributes = attributes();
    int end = semicolon();
    return typeOnly ? null : new ExportAll(start, end, name, source, attributes);
  }

  private @Nullable Statement exportList(int start, boolean typeOnly) {
    lexer.next();
    List<ExportSpecifier> specifiers = new ArrayList<>();
    Fault unlessReexported = null;
    while (!lexer.eat(Token.CLOSE_BRACE)) {
      if (unlessReexported == null && !lexer.token.isIdentifier()) {
        unlessReexported =
            (lexer.token == Token.STRING ? Mistake.BAD_MODULE_NAME : Mistake.RESERVED_WORD)
                .at(lexer.start, lexer.text);
      }
      Specifier specifier = specifier(typeOnly);
      if (!typeOnly && !specifier.typeOnly) {
        noteExport(spelling(specifier.second), specifier.second.start);
        specifiers.add(
            new ExportSpecifier(specifier.start, lexer.lastEnd, specifier.first, specifier.second));
      }
      endSpecifier(specifier);
    }
    StringLiteral source = lexer.eat(Token.FROM) ? string() : null;
    if (source == null && unlessReexported != null) {
      throw unlessReexported;
    }
    List<Property> attributes = source == null ? List.of() : attributes();
    int end = semicolon();
    return typescript && specifiers.isEmpty()
        ? null
        : new ExportList(start, end, specifiers, source, attributes);
  }

  private @Nullable Statement exportDefault(int start) {
    int keyword = lexer.start;
    lexer.next();
    Node value;
    if (lexer.token == Token.FUNCTION || grammar.statements.startsAsyncFunction()) {
      value = grammar.functions.declaration(false);
    } else if (lexer.token == Token.CLASS
        || lexer.token == Token.AT
        || (typescript && lexer.token == Token.ABSTRACT && lexer.peekOnLine() == Token.CLASS)) {
      value = grammar.classes.declaration(false);
    } else if (typescript && lexer.token == Token.INTERFACE) {
      value = grammar.typeDeclarations().declaration();
    } else {
      value = grammar.expressions.assignment();
      semicolon();
    }
    if (value != null) {
      noteExport("default", keyword);
      return new ExportDefault(start, lexer.lastEnd, value);
    }
    // A component may not have a default export even of a type, so one is left for it to refuse.
    return wholeFile
        ? null
        : new ExportDefault(start, lexer.lastEnd, new NullLiteral(keyword, lexer.lastEnd));
  }

  private @Nullable Statement exportDeclaration(int start) {
    boolean declares =
        switch (lexer.token) {
          case VAR, CONST, FUNCTION, CLASS, AT -> true;
          case LET -> grammar.statements.startsLet();
          case ASYNC -> grammar.statements.startsAsyncFunction();
          default -> typescript && grammar.typeDeclarations().startsHere();
        };
    if (!declares) {
      throw lexer.expected("a declaration, `default`, `{` or `*`");
    }
    Statement declaration = grammar.statements.item();
    if (declaration instanceof VariableDeclaration variables) {
      for (Declarator declarator : variables.declarators) {
        for (Identifier name : Patterns.names(declarator.target)) {
          noteExport(name.name, name.start);
        }
      }
    } else if (declaration != null) {
      Identifier name =
          requireNonNull(
              declaration instanceof FunctionDeclaration function
                  ? function.function.id
                  : ((ClassDeclaration) declaration).definition.id);
      noteExport(name.name, name.start);
    }
    return declaration == null ? null : new ExportDeclaration(start, lexer.lastEnd, declaration);
  }
}
