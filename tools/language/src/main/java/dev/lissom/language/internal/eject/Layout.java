package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Splices;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The author's text: its indentation, its comments, and how far each piece of code reaches. */
final class Layout {
  private static final Pattern INDENTED = Pattern.compile("(?m)^(\t| {2,8})[^\\s*]");

  private static final Pattern ABOUT_FILE =
      Pattern.compile(
          "@ts-(no)?check|eslint-disable(?!-)|^/// *<|^/\\*!|@license|@file|SPDX-|Copyright");

  /** One level of indentation. */
  final String unit;

  private final String text;
  private final Syntax syntax;
  private final Tree tree;
  private final boolean keepsSpace;
  private final TreeMap<Integer, JsComment> comments = new TreeMap<>();
  private final Map<Integer, JsComment> commentsByEnd = new HashMap<>();
  private final Map<Integer, TypeSpan> castsByEnd = new HashMap<>();

  /** How much indentation each line loses, by the offset at which it starts. */
  private final Map<Integer, Integer> dedents = new TreeMap<>();

  Layout(Syntax syntax, Tree tree, boolean keepsSpace) {
    this.syntax = syntax;
    this.tree = tree;
    this.keepsSpace = keepsSpace;
    text = syntax.text();
    Matcher indented = INDENTED.matcher(text);
    unit = indented.find() ? indented.group(1) : "  ";
    for (JsComment comment : syntax.root().comments) {
      comments.put(comment.start, comment);
      commentsByEnd.put(comment.end, comment);
    }
    for (TypeSpan type : syntax.types().all()) {
      if (type.form == TypeSpan.Form.CAST && text.charAt(type.start) == '<') {
        castsByEnd.put(type.end, type);
      }
    }
  }

  String text(Span span) {
    return text.substring(span.start, span.end);
  }

