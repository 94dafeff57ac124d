package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.syntax.Symbols;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** What must be known of a whole component before any of it is written. */
final class Survey {
  /** Where the markup says {@code this} and means the props. */
  final NavigableSet<Integer> propsAsThis = new TreeSet<>();

  final Set<String> slots = new TreeSet<>();
  final Set<String> forwardedEvents = new TreeSet<>();
  final boolean hasRunes;

  private final Set<String> globals = new HashSet<>();
  private final Set<String> globalsOfModule = new HashSet<>();
  private boolean dispatchesEvents;

  Survey(Syntax syntax) {
    Root root = syntax.root();
    Symbols symbols = syntax.symbols();
    boolean runes = Boolean.TRUE.equals(root.options.runes);
    for (Identifier name : symbols.all()) {
      runes |= symbols.isRune(name);
      dispatchesEvents |= name.name.equals(Surface.DISPATCHER);
      if (name.binding == null) {
        globals.add(name.name);
      }
      if (root.module != null
          && root.module.contains(name)
          && (name.binding == null || !root.module.contains(name.binding.node))) {
        globalsOfModule.add(name.name);
      }
    }
    hasRunes = runes;
    new Search().visitFragment(root.markup);
  }

  /** Whether a name is used that nothing declares, such as {@code $$props}. */
  boolean usesGlobal(String name) {
    return globals.contains(name);
  }

  boolean isUsedByModule(SnippetBlock snippet) {
    return globalsOfModule.contains(snippet.name.name);
  }

  /** Whether its type must be that of a class too, which alone can tell of slots and events. */
  boolean isClassLike() {
    return !hasRunes || !slots.isEmpty() || !forwardedEvents.isEmpty() || dispatchesEvents;
  }

  private final class Search extends MarkupWalker {
    private final Walker code =
        new Walker() {
          @Override
          public void visit(Node node) {
            if (node instanceof This) {
              propsAsThis.add(node.start);
            } else if (!(node instanceof ClassNode)
                && !(node instanceof FunctionNode function && !function.arrow)) {
              visitChildren(node);
            }
          }
        };

    @Override
    protected void visit(TemplateNode node) {
      if (node instanceof Element element && element.kind() == NodeKind.SLOT) {
        slots.add(Slots.nameOf(element));
      } else if (node instanceof Element element && element.kind() != NodeKind.SVELTE_SELF) {
        for (AttributeNode attribute : element.attributes) {
          if (attribute.kind() == AttributeKind.ON && ((Directive) attribute).value == null) {
            forwardedEvents.add(attribute.name);
          }
        }
      }
      visitChildren(node);
    }

    @Override
    protected void visitEmbedded(Embedded embedded) {
      code.visit(embedded.expression);
    }

    @Override
    protected void visitDeclaration(Node node) {
      code.visit(node);
    }
  }
}
