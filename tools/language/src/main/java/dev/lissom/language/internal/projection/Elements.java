package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** An element, whose attributes are checked against {@code svelte/elements}. */
final class Elements {
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)\\s*");

  /** The bindings that only read, each from the element's property of that name. */
  private static final Set<String> MEASURES =
      Set.of(
          "clientWidth",
          "clientHeight",
          "offsetWidth",
          "offsetHeight",
          "naturalWidth",
          "naturalHeight",
          "videoWidth",
          "videoHeight",
          "duration",
          "seeking",
          "ended",
          "innerWidth",
          "innerHeight",
          "outerWidth",
          "outerHeight",
          "devicePixelRatio",
          "activeElement",
          "fullscreenElement",
          "pointerLockElement",
          "visibilityState");

  /** Those that only read, and whose values Svelte makes. */
  private static final Set<String> OBSERVED =
      Set.of(
          "contentRect",
          "contentBoxSize",
          "borderBoxSize",
          "devicePixelContentBoxSize",
          "buffered",
          "played",
          "seekable",
          "focused",
          "online");

  private final Output out;
  private final Children children;
  private final Snippets snippets;
  private final Attributes attributes;
  private final Bindings bindings;
  private final Directives directives;

  Elements(Output out, Children children, Snippets snippets) {
    this.out = out;
    this.children = children;
    this.snippets = snippets;
    attributes = new Attributes(out);
    bindings = new Bindings(out);
    directives = new Directives(out);
  }

  void write(Element element) {
    boolean isBoundary = element.kind() == NodeKind.SVELTE_BOUNDARY;
    String tag = Output.quote(element.name);
    if (element.subject != null) {
      tag = out.freshName();
      out.put("const " + tag + " = $$L.tag(").value(element.subject).put(");\n");
    }
    if (isBoundary) {
      boundary(element);
      return;
    }
    String node = "$$L.node(" + tag + ")";
    // Svelte's `Action` is typed for elements, and yet is used on these.
    boolean isElement =
        element.kind() != NodeKind.SVELTE_WINDOW && element.kind() != NodeKind.SVELTE_DOCUMENT;
    List<String> actions = directives.actions(element, isElement ? node : Output.ANY);
    String check =
        actions.isEmpty()
            ? "$$L.element(" + tag + ", "
            : "$$L.enhanced(" + tag + ", [" + String.join(", ", actions) + "], ";
    List<AttributeNode> waiting = element.attributes;
    while (!waiting.isEmpty()) {
      out.put(check).put("{", Attributes.nameOf(element)).put("\n");
      waiting = properties(element, waiting);
      out.put("});\n");
    }
    for (AttributeNode attribute : element.attributes) {
      if (attribute instanceof Directive binding && binding.kind() == AttributeKind.BIND) {
        bind(binding, tag, node);
      } else {
        directives.write(attribute, node);
      }
    }
    children.block(element.children);
  }

  /** Returns the handlers of events that already have one, since an object has each key once. */
  private List<AttributeNode> properties(Element element, List<AttributeNode> nodes) {
    List<AttributeNode> repeated = new ArrayList<>(0);
    Set<String> events = new HashSet<>();
    for (AttributeNode node : nodes) {
      attributes.comments(node);
      if (node.kind() == AttributeKind.ATTRIBUTE && !Slots.isChoice(element, node)) {
        attribute(element, (Attribute) node);
      } else if (node.kind() == AttributeKind.SPREAD) {
        attributes.spread((Directive) node);
      } else if (node.kind() == AttributeKind.BIND && !onlyReads(node)) {
        out.string("bind:" + node.name, attributes.wholeNameOf(node)).put(": ");
        bindings.given((Directive) node);
        out.put(",\n");
      } else if (node.kind() == AttributeKind.ON && !events.add(node.name)) {
        if (((Directive) node).value != null) {
          repeated.add(node);
        }
      } else if (node.kind() == AttributeKind.ON) {
        Embedded handler = ((Directive) node).value;
        out.string("on:" + node.name, attributes.wholeNameOf(node)).put(": ");
        (handler == null ? out.put(Output.ANY) : out.value(handler)).put(",\n");
      }
    }
    return repeated;
  }

  private void attribute(Element element, Attribute attribute) {
    boolean keepsCase =
        element.kind() != NodeKind.REGULAR_ELEMENT
            || element.isCustomElement()
            || Nodes.isSvg(element)
            || attribute.name.startsWith("on");
    String name = keepsCase ? attribute.name : attribute.name.toLowerCase(Locale.ROOT);
    String text = attribute.text();
    if (text != null && NUMBER.matcher(text).matches()) {
      // HTML has no other way to write a number, and the same text may be meant as a string.
      out.key(name, attributes.nameOf(attribute)).put(": " + Output.ANY + ",\n");
    } else if (attribute.isBare() && name.equals("popover")) {
      out.key(name, attributes.nameOf(attribute)).put(": \"\",\n");
    } else {
      attributes.property(attribute, name);
    }
  }

  private void bind(Directive binding, String tag, String node) {
    if (binding.name.equals("this")) {
      bindings.receives(binding, node);
    } else if (MEASURES.contains(binding.name)) {
      bindings.receives(binding, node + "." + binding.name);
    } else if (OBSERVED.contains(binding.name)) {
      bindings.receives(binding, "$$L.observed(" + tag + ")[\"bind:" + binding.name + "\"]");
    } else {
      bindings.changes(binding);
    }
  }

  /** Its snippets are passed to it, as to a component. */
  private void boundary(Element element) {
    String props = out.freshName();
    out.put("const " + props + " = $$L.boundary(").put("{", Attributes.nameOf(element)).put("\n");
    properties(element, element.attributes);
    snippets.pass(element, Elements::isForBoundary);
    out.put("});\n");
    snippets.declareBeside(element, props, Elements::isForBoundary);
    children.content(element.children);
  }

  private static boolean isForBoundary(SnippetBlock snippet) {
    return snippet.name.name.equals("failed") || snippet.name.name.equals("pending");
  }

  private static boolean onlyReads(AttributeNode binding) {
    return binding.name.equals("this")
        || MEASURES.contains(binding.name)
        || OBSERVED.contains(binding.name);
  }
}
