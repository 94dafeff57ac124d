package dev.lissom.compiler.internal.template.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses opening and closing tags, and pairs them. */
final class ElementParser {
  /** An element that HTML ended at an opening tag; its own closing tag may still follow. */
  private record ImpliedEnd(String name, String cause, int depth) {}

  private final Warnings warnings;
  private final Nesting nesting;
  private final Cursor cursor;
  private final OpenNodes open;
  private final MarkupExtensions extensions;
  private final ValueParser values;
  private final AttributeParser attributes;
  private final SectionParser sections;
  private final @Nullable TagSpans tags;
  private final Set<NodeKind> singletons = new HashSet<>();
  private @Nullable ImpliedEnd lastImpliedEnd;

  ElementParser(
      Unit unit, Root root, Cursor cursor, JsReader js, OpenNodes open, @Nullable TagSpans tags) {
    this.tags = tags;
    this.cursor = cursor;
    this.open = open;
    extensions = root.extensions;
    warnings = unit.warnings();
    nesting = unit.nesting();
    values = new ValueParser(cursor, js);
    attributes = new AttributeParser(cursor, js, values, root.comments, nesting);
    sections = new SectionParser(unit, root, cursor, js, tags);
  }

  /** Starts after the {@code <}. */
  void openingTag(int start) {
    String name = name();
    NodeKind kind = kindOf(name, start);
    endParentBefore(name, start);
    if (open.innermost() == null && isScriptOrStyle(name)) {
      sections.section(name, start, attributes);
      return;
    }
    List<AttributeNode> list = attributes.list();
    Element element = new Element(kind, start, name, list, subjectOf(kind, name, start, list));
    extensions.hasThis |= namesThis(element);
    boolean empty = cursor.eat('/') || Html.isVoid(name);
    if (!cursor.eat('>')) {
      empty = unfinished(element, empty);
    }
    int tagEnd = cursor.position;
    if (!empty && cursor.mender != null && isNeverEnded(name)) {
      cursor.mender.reportLast(cursor.unexpectedEnd());
      cursor.mender.pairing.owe(Pairing.ANY);
      empty = true;
    }
    if (!empty) {
      if (name.equals("textarea")) {
        values.textarea(element.children);
      } else if (isScriptOrStyle(name)) {
        rawText(element);
      } else {
        open.open(element.children);
        noteTag(element, start, tagEnd);
        return;
      }
    }
    noteTag(element, start, tagEnd);
    if (!empty) {
      List<TemplateNode> content = element.children.nodes;
      noteTag(
          element,
          content.isEmpty() ? tagEnd : content.get(content.size() - 1).end,
          cursor.position);
    }
    element.end = cursor.position;
    open.add(element);
  }

  /** Takes an opening tag that lacks its end, and answers whether the element is empty. */
  private boolean unfinished(Element element, boolean empty) {
    Fault fault = cursor.missing(">");
    Mender mender = cursor.mender(fault);
    mender.reportLast(fault);
    mender.pairing.excuseRestIfAtEnd(cursor.position);
    if (empty || !mender.extents.hasContent(element.name, element.start, cursor.position)) {
      mender.pairing.owe(element.name);
      return true;
    }
    mender.pairing.excuse(element.start);
    return false;
  }

  /** Whether the element takes all up to its closing tag as text, and there is none. */
  private boolean isNeverEnded(String name) {
    return (name.equals("textarea") || isScriptOrStyle(name))
        && cursor.text.indexOf("</" + name, cursor.position) < 0;
  }

  private void noteTag(TemplateNode owner, int start, int end) {
    if (tags != null) {
      tags.add(owner.start, start, end);
    }
  }

