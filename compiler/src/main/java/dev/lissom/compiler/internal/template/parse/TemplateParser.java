package dev.lissom.compiler.internal.template.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.JsCode;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import org.jspecify.annotations.Nullable;

/** Parses a component in one pass, without recursion: {@link OpenNodes} holds the nesting. */
public final class TemplateParser {
  private final Root root = new Root();
  private final Cursor cursor;
  private final JsParser parser;
  private final OpenNodes open;
  private final ElementParser elements;
  private final BlockParser blocks;
  private final TagParser tags;
  private final Unit unit;
  private final @Nullable TagSpans spans;

  TemplateParser(
      Unit unit,
      boolean typescript,
      boolean extensions,
      @Nullable TagSpans spans,
      @Nullable TypeSpans types) {
    this.unit = unit;
    this.spans = spans;
    root.typescript = typescript;
    cursor = new Cursor(unit.source());
    open = new OpenNodes(root.markup, unit.nesting());
    parser = new JsParser(unit, typescript, root.comments, types);
    if (unit.errors().collects()) {
      cursor.mender = new Mender(unit, cursor, parser, open, requireNonNull(spans));
    }
    JsReader js = new JsReader(cursor, parser, unit.nesting(), typescript);
    elements = new ElementParser(unit, root, cursor, js, open, spans);
    blocks = new BlockParser(cursor, js, open, extensions ? root.extensions : null);
    tags = new TagParser(cursor, js, extensions ? root.extensions : null);
  }

  public static Root parse(Unit unit, boolean extensions) {
    return parse(unit, extensions, null, null);
  }

  /** Ends at the first error, and notes the tags and the types if it is given a place for them. */
  static Root parse(
      Unit unit, boolean extensions, @Nullable TagSpans spans, @Nullable TypeSpans types) {
    boolean typescript = ScriptLanguage.isTypeScript(unit.source().text);
    long depth = unit.nesting().mark();
    try {
      return new TemplateParser(unit, typescript, extensions, spans, types).component();
    } catch (Fault fault) {
      unit.nesting().restore(depth);
      Finding finding = fault.finding;
      if (!typescript
          && finding.code() == SyntaxCode.EXPECTED_TOKEN
          && parsesAsTypeScript(unit, extensions)) {
        throw JsCode.JS_PARSE_ERROR.at(
            finding.start(),
            finding.end(),
            "this is TypeScript, and the component is written in JavaScript",
            "Add `lang=\"ts\"` to its `<script>`, or remove the types.");
      }
      throw fault;
    }
  }

  /** Tells a type that lacks {@code lang="ts"} from a token that is really missing. */
  private static boolean parsesAsTypeScript(Unit unit, boolean extensions) {
    try {
      new TemplateParser(unit, true, extensions, null, null).component();
      return true;
    } catch (Fault fault) {
      return false;
    }
  }

  Root component() {
    Mender mender = cursor.mender;
    BrokenNodes broken =
        mender == null ? null : new BrokenNodes(cursor, mender, unit.nesting(), this::branch);
    while (!cursor.atEnd()) {
      int start = cursor.position;
      if (broken == null) {
        node();
      } else {
        broken.read(this::node);
      }
      root.extensions.hasThis |= parser.hasThisFrom(start) && !isScript(start);
    }
    if (mender != null) {
      mender.pairing.closeAll();
      // A block of an extension may have ended with no closing tag to say so.
      root.extensions.hasNodes = true;
    } else if (open.innermost() != null) {
      throw unclosed(open.innermost());
    }
    OptionsReader.extract(root, unit.errors());
    for (MarkupExtensions.AnnotatedLoop loop : root.extensions.annotatedLoops) {
      loop.names().removeIf(name -> parser.declares(name.name));
    }
    return root;
  }

  private void node() {
    switch (cursor.peek()) {
      case '<' -> angleBracket();
      case '{' -> brace();
      default -> text();
    }
  }

  private boolean isScript(int start) {
    return (root.instance != null && root.instance.start == start)
        || (root.module != null && root.module.start == start);
  }

  private void text() {
    char[] chars = cursor.chars;
    int start = cursor.position;
    int end = start;
    while (end < cursor.end && chars[end] != '<' && chars[end] != '{') {
      end++;
    }
    cursor.position = end;
    String raw = cursor.since(start);
    open.add(new Text(start, end, raw, CharacterReferences.inText(raw)));
  }

  private void angleBracket() {
    int start = cursor.position++;
    if (cursor.eat('/')) {
      elements.closingTag(start);
    } else if (cursor.eat("!--")) {
      cursor.requireMore();
      int dataStart = cursor.position;
      cursor.skipTo("-->");
      String data = cursor.since(dataStart);
      cursor.expect("-->");
      open.add(new Comment(start, cursor.position, data));
    } else {
      elements.openingTag(start);
    }
  }

  private void brace() {
    int start = cursor.position++;
    cursor.skipSpace();
    if (cursor.eat('#')) {
      blocks.open(start);
      noteTag(open.innermost(), start);
    } else if (cursor.at(':')) {
      branch(start);
    } else if (!cursor.at("/*") && !cursor.at("//") && cursor.eat('/')) {
      TemplateNode block = open.innermost();
      blocks.close();
      noteTag(Pairing.first(requireNonNull(block)), start);
    } else {
      open.add(tags.tag(start));
    }
  }

  private void branch(int start) {
    cursor.position = cursor.afterSpace(start + 1) + 1;
    blocks.branch(start);
    noteTag(open.innermost(), start);
  }

  private void noteTag(@Nullable TemplateNode block, int start) {
    if (spans != null) {
      spans.add(requireNonNull(block).start, start, cursor.position);
    }
  }

  static Fault unclosed(TemplateNode node) {
    if (node instanceof Element element) {
      return element.kind() == NodeKind.REGULAR_ELEMENT
          ? SyntaxCode.ELEMENT_UNCLOSED.at(node.start, node.start + 1, element.name)
          : SyntaxCode.BLOCK_UNCLOSED.at(node.start, node.start + 1, "</" + element.name + ">");
    }
    String closingTag = "{/" + BlockParser.keyword(node) + "}";
    return SyntaxCode.BLOCK_UNCLOSED.at(node.start, node.start + 1, closingTag);
  }
}
