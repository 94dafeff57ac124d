package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Parses the rules of a style. Values and the preludes of at-rules stay text. */
public final class CssParser {
  private final CssScanner in;
  private final Nesting nesting;
  private final SelectorParser selectors;

  /** Present where the parse goes on after an error. */
  private final @Nullable CssRecovery recovery;

  private CssParser(Unit unit, int start, boolean isCss) {
    in = new CssScanner(unit.source(), start);
    nesting = unit.nesting();
    selectors = new SelectorParser(in, nesting);
    recovery = unit.errors().collects() ? new CssRecovery(unit, in, isCss) : null;
  }

  /**
   * Parses from just after the opening tag up to the closing tag or the end of the input.
   *
   * @param isCss false if the tag names another language, whose first error stands for the rest
   */
  public static StyleSheet parse(Unit unit, int start, boolean keepComments, boolean isCss) {
    CssParser parser = new CssParser(unit, start, isCss);
    parser.in.comments = keepComments ? new TreeMap<>() : null;
    return parser.sheet();
  }

  private StyleSheet sheet() {
    int start = in.position;
    List<CssNode> nodes = new ArrayList<>();
    while (true) {
      skipSpaceAndComments();
      if (in.atEnd() || in.sees("</style") || (recovery != null && recovery.atEnd())) {
        List<Span> comments = in.comments == null ? List.of() : List.copyOf(in.comments.values());
        return new StyleSheet(start, in.position, nodes, comments);
      }
      // CSS ignores the delimiters of HTML comments between rules, but not what they enclose.
      int item = in.position;
      if (!in.eat("<!--") && !in.eat("-->")) {
        addItem(nodes, true);
      } else if (in.comments != null) {
        in.comments.put(item, new Span(item, in.position));
      }
    }
  }

  private void skipSpaceAndComments() {
    try {
      in.skipSpaceAndComments();
    } catch (Fault unclosed) {
      if (recovery == null) {
        throw unclosed;
      }
      recovery.skipRest(in.position, unclosed);
    }
  }

  private void addItem(List<CssNode> nodes, boolean topLevel) {
    if (recovery == null) {
      nodes.add(item(topLevel));
    } else {
      recovery.addItem(nodes, () -> item(topLevel), this::block);
    }
  }

  private AtRule atRule() {
    int start = in.position++;
    String name = in.identifier();
    int nameEnd = in.position;
    StringBuilder prelude = new StringBuilder();
    in.skipValue(prelude);
    CssBlock block = null;
    if (in.peek() == '{') {
      block = block();
    } else {
      in.expect(';');
    }
    return new AtRule(start, in.position, name, nameEnd, Spaces.trim(prelude.toString()), block);
  }

  private StyleRule styleRule() {
    int start = in.position;
    return new StyleRule(start, selectors.list('{'), block());
  }

  private CssBlock block() {
    int start = in.position;
    in.expect('{');
    nesting.enter(start);
    List<CssNode> nodes = new ArrayList<>();
    skipSpaceAndComments();
    while (!in.eat('}') && !(recovery != null && recovery.endsUnclosed(start))) {
      addItem(nodes, false);
      skipSpaceAndComments();
    }
    nesting.exit();
    return new CssBlock(start, in.position, nodes);
  }

  private CssNode item(boolean topLevel) {
    if (in.peek() == '@') {
      return atRule();
    }
    if (topLevel) {
      return styleRule();
    }
    // Only what ends it tells the rule `a:hover {` from the declaration `a:hover;`.
    int start = in.position;
    in.skipValue(null);
    boolean isRule = in.peek() == '{';
    in.position = start;
    return isRule ? styleRule() : declaration();
  }

  private Declaration declaration() {
    int start = in.position;
    while (!in.atEnd() && in.peek() != ':' && !Spaces.isSpace(in.peek())) {
      in.position++;
    }
    String property = in.text.substring(start, in.position);
    in.skipSpace();
    in.eat(':');
    int valueStart = in.position;
    boolean hasValue = in.skipValue(null);
    Declaration declaration = new Declaration(start, in.position, property);
    if (!hasValue && !declaration.isCustomProperty()) {
      throw CssCode.CSS_EMPTY_DECLARATION.at(start, valueStart, property);
    }
    if (in.peek() != '}') {
      in.expect(';');
    }
    return declaration;
  }
}