  char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
  }

  Collection<JsComment> commentsIn(Span span) {
    return comments.subMap(span.start, Math.max(span.start, span.end)).values();
  }

  /** The comment that ends just before an offset, white space aside. */
  @Nullable JsComment commentBefore(int offset) {
    Map.Entry<Integer, JsComment> last = comments.lowerEntry(offset);
    return last != null && afterSpace(last.getValue().end) >= offset ? last.getValue() : null;
  }

  /** The comment that follows an offset on its line. */
  @Nullable JsComment commentAfter(int offset) {
    int next = afterSpace(offset);
    return lineStart(next) <= offset ? comments.get(next) : null;
  }

  /** Whether a comment speaks of the whole file, and may work only at its top. */
  boolean isAboutFile(JsComment comment) {
    return ABOUT_FILE.matcher(text(comment)).find();
  }

  /** Past the comments from an offset on that are about the file, or that a blank line follows. */
  int afterHeader(int offset) {
    int end = offset;
    JsComment comment = comments.get(afterSpace(offset));
    while (comment != null) {
      int last = beforeSpace(comment.end);
      if (isAboutFile(comment) || hasBlankLineAfter(last)) {
        end = last;
      }
      comment = comments.get(afterSpace(last));
    }
    return end;
  }

  boolean hasBlankLineAfter(int offset) {
    return lineStart(lineStart(afterSpace(offset)) - 1) > offset;
  }

  int afterSpace(int offset) {
    int at = offset;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  int beforeSpace(int offset) {
    int at = offset;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }

  /** Where the next token starts. */
  int next(int offset) {
    int at = afterSpace(offset);
    for (JsComment comment = comments.get(at); comment != null; comment = comments.get(at)) {
      at = afterSpace(comment.end);
    }
    return at;
  }

  /** Where the token before an offset ends. */
  int previous(int offset) {
    int at = offset;
    while (at > 0 && (commentsByEnd.containsKey(at) || isSpace(text.charAt(at - 1)))) {
      JsComment comment = commentsByEnd.get(at);
      at = comment == null ? at - 1 : comment.start;
    }
    return at;
  }

  /** An expression with the parentheses and the casts that the tree leaves out. */
  Span extent(Span code) {
    return extent(code, 0);
  }

  /** The same, with nothing from before an offset, such as the parenthesis of a call. */
  Span extent(Span code, int from) {
    Span span = new Span(code.start, code.end);
    while (true) {
      int before = previous(span.start);
      int after = next(span.end);
      List<TypeSpan> types = syntax.types().in(new Span(span.end, after + 1));
      TypeSpan leading = castsByEnd.get(before);
      if (!types.isEmpty() && types.get(0).form == TypeSpan.Form.CAST) {
        span.end = types.get(0).end;
      } else if (leading != null) {
        span.start = leading.start;
      } else if (before > from && charAt(before - 1) == '(' && charAt(after) == ')') {
        span = new Span(before - 1, after + 1);
      } else {
        return span;
      }
    }
  }

  /** The opening parenthesis of a call. */
  int openingOf(Call call) {
    TypeSpan types = syntax.types().argumentsOf(call.callee);
    return next(types == null ? extent(call.callee, call.start).end : types.end);
  }

  Span argument(Call call, int index) {
    return extent(call.arguments.get(index), openingOf(call) + 1);
  }

  /** An expression as the operand of a comparison, or of {@code ??}. */
  List<Object> operand(Expression code) {
    Span all = extent(code);
    boolean isLoose =
        switch (code.kind()) {
          case BINARY -> ((Binary) code).operator.precedence <= Operator.STRICT_EQUAL.precedence;
          case CONDITIONAL, ASSIGNMENT, SEQUENCE, FUNCTION, YIELD -> true;
          default -> false;
        };
    return isLoose && !isBracketed(all, code) ? List.of("(", all, ")") : List.of(all);
  }

  /** An expression where a comma would end it. */
  List<Object> single(Expression code) {
    Span all = extent(code);
    return code instanceof Sequence && !isBracketed(all, code)
        ? List.of("(", all, ")")
        : List.of(all);
  }

  /** The body of an arrow function that returns an expression. */
  List<Object> arrowBody(Span all) {
    return charAt(all.start) == '{' ? List.of("(", all, ")") : List.of(all);
  }

  private boolean isBracketed(Span all, Expression code) {
    return all.start < code.start && charAt(all.start) == '(';
  }

  /** A pattern with its type. */
  Span typed(Expression pattern) {
    TypeSpan type = syntax.types().annotationOf(pattern);
    return new Span(pattern.start, type == null ? pattern.end : Math.max(type.end, pattern.end));
  }

  Span untyped(Expression pattern) {
    TypeSpan type = syntax.types().annotationOf(pattern);
    return new Span(pattern.start, type == null ? pattern.end : beforeSpace(type.start));
  }

  /** The type of a pattern, without its colon. */
  @Nullable Span typeOf(Expression pattern) {
    TypeSpan type = syntax.types().annotationOf(pattern);
    return type == null ? null : new Span(afterSpace(type.start + 1), type.end);
  }

  /** The text of a comment whose first line gets another indentation. */
  String reindented(JsComment comment, String indent) {
    return text(comment).strip().replace("\n" + indentAt(comment.start), "\n" + indent);
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  boolean startsLine(int offset) {
    int before = beforeSpace(offset);
    return before == 0 || before < lineStart(offset);
  }

  /** What the line with an offset will be indented by. */
  String indentAt(int offset) {
    int start = lineStart(offset);
    int end = indentEnd(start);
    return text.substring(Math.min(end, start + dedents.getOrDefault(start, 0)), end);
  }

  private int indentEnd(int lineStart) {
    int end = lineStart;
    while (charAt(end) == ' ' || charAt(end) == '\t') {
      end++;
    }
    return end;
  }

  /** What must follow something that is put before a node, to leave the node's line as it is. */
  String breakBefore(TemplateNode node) {
    // After an expression, Svelte would keep both stretches of white space.
    int before = beforeSpace(node.start);
    boolean followsExpression =
        node.container().nodes.stream()
            .anyMatch(other -> other instanceof ExpressionTag && other.end == before);
    boolean breaks = startsLine(node.start) && !keepsSpace(node) && !followsExpression;
    return breaks ? "\n" + indentAt(node.start) : "";
  }

  boolean keepsAllSpace() {
    return keepsSpace;
  }

  /** Whether the white space around a node shows as it is written. */
  boolean keepsSpace(TemplateNode node) {
    return keepsSpace || tree.ancestors(node).stream().anyMatch(Layout::isVerbatim);
  }

  private static boolean isVerbatim(Span node) {
    return node instanceof Element element && Set.of("pre", "textarea").contains(element.name);
  }

  /**
   * Moves the content of a block left, so that what starts at an offset lines up with the block.
   */
  void dedent(TemplateNode block, int first, int end) {
    int by = indentAt(first).length() - indentAt(block.start).length();
    if (by <= 0 || !startsLine(first) || keepsSpace(block)) {
      return;
    }
    for (int line = lineStart(first); line > 0 && line < end; ) {
      dedents.merge(line, by, Integer::sum);
      line = text.indexOf('\n', line) + 1;
    }
  }

  /** Takes the indentation away, except where it is part of a text. */
  void finish(Splices edits) {
    TreeMap<Integer, Integer> lines = new TreeMap<>(dedents);
    List<Span> verbatim = new ArrayList<>();
    tree.code.stream()
        .filter(node -> node instanceof TemplateLiteral || node instanceof StringLiteral)
        .forEach(verbatim::add);
    for (TemplateNode node : tree.markup) {
      if (isVerbatim(node)) {
        verbatim.add(node);
      } else if (node instanceof Element element) {
        for (AttributeNode attribute : element.attributes) {
          if (attribute instanceof Attribute plain) {
            plain.parts.stream().filter(Text.class::isInstance).forEach(verbatim::add);
          }
        }
      }
    }
    for (Span span : verbatim) {
      lines.subMap(span.start, false, Math.max(span.start, span.end), true).clear();
    }
    lines.forEach(
        (line, by) -> {
          int end = Math.min(line + by, indentEnd(line));
          if (end > line) {
            edits.replace(line, end);
          }
        });
  }
}
