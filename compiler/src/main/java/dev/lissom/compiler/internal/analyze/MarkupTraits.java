package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes what the generators need to know about each node of the markup. */
final class MarkupTraits extends MarkupWalker {
  private final Draft draft;
  private final CodeTraits code;
  private final BindingGroups groups;

  MarkupTraits(Draft draft, CodeTraits code) {
    this.draft = draft;
    this.code = code;
    groups = new BindingGroups(draft);
  }

  @Override
  public void visitFragment(Fragment fragment) {
    // Declarations come first, since what they wait for holds up their uses, wherever those stand.
    int steps = 0;
    for (int i = 0; i < fragment.nodes.size(); i++) {
      TemplateNode node = fragment.nodes.get(i);
      if (node instanceof ConstTag tag) {
        visitChildren(tag);
        tag.value.hasAwait &= tag.starter == null;
        tag.waitsFor = waitsFor(fragment, tag.value);
        steps = block(fragment, Patterns.names(tag.target), tag.waitsFor, steps);
      } else if (node instanceof DeclarationTag tag) {
        for (Declarator declarator : tag.declaration.declarators) {
          code.describe(declarator.target, tag.traits);
          if (declarator.init != null) {
            code.describe(declarator.init, tag.traits);
          }
        }
        tag.waitsFor = waitsFor(fragment, tag.traits);
        steps = block(fragment, Patterns.declaredBy(tag.declaration), tag.waitsFor, steps);
      }
    }
    if (fragment.owner instanceof ScopeBlock block) {
      for (Binding subscription : block.subscriptions) {
        subscription.blocker = requireNonNull(subscription.store).blocker;
        // The server then unsubscribes when the component is destroyed.
        draft.needsContext |= draft.settings.server() && draft.settings.async();
      }
    }
    super.visitFragment(fragment);
  }

  private @Nullable List<Blocker> waitsFor(Fragment fragment, Traits traits) {
    if (fragment.promises == null) {
      if (!traits.isAsync()) {
        return null;
      }
      fragment.promises = draft.resolution.names.unique("promises");
    }
    List<Blocker> others = new ArrayList<>();
    for (Binding binding : traits.references()) {
      Blocker blocker = binding.blocker;
      if (blocker != null && !blocker.promises.equals(fragment.promises)) {
        others.add(blocker);
      }
    }
    return others;
  }

  /** Makes the names wait for their step, and answers how many steps there are now. */
  private static int block(
      Fragment fragment, List<Identifier> names, @Nullable List<Blocker> waitsFor, int steps) {
    if (waitsFor == null) {
      return steps;
    }
    int index = waitsFor.isEmpty() ? steps : steps + 1;
    Blocker blocker = new Blocker(requireNonNull(fragment.promises), index);
    for (Identifier name : names) {
      requireNonNull(name.binding).blocker = blocker;
    }
    return index + 1;
  }

  @Override
  protected void visitAttribute(AttributeNode node) {
    super.visitAttribute(node);
    // The shorthand style:name goes by the kind of the name, and not by its value.
    if (node instanceof Attribute style
        && style.kind() == AttributeKind.STYLE
        && style.spelling == Attribute.Spelling.IMPLIED) {
      Embedded value = requireNonNull(style.expression());
      Binding binding = ((Identifier) value.expression).binding;
      value.hasState = binding != null && binding.kind != BindingKind.NORMAL;
    }
  }

  @Override
  protected void visitEmbedded(Embedded embedded) {
    code.describe(embedded.expression, embedded);
  }

  @Override
  protected void visitName(Embedded name) {
    // Unlike other code, a dotted name never gives the component a context.
    boolean needsContext = draft.needsContext;
    code.describe(name.expression, name);
    draft.needsContext = needsContext;
  }

  @Override
  protected void visitDeclaration(Node node) {
    code.describe(node, null);
  }

  @Override
  protected void visit(TemplateNode node) {
    switch (node.kind()) {
      case TEXT, COMMENT, CONST_TAG, DECLARATION_TAG -> {}
      case EACH_BLOCK -> {
        visitChildren(node);
        if (!draft.runes) {
          LegacyBindings.findSources((EachBlock) node);
        }
      }
      default -> {
        if (node instanceof Element element) {
          describe(element);
        }
        visitChildren(node);
      }
    }
  }

  private void describe(Element element) {
    if (element.kind() == NodeKind.REGULAR_ELEMENT) {
      element.namespace = namespaceByName(element);
    } else if (element.kind() == NodeKind.SVELTE_ELEMENT) {
      element.namespace = namespaceByPlace(element);
    } else if (element.kind() == NodeKind.SLOT) {
      Attribute name = element.attribute("name");
      String text = name == null ? null : name.text();
      draft.slots.put(text == null ? "default" : text, element);
    }
    for (int i = 0; i < element.attributes.size(); i++) {
      if (element.attributes.get(i) instanceof Directive directive) {
        boolean forwardsEvent = directive.kind() == AttributeKind.ON && directive.value == null;
        draft.needsProps |= forwardsEvent && !draft.settings.server();
        if (directive.kind() == AttributeKind.BIND && !directive.name.equals("this")) {
          draft.usesComponentBindings |= element.isComponent();
          if (directive.name.equals("group")) {
            groups.join(element, directive);
          }
        }
      }
    }
  }

  private static Namespace namespaceByName(Element element) {
    if (Html.isSvg(element.name)) {
      return Namespace.SVG;
    }
    if (element.name.equals("a") || element.name.equals("title")) {
      return isInSvg(element) ? Namespace.SVG : Namespace.HTML;
    }
    return Html.isMathml(element.name) ? Namespace.MATHML : Namespace.HTML;
  }

  /** For the names that HTML and SVG share. A link whose parent is unknown goes by its content. */
  private static boolean isInSvg(Element element) {
    TemplateNode up = element.parent();
    boolean parentIsKnown = true;
    for (; up != null && up.kind() != NodeKind.REGULAR_ELEMENT; up = up.parent()) {
      parentIsKnown &=
          !(up instanceof SnippetBlock
              || up.kind() == NodeKind.SVELTE_ELEMENT
              || (up instanceof Element other && other.isComponent()));
    }
    if (up != null && ((Element) up).namespace == Namespace.SVG) {
      return true;
    }
    if (element.name.equals("a") && (up == null || !parentIsKnown)) {
      for (TemplateNode child : element.children.nodes) {
        if (child instanceof Element inner && Html.isSvg(inner.name) && !inner.name.equals("svg")) {
          return true;
        }
      }
    }
    return false;
  }

  private Namespace namespaceByPlace(Element element) {
    Attribute xmlns = element.attribute("xmlns");
    String uri = xmlns == null ? null : xmlns.text();
    if (uri != null) {
      return switch (uri) {
        case "http://www.w3.org/2000/svg" -> Namespace.SVG;
        case "http://www.w3.org/1998/Math/MathML" -> Namespace.MATHML;
        default -> Namespace.HTML;
      };
    }
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      switch (up.kind()) {
        case COMPONENT, SVELTE_COMPONENT, SVELTE_FRAGMENT, SNIPPET_BLOCK -> {
          return draft.namespace();
        }
        case REGULAR_ELEMENT, SVELTE_ELEMENT -> {
          return ((Element) up).childNamespace();
        }
        default -> {}
      }
    }
    return draft.namespace();
  }
}