  /** Starts after the slash. */
  void closingTag(int start) {
    String name = name();
    cursor.skipSpace();
    cursor.expect('>');
    if (Html.isVoid(name)) {
      throw SyntaxCode.VOID_ELEMENT_INVALID_CONTENT.at(start, start, name);
    }
    ImpliedEnd implied =
        lastImpliedEnd != null && lastImpliedEnd.name.equals(name) ? lastImpliedEnd : null;
    // A parse that goes on must not end elements in search of one that it will not find.
    if (cursor.mender != null && !open.reaches(name)) {
      throw nothingToClose(name, start, implied);
    }
    while (!(open.innermost() instanceof Element match && match.name.equals(name))) {
      Element inner = innermostHtmlElement();
      if (inner == null) {
        throw nothingToClose(name, start, implied);
      }
      if (implied == null) {
        warnOfImpliedEnd(inner, "</" + name + ">", start);
      }
      if (cursor.mender != null) {
        cursor.mender.pairing.endsEarly(inner, name, start);
      }
      open.close(start);
    }
    noteTag(requireNonNull(open.innermost()), start, cursor.position);
    open.close(cursor.position);
    if (lastImpliedEnd != null && open.depth() < lastImpliedEnd.depth) {
      lastImpliedEnd = null;
    }
  }

  private static Fault nothingToClose(String name, int start, @Nullable ImpliedEnd implied) {
    return implied == null
        ? SyntaxCode.ELEMENT_INVALID_CLOSING_TAG.at(start, start, name)
        : SyntaxCode.ELEMENT_INVALID_CLOSING_TAG_AUTOCLOSED.at(start, start, name, implied.cause);
  }

  private String name() {
    cursor.requireMore();
    int start = cursor.position;
    while (!cursor.atEnd()
        && !cursor.at('>')
        && !cursor.at('/')
        && !Spaces.isSpace(cursor.peek())
        && !((cursor.at('<') || cursor.at('{')) && cursor.mender != null)) {
      cursor.position++;
    }
    return cursor.since(start);
  }

  /** Where the parse goes on, a wrong name that starts like one makes a plain element. */
  private NodeKind kindOf(String name, int start) {
    try {
      return classify(name, start);
    } catch (Fault fault) {
      if (name.isEmpty() || !Characters.isLetter(name.charAt(0))) {
        throw fault;
      }
      Mender mender = cursor.mender(fault);
      mender.reportLast(fault);
      mender.pairing.excuse(start);
      return NodeKind.REGULAR_ELEMENT;
    }
  }

  private NodeKind classify(String name, int start) {
    if (name.startsWith("svelte:")) {
      return special(name, start);
    }
    if (TagNames.isComponent(name)) {
      return NodeKind.COMPONENT;
    }
    if (!TagNames.isElement(name)) {
      throw SyntaxCode.TAG_INVALID_NAME.at(start + 1, cursor.position, name);
    }
    if (name.equals("title") && open.inHead()) {
      return NodeKind.TITLE;
    }
    // In a declarative shadow root, a slot is the browser's own.
    return name.equals("slot") && !open.inShadowRoot() ? NodeKind.SLOT : NodeKind.REGULAR_ELEMENT;
  }

  private NodeKind special(String name, int start) {
    return switch (name) {
      case "svelte:boundary" -> NodeKind.SVELTE_BOUNDARY;
      case "svelte:component" -> NodeKind.SVELTE_COMPONENT;
      case "svelte:element" -> NodeKind.SVELTE_ELEMENT;
      case "svelte:fragment" -> NodeKind.SVELTE_FRAGMENT;
      case "svelte:self" -> NodeKind.SVELTE_SELF;
      case "svelte:body" -> singleton(NodeKind.SVELTE_BODY, name, start);
      case "svelte:document" -> singleton(NodeKind.SVELTE_DOCUMENT, name, start);
      case "svelte:head" -> singleton(NodeKind.SVELTE_HEAD, name, start);
      case "svelte:options" -> singleton(NodeKind.SVELTE_OPTIONS, name, start);
      case "svelte:window" -> singleton(NodeKind.SVELTE_WINDOW, name, start);
      default -> throw SyntaxCode.SVELTE_META_INVALID_TAG.at(start + 1, cursor.position, name);
    };
  }

