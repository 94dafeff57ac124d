package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.css.CssParser;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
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

  SectionParser(Unit unit, Root root, Cursor cursor, JsReader js) {
    this.unit = unit;
    this.root = root;
    this.cursor = cursor;
    this.js = js;
  }

  /** Starts after the attributes. */
  void section(String name, int start, List<Attribute> attributes) {
    cursor.expect('>');
    if (name.equals("script")) {
      script(start, attributes);
    } else {
      style(start);
    }
  }

  private void script(int start, List<Attribute> attributes) {
    cursor.requireMore();
    int contentStart = cursor.position;
    int contentEnd = skipPastScriptEnd();
    Program program = js.script(contentStart, contentEnd);
    boolean module = false;
    for (Attribute attribute : attributes) {
      module |= marksModule(attribute);
    }
    if ((module ? root.module : root.instance) != null) {
      throw SyntaxCode.SCRIPT_DUPLICATE.at(start, start);
    }
    Script script = new Script(start, cursor.position, program, attributes, commentBefore(start));
    if (module) {
      root.module = script;
    } else {
      root.instance = script;
    }
  }

  /** Returns where the closing tag starts. */
  private int skipPastScriptEnd() {
    while (true) {
      cursor.skipTo(SCRIPT_END);
      int tagStart = cursor.position;
      if (!cursor.eat(SCRIPT_END)) {
        throw cursor.here(SyntaxCode.ELEMENT_UNCLOSED, "script");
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
          throw SyntaxCode.SCRIPT_INVALID_ATTRIBUTE_VALUE.at(attribute);
        }
        return true;
      }
      case "context" -> {
        if (!"module".equals(attribute.text())) {
          throw SyntaxCode.SCRIPT_INVALID_CONTEXT.at(attribute);
        }
        return true;
      }
      case "server", "client", "worker", "test", "default" ->
          throw SyntaxCode.SCRIPT_RESERVED_ATTRIBUTE.at(attribute, attribute.name);
      case "lang", "generics" -> {}
      default ->
          unit.warnings().add(SyntaxCode.SCRIPT_UNKNOWN_ATTRIBUTE, attribute, attribute.name);
    }
    return false;
  }

  private void style(int start) {
    StyleSheet sheet = CssParser.parse(unit, cursor.position);
    cursor.position = Math.min(sheet.end, cursor.end);
    cursor.expect("</style");
    int next = cursor.afterSpace(cursor.position);
    if (cursor.chars[next] == '>') {
      cursor.position = next + 1;
    }
    if (root.style != null) {
      throw SyntaxCode.STYLE_DUPLICATE.at(start, start);
    }
    root.style = new Style(start, cursor.position, sheet, commentBefore(start));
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
