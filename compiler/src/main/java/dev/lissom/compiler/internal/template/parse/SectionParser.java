package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.css.CssParser;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the top-level scripts and style, which go into the root and not into the markup. */
final class SectionParser {
  private static final String SCRIPT_END = "</script";

  private final Unit unit;
  private final Root root;
  private final Cursor cursor;
  private final JsReader js;
  private final @Nullable TagSpans tags;

  SectionParser(Unit unit, Root root, Cursor cursor, JsReader js, @Nullable TagSpans tags) {
    this.tags = tags;
    this.unit = unit;
    this.root = root;
    this.cursor = cursor;
    this.js = js;
  }

  /** Starts after the name. */
  void section(String name, int start, AttributeParser parser) {
    List<Attribute> attributes = openingTag(parser);
    noteTag(start, start, cursor.position);
    if (name.equals("script")) {
      script(start, attributes);
    } else {
      style(start, attributes);
    }
  }

  /** Where the parse goes on, a broken opening tag ends with its line. */
  private List<Attribute> openingTag(AttributeParser parser) {
    int from = cursor.position;
    try {
      List<Attribute> attributes = parser.literalList();
      cursor.expect('>');
      return attributes;
    } catch (Fault fault) {
      Mender mender = cursor.mender(fault);
      mender.reportLast(fault);
      int end = mender.extents.after('>', from);
      mender.skip(from, end == NOWHERE ? Indents.lineEnd(cursor.text, from, cursor.end) : end);
      return List.of();
    }
  }

  private void noteTag(int section, int start, int end) {
    if (tags != null && start < end) {
      tags.add(section, start, end);
    }
  }

  private void script(int start, List<Attribute> attributes) {
    if (cursor.atEnd()) {
      cursor.report(cursor.unexpectedEnd());
    }
    int contentStart = cursor.position;
    int contentEnd = skipPastScriptEnd();
    Program program = js.script(contentStart, contentEnd);
    noteTag(start, contentEnd, cursor.position);
    boolean module = false;
    for (Attribute attribute : attributes) {
      module |= marksModule(attribute);
    }
    if (!module && root.instance != null && root.module == null) {
      // A broken opening tag may have lost its `module`.
      module = isBroken(start);
      if (!module && isBroken(root.instance.start)) {
        root.module = root.instance;
        root.instance = null;
      }
    }
    if ((module ? root.module : root.instance) != null) {
      skipDuplicate(SyntaxCode.SCRIPT_DUPLICATE, start);
      return;
    }
    Script script = new Script(start, cursor.position, program, attributes, commentBefore(start));
    if (module) {
      root.module = script;
    } else {
      root.instance = script;
    }
  }

  private boolean isBroken(int start) {
    return unit.errors().isDoubted(start, start + "<script ".length());
  }

  private void skipDuplicate(Code code, int start) {
    Fault fault = code.at(start, start);
    unit.errors().add(fault);
    cursor.mender(fault).skip(start, cursor.position);
  }

  /** Returns where the closing tag starts. */
  private int skipPastScriptEnd() {
    int from = cursor.position;
    while (true) {
      cursor.skipTo(SCRIPT_END);
      int tagStart = cursor.position;
      if (!cursor.eat(SCRIPT_END)) {
        Fault fault = cursor.here(SyntaxCode.ELEMENT_UNCLOSED, "script");
        Mender mender = cursor.mender(fault);
        mender.reportLast(fault);
        int end = mender.extents.unclosedScript(from);
        cursor.position = end;
        if (mender.extents.isScriptEnd(end)) {
          int tagEnd = mender.extents.after('>', end + 1);
          mender.skip(
              end, tagEnd == NOWHERE ? Indents.lineEnd(cursor.text, end, cursor.end) : tagEnd);
        }
        return end;
      }
      cursor.skipSpace();
      if (cursor.eat('>')) {
        return tagStart;
      }
    }
  }

  /** Also checks the attribute. */
  private boolean marksModule(Attribute attribute) {
    switch (attribute.name) {
      case "module" -> {
        if (!attribute.isBare()) {
          cursor.report(SyntaxCode.SCRIPT_INVALID_ATTRIBUTE_VALUE.at(attribute));
        }
        return true;
      }
      case "context" -> {
        if (!"module".equals(attribute.text())) {
          cursor.report(SyntaxCode.SCRIPT_INVALID_CONTEXT.at(attribute));
        }
        return true;
      }
      case "server", "client", "worker", "test", "default" ->
          cursor.report(SyntaxCode.SCRIPT_RESERVED_ATTRIBUTE.at(attribute, attribute.name));
      case "lang", "generics" -> {}
      default ->
          unit.warnings().add(SyntaxCode.SCRIPT_UNKNOWN_ATTRIBUTE, attribute, attribute.name);
    }
    return false;
  }

  private void style(int start, List<Attribute> attributes) {
    StyleSheet sheet = CssParser.parse(unit, cursor.position, tags != null, isCss(attributes));
    cursor.position = Math.min(sheet.end, cursor.end);
    int sheetEnd = cursor.position;
    if (!cursor.eat("</style") && !unit.errors().isDoubted(sheetEnd - 1, sheetEnd)) {
      cursor.report(cursor.missing("</style"));
    }
    int next = cursor.afterSpace(cursor.position);
    if (cursor.chars[next] == '>') {
      cursor.position = next + 1;
    }
    noteTag(start, sheetEnd, cursor.position);
    if (root.style != null) {
      skipDuplicate(SyntaxCode.STYLE_DUPLICATE, start);
      return;
    }
    root.style = new Style(start, cursor.position, sheet, attributes, commentBefore(start));
  }

  private static boolean isCss(List<Attribute> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name.equals("lang")) {
        return "css".equals(attributes.get(i).text());
      }
    }
    return true;
  }

  /** The comment that only white space, or white space and other sections, part from a section. */
  private @Nullable Comment commentBefore(int start) {
    List<TemplateNode> nodes = root.markup.nodes;
    int i = nodes.size() - 1;
    if (i < 0 || nodes.get(i).end != start) {
      return null;
    }
    while (i > 0 && nodes.get(i) instanceof Text text && Spaces.isBlank(text.data)) {
      i--;
    }
    return nodes.get(i) instanceof Comment comment ? comment : null;
  }
}
