package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code this} in the markup becomes {@code $$props}, or in runes mode a part of {@code $props()}.
 */
final class ThisProps {
  private final Draft draft;
  private final Props props;
  private @Nullable String children;

  private ThisProps(Draft draft, Props props) {
    this.draft = draft;
    this.props = props;
  }

  /** In {@code <this.Icon>} and {@code use:this.action} the word is parsed as a name. */
  static List<Expression> in(Tree tree) {
    return tree.code.stream()
        .filter(
            node ->
                node instanceof This
                    || (node instanceof Identifier name && name.name.equals("this")))
        .filter(
            node ->
                tree.receiverOf(node) instanceof TemplateNode
                    || tree.receiverOf(node) instanceof AttributeNode)
        .map(Expression.class::cast)
        .toList();
  }

  static void eject(Draft draft, Props props) {
    ThisProps ejector = new ThisProps(draft, props);
    List<Expression> uses = in(draft.tree);
    if (draft.runes && !uses.isEmpty() && draft.hasForeignScript) {
      throw new Refusal(
          uses.get(0),
          "Beside a script in another language, `this`",
          "Take the props from `$props()`.");
    }
    for (Expression use : uses) {
      if (draft.runes) {
        ejector.withRunes(use);
      } else {
        ejector.legacy(use);
      }
    }
  }

  private @Nullable Member namedMember(Expression use) {
    return draft.tree.parent(use) instanceof Member member
            && member.object == use
            && !member.computed
        ? member
        : null;
  }

  private static String keyOf(Member member) {
    return requireNonNull(Patterns.keyName(member.property));
  }

  private void withRunes(Expression use) {
    Member member = namedMember(use);
    String own = member == null ? null : props.nameOf(keyOf(member));
    if (member != null && own != null && member.start == use.start) {
      References.respell(draft, member, own);
    } else {
      References.respell(draft, use, member == null || own != null ? props.all() : props.rest());
    }
  }

  /** {@code $$props} lacks the children, which a legacy component must name to get. */
  private void legacy(Expression use) {
    Member member = namedMember(use);
    if (member != null && keyOf(member).equals("children") && !draft.hasForeignScript) {
      References.respell(draft, member, children());
      return;
    }
    References.respell(draft, use, "$$props");
    if (draft.tree.parent(use) instanceof Directive spread
        && spread.kind() == AttributeKind.SPREAD
        && draft.tree.parent(spread) instanceof Element element
        && element.isComponent()
        && element.children.nodes.stream().allMatch(TemplateNode::isTrivia)
        && !draft.hasForeignScript) {
      draft.edits.wrap(
          spread,
          "",
          " {..."
              + children()
              + " && { children"
              + (children().equals("children") ? "" : ": " + children())
              + " }}");
    }
  }

  private String children() {
    if (children == null) {
      Binding declared = draft.symbols.instanceScope().own("children");
      boolean isProp =
          declared != null
              && draft.tree.ancestors(declared.node).stream()
                  .anyMatch(ExportDeclaration.class::isInstance);
      children = isProp ? "children" : draft.additions.fresh("children");
      String type = draft.root.typescript ? ": import('svelte').Snippet<any> | undefined" : "";
      if (!isProp && children.equals("children")) {
        draft.additions.prepend("export let children" + type + " = undefined;");
      } else if (!isProp) {
        draft.additions.prepend("let " + children + type + " = undefined;");
        draft.additions.prepend("export { " + children + " as children };");
      }
    }
    return children;
  }
}
