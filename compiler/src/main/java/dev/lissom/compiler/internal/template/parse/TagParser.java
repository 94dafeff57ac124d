package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses what stands in braces among the nodes and is not part of a block. */
final class TagParser {
  private final Cursor cursor;
  private final JsReader js;

  /** Absent where the extensions are off. */
  private final @Nullable MarkupExtensions extensions;

  TagParser(Cursor cursor, JsReader js, @Nullable MarkupExtensions extensions) {
    this.extensions = extensions;
    this.cursor = cursor;
    this.js = js;
  }

  /** Starts after the brace and the white space that follows it. */
  TemplateNode tag(int start) {
    if (cursor.eat('@')) {
      return special(start);
    }
    VariableDeclaration declaration = declaration();
    if (declaration != null) {
      cursor.closeBrace();
      return new DeclarationTag(start, cursor.position, declaration);
    }
    Embedded value = js.expressionToBrace();
    return new ExpressionTag(start, cursor.position, value);
  }

  private TemplateNode special(int start) {
    if (cursor.eatKeyword("render")) {
      return render(start);
    }
    if (cursor.eatKeyword("html")) {
      Embedded value = js.expressionToBrace();
      return new HtmlTag(start, cursor.position, value);
    }
    if (cursor.eatKeyword("const")) {
      return constant(start);
    }
    if (cursor.eat("debug")) {
      return debug(start);
    }
    throw cursor
        .here(SyntaxCode.EXPECTED_TAG)
        .advising(BlockAdvice.forTag(cursor, extensions != null));
  }

  private TemplateNode render(int start) {
    Expression expression = js.expression();
    Expression inner = expression instanceof Chain chain ? chain.expression : expression;
    if (js.hasTypeSuffix(expression)) {
      cursor.reject(SyntaxCode.RENDER_TAG_INVALID_EXPRESSION.at(expression.start, js.end()));
    }
    if (!(inner instanceof Call call)) {
      cursor.reject(SyntaxCode.RENDER_TAG_INVALID_EXPRESSION.at(expression));
      cursor.expect('}');
      return new ExpressionTag(start, cursor.position, new Embedded(expression));
    }
    cursor.expect('}');
    return new RenderTag(start, cursor.position, call, expression instanceof Chain);
  }

  private ConstTag constant(int start) {
    Expression target = js.pattern();
    cursor.skipSpace();
    cursor.expect('=');
    int valueStart = cursor.position;
    Expression value = js.expression();
    // A sequence in parentheses is one value; a bare one is a list of declarations.
    if (value instanceof Sequence
        && !cursor.text.substring(valueStart, value.start).contains("(")) {
      cursor.reject(SyntaxCode.CONST_TAG_INVALID_EXPRESSION.at(value));
    }
    cursor.expect('}');
    return new ConstTag(start, cursor.position, target, new Embedded(value));
  }

  private DebugTag debug(int start) {
    List<DebugTag.Entry> entries = new ArrayList<>();
    boolean isExtended = false;
    cursor.skipSpace();
    if (!cursor.at('}')) {
      Expression list = js.expression();
      for (Expression value : list instanceof Sequence all ? all.expressions : List.of(list)) {
        entries.add(new DebugTag.Entry(label(value), new Embedded(value)));
        isExtended |= !(value instanceof Identifier) || js.hasTypeSuffix(value);
      }
    }
    cursor.expect('}');
    DebugTag tag = new DebugTag(start, cursor.position, entries);
    tag.isExtended = isExtended;
    return tag;
  }

  private String label(Expression value) {
    if (value instanceof Identifier name && !js.hasTypeSuffix(value)) {
      return name.name;
    }
    if (extensions == null) {
      throw SyntaxCode.DEBUG_TAG_INVALID_ARGUMENTS.at(value.start, value.start);
    }
    extensions.hasNodes = true;
    return cursor.text.substring(value.start, value.end);
  }

  /** Reads a declaration, or else leaves the cursor where it is. */
  private @Nullable VariableDeclaration declaration() {
    int start = cursor.position;
    if (cursor.eatWord("var") || cursor.eatWord("enum") || cursor.eatWord("interface")) {
      throw SyntaxCode.DECLARATION_TAG_INVALID_TYPE.at(start, cursor.position);
    }
    if (!cursor.atWord("let") && !cursor.atWord("const") && !cursor.atWord("type")) {
      return null;
    }
    Statement statement = js.statement();
    if (statement instanceof VariableDeclaration declaration) {
      return declaration;
    }
    if (statement.kind() != Kind.EXPRESSION_STATEMENT) {
      throw SyntaxCode.DECLARATION_TAG_INVALID_TYPE.at(statement);
    }
    // The word was only a name, as in `{type}`, or the start of one, as in `{const$}`.
    cursor.position = start;
    return null;
  }
}
