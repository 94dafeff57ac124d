package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists nodes with no recursion, so that a tree of any depth is safe on any stack. */
public final class Nodes {
  private Nodes() {}

  /** A node and all that a {@link Walker} meets in it, each before its children. */
  public static List<Node> in(Node top) {
    List<Node> nodes = new ArrayList<>();
    List<Node> waiting = new ArrayList<>(List.of(top));
    Walker children =
        new Walker() {
          @Override
          public void visit(Node child) {
            waiting.add(child);
          }
        };
    while (!waiting.isEmpty()) {
      Node node = waiting.remove(waiting.size() - 1);
      nodes.add(node);
      int first = waiting.size();
      children.visitChildren(node);
      Collections.reverse(waiting.subList(first, waiting.size()));
    }
    return nodes;
  }

  /** The rules and declarations of a style at every depth, each before those in its block. */
  public static List<CssNode> in(StyleSheet sheet) {
    List<CssNode> nodes = new ArrayList<>(sheet.nodes);
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof StyleRule rule) {
        nodes.addAll(rule.block.nodes);
      } else if (nodes.get(i) instanceof AtRule rule && rule.block != null) {
        nodes.addAll(rule.block.nodes);
      }
    }
    nodes.sort(Comparator.comparingInt(node -> node.start));
    return nodes;
  }

  /** The spelling of {@code a.b?.c} or {@code import.meta.url} with plain dots; else nothing. */
  public static @Nullable String dottedName(Node node) {
    Deque<String> parts = new ArrayDeque<>();
    Node head = node instanceof Chain chain ? chain.expression : node;
    while (head instanceof Member member
        && !member.computed
        && member.property instanceof Identifier property) {
      parts.push(property.name);
      head = member.object;
    }
    if (head instanceof MetaProperty meta) {
      parts.push(meta.meta + "." + meta.property);
    } else if (head instanceof Identifier name) {
      parts.push(name.name);
    } else {
      return null;
    }
    return String.join(".", parts);
  }

  /** Whether an element has one of SVG's names, wherever it stands. */
  public static boolean isSvg(Element element) {
    return Html.isSvg(element.name);
  }

  /** The value of a string, or of a template with no substitution. */
  public static @Nullable String string(Node node) {
    if (node instanceof TemplateLiteral template && template.expressions.isEmpty()) {
      return template.quasis.get(0).cooked();
    }
    return node instanceof StringLiteral string ? string.value : null;
  }
}
