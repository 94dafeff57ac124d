package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the value of a {@code {#with}} from one pass of the server to the next, where a child may
 * fill in a part of it through {@code bind:}. A const tag alone would be made anew in each pass.
 */
final class ServerPasses {
  private final Draft draft;
  private final List<Directive> bindings = new ArrayList<>();

  /** The variables of the script that a child may fill in. */
  private final Set<Binding> filled = new HashSet<>();

  private @Nullable String memory;
  private int places;

  ServerPasses(Draft draft) {
    this.draft = draft;
    for (TemplateNode node : draft.tree.markup) {
      if (node instanceof Element element && element.isComponent()) {
        for (AttributeNode attribute : element.attributes) {
          if (attribute instanceof Directive binding && note(binding)) {
            bindings.add(binding);
          }
        }
      }
    }
  }

  /** Answers whether it binds to something that the markup declares. */
  private boolean note(Directive directive) {
    if (directive.kind() != AttributeKind.BIND || directive.name.equals("this")) {
      return false;
    }
    Identifier root = Patterns.root(directive.requiredValue().expression);
    Binding variable = root == null ? null : root.binding;
    if (variable != null && draft.isTopLevel(variable)) {
      filled.add(variable);
      return false;
    }
    return variable != null;
  }

  /** Whether a later pass may matter to a value, which the script would compute only once. */
  boolean affect(WithBlock block) {
    return bindings.stream().anyMatch(block::contains)
        || (block.value != null
            && Tree.namesIn(block.value).stream().anyMatch(name -> filled.contains(name.binding)));
  }

  /** The code for the value of a block, kept if need be. */
  Object kept(WithBlock block, Object value) {
    Expression written = block.value;
    boolean isNew = block.writable || (written != null && Nodes.dottedName(written) == null);
    if (!isNew || !mayBeBound(block)) {
      return value;
    }
    if (draft.hasForeignScript) {
      throw new Refusal(
          draft.tags(block).get(0),
          "Beside a script in another language, a `{#with}` that a component binds to",
          "Move its value into the script.");
    }
    if (memory == null) {
      memory = draft.additions.fresh("memory");
      draft.additions.append(
          "const " + memory + " = " + draft.helper("serverMemory", block) + "();");
    }
    String keep = memory + ".keep(" + draft.additions.quoted("with " + ++places) + ", () => ";
    return written != null && Awaits.in(written)
        ? List.of("((value) => " + keep + "value))(", value, ")")
        : List.of(keep + "(", value, "))");
  }

  /** A snippet that is rendered inside may be handed the value. */
  private boolean mayBeBound(WithBlock block) {
    return !bindings.isEmpty()
        && (bindings.stream().anyMatch(block::contains)
            || draft.tree.markup.stream()
                .anyMatch(node -> node instanceof RenderTag && block.contains(node)));
  }

  void finish() {
    if (memory != null) {
      TemplateNode first =
          draft.root.markup.nodes.stream()
              .filter(node -> !node.isTrivia() && !(node instanceof SnippetBlock))
              .findFirst()
              .orElse(draft.root.markup.nodes.get(0));
      draft.edits.insert(
          draft.layout.afterSpace(first.start), "{#if " + memory + ".rewind()}{/if}");
    }
  }
}