  /** Admits an element that may stand only once, and only at the top level. */
  private NodeKind singleton(NodeKind kind, String name, int start) {
    if (!singletons.add(kind)) {
      throw SyntaxCode.SVELTE_META_DUPLICATE.at(start, start, name);
    }
    if (open.innermost() != null) {
      throw SyntaxCode.SVELTE_META_INVALID_PLACEMENT.at(start, start, name);
    }
    return kind;
  }

  private void endParentBefore(String name, int start) {
    Element parent = innermostHtmlElement();
    if (parent != null && TagNames.endsBefore(parent.name, name)) {
      warnOfImpliedEnd(parent, "<" + name + ">", start);
      open.close(start);
      lastImpliedEnd = new ImpliedEnd(parent.name, name, open.depth());
    }
  }

  private @Nullable Element innermostHtmlElement() {
    return open.innermost() instanceof Element element && element.kind() == NodeKind.REGULAR_ELEMENT
        ? element
        : null;
  }

  private void warnOfImpliedEnd(Element element, String cause, int causeStart) {
    List<TemplateNode> children = element.children.nodes;
    int tagEnd = children.isEmpty() ? causeStart : children.get(0).start;
    warnings.add(SyntaxCode.ELEMENT_IMPLICITLY_CLOSED, element.start, tagEnd, element.name, cause);
  }

  /** Whether the tag names a component or a directive's function by way of {@code this}. */
  private static boolean namesThis(Element element) {
    boolean found = element.name.startsWith("this.");
    for (int i = 0; i < element.attributes.size(); i++) {
      found |= element.attributes.get(i).name.startsWith("this.");
    }
    return found;
  }

  private @Nullable Embedded subjectOf(
      NodeKind kind, String name, int start, List<AttributeNode> list) {
    try {
      return subject(kind, name, start, list);
    } catch (Fault fault) {
      cursor.report(fault);
      return new Embedded(Missing.at(start));
    }
  }

  private @Nullable Embedded subject(
      NodeKind kind, String name, int start, List<AttributeNode> list) {
    return switch (kind) {
      case COMPONENT -> new Embedded(DottedNames.component(name, start + 1, nesting));
      case SVELTE_COMPONENT -> dynamicComponent(takeThis(list), start);
      case SVELTE_ELEMENT -> dynamicTag(takeThis(list), start);
      default -> null;
    };
  }

  private static @Nullable Attribute takeThis(List<AttributeNode> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).kind() == AttributeKind.ATTRIBUTE && list.get(i).name.equals("this")) {
        return (Attribute) list.remove(i);
      }
    }
    return null;
  }

  private static Embedded dynamicComponent(@Nullable Attribute definition, int start) {
    if (definition == null) {
      throw SyntaxCode.SVELTE_COMPONENT_MISSING_THIS.at(start, start);
    }
    Embedded component = definition.expression();
    if (component == null) {
      throw SyntaxCode.SVELTE_COMPONENT_INVALID_THIS.at(definition.start, definition.start);
    }
    return component;
  }

  private Embedded dynamicTag(@Nullable Attribute definition, int start) {
    if (definition == null) {
      throw SyntaxCode.SVELTE_ELEMENT_MISSING_THIS.at(start, start);
    }
    if (definition.isBare()) {
      throw SyntaxCode.SVELTE_ELEMENT_MISSING_THIS.at(definition);
    }
    if (definition.expression() == null) {
      warnings.add(SyntaxCode.SVELTE_ELEMENT_INVALID_THIS, definition);
    }
    TemplateNode first = definition.parts.get(0);
    return first instanceof Text text
        ? new Embedded(new StringLiteral(text.start, text.end, text.raw))
        : ((ExpressionTag) first).value;
  }

  private static boolean isScriptOrStyle(String name) {
    return name.equals("script") || name.equals("style");
  }

  /** The content of a nested script or style, in which neither braces nor entities count. */
  private void rawText(Element element) {
    String closingTag = "</" + element.name + ">";
    int start = cursor.position;
    cursor.skipTo(closingTag);
    String content = cursor.since(start);
    element.children.add(new Text(start, cursor.position, content, content));
    cursor.expect(closingTag);
  }
}
