package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.template;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Elision;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Declares the functions that clone {@link DomTemplate}s. */
final class Templates {
  // The flags of $.from_html and its relatives.
  private static final int FRAGMENT = 1;
  private static final int SVG = 4;
  private static final int MATHML = 8;

  private final ScriptRewriter script;
  private final Settings settings;

  /** Equal templates share a function, unless each must carry its own locations. */
  private final Map<String, Identifier> declared = new HashMap<>();

  Templates(ScriptRewriter script) {
    this.script = script;
    settings = script.analysis.settings;
  }

  /**
   * Adds the statements that clone the template, run the code and insert the result.
   *
   * @param clone the variable for the element, or for the fragment
   */
  void instantiate(
      Body body, Identifier clone, boolean isFragment, Expression anchor, List<Statement> into) {
    if (isFragment && body.dom.isLoneComment()) {
      into.add(varOf(clone, rt("comment")));
      body.addCodeTo(into);
    } else {
      Identifier factory = declare(body.dom, body.setting.namespace(), isFragment);
      into.add(varOf(clone, call(factory)));
      body.addCodeTo(into);
      if (settings.dev() && body.dom.hasElement()) {
        into.add(statement(call(member(factory, "hydrate_assign_locations"), clone)));
      }
    }
    into.add(statement(rt("append", anchor, clone)));
  }

  private Identifier declare(DomTemplate dom, Namespace namespace, boolean isFragment) {
    int flags = isFragment ? FRAGMENT : 0;
    Expression factory;
    String key = null;
    if (settings.treeFragments()) {
      flags |= namespace == Namespace.SVG ? SVG : namespace == Namespace.MATHML ? MATHML : 0;
      List<Expression> nodes = tree(dom.items);
      // Svelte puts one more comment before a tree that starts with a comment.
      if (!dom.items.isEmpty() && dom.items.get(0) instanceof DomTemplate.Marker) {
        nodes.add(0, new Elision(NOWHERE, NOWHERE));
      }
      factory = rt("from_tree", array(nodes), flags == 0 ? null : number(flags));
    } else {
      StringBuilder html = new StringBuilder(128);
      write(dom.items, html);
      String function =
          switch (namespace) {
            case HTML -> "from_html";
            case SVG -> "from_svg";
            case MATHML -> "from_mathml";
          };
      Expression text = template(List.of(html.toString()), List.of());
      factory = rt(function, text, flags == 0 ? null : number(flags));
      key = settings.dev() ? null : html.append(flags).append(function).toString();
    }
    Identifier name = key == null ? null : declared.get(key);
    if (name != null) {
      return name;
    }
    if (dom.hasScript) {
      factory = rt("with_script", factory);
    }
    if (settings.dev() && dom.hasElement()) {
      Expression file = ModuleParts.filename(script.analysis);
      factory = rt("add_locations", factory, file, locations(dom.items));
    }
    name = script.names.id("root");
    script.hoisted.add(varOf(name, factory));
    if (key != null) {
      declared.put(key, name);
    }
    return name;
  }

  private static void write(List<DomTemplate.Item> items, StringBuilder html) {
    for (int i = 0; i < items.size(); i++) {
      DomTemplate.Item item = items.get(i);
      if (item instanceof DomTemplate.Words words) {
        html.append(words.raw());
      } else if (item instanceof DomTemplate.Marker marker) {
        html.append(marker.data().isEmpty() ? "<!>" : "<!--" + marker.data() + "-->");
      } else {
        write((DomTemplate.Tag) item, html);
      }
    }
  }

  private static void write(DomTemplate.Tag tag, StringBuilder html) {
    html.append('<').append(tag.name());
    for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
      html.append(' ').append(tag.spell(attribute.getKey()));
      html.append("=\"").append(Html.escapeAttribute(attribute.getValue())).append('"');
    }
    if (Html.isVoid(tag.name())) {
      html.append("/>");
    } else {
      html.append('>');
      write(tag.children(), html);
      html.append("</").append(tag.name()).append('>');
    }
  }

  private static List<Expression> tree(List<DomTemplate.Item> items) {
    List<Expression> nodes = new ArrayList<>();
    for (DomTemplate.Item item : items) {
      if (item instanceof DomTemplate.Words words) {
        nodes.add(string(words.data()));
      } else if (item instanceof DomTemplate.Marker marker) {
        nodes.add(
            marker.data().isEmpty()
                ? new Elision(NOWHERE, NOWHERE)
                : array(string("// " + marker.data())));
      } else {
        nodes.add(tree((DomTemplate.Tag) item));
      }
    }
    return nodes;
  }

  private static Expression tree(DomTemplate.Tag tag) {
    List<Node> attributes = new ArrayList<>();
    for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
      attributes.add(property(tag.spell(attribute.getKey()), string(attribute.getValue())));
    }
    List<Expression> children = tree(tag.children());
    // No HTML parser is there to drop the line break that opens these.
    if (Html.isPreformatted(tag.name())
        && !children.isEmpty()
        && children.get(0) instanceof StringLiteral first) {
      children.set(0, string(Html.withoutOpeningBreak(first.value)));
    }
    List<Expression> node = new ArrayList<>();
    node.add(string(tag.name()));
    if (!attributes.isEmpty() || !children.isEmpty()) {
      node.add(attributes.isEmpty() ? NULL : object(attributes));
    }
    node.addAll(children);
    return array(node);
  }

  private ArrayLiteral locations(List<DomTemplate.Item> items) {
    List<Expression> locations = new ArrayList<>();
    for (DomTemplate.Item item : items) {
      if (item instanceof DomTemplate.Tag tag) {
        Expression line = script.places.line(tag.place());
        Expression column = script.places.column(tag.place());
        ArrayLiteral inner = locations(tag.children());
        locations.add(inner.elements.isEmpty() ? array(line, column) : array(line, column, inner));
      }
    }
    return array(locations);
  }
}
