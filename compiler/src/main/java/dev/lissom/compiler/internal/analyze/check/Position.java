package dev.lissom.compiler.internal.analyze.check;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where in the file the walk over JavaScript stands. */
final class Position {
  /** The three parts of a component; a {@code .svelte.js} file is all module. */
  enum Section {
    MODULE,
    INSTANCE,
    MARKUP
  }

  Section section = Section.MODULE;

  /** The script, tag, block or attribute that holds the code. */
  Span host = new Span(NOWHERE, NOWHERE);

  /** The innermost function around the node. */
  @Nullable FunctionNode function;

  /** How many functions deep the node is once compiled, counting the markup as one. */
  int depth;

  /** Whether some function around the node has {@code arguments}. */
  boolean hasArguments;

  /** Whether an await here would suspend the component or a derived value. */
  boolean suspends;

  /** Whether the compiler wraps the code here in a function, as it does that of a derived. */
  boolean lazy;

  boolean inReactiveStatement;

  /** Whether the code is the value of an event attribute, which is read when the event comes. */
  boolean inHandler;

  /** The ancestors of the node, outermost first. */
  private final List<Node> path = new ArrayList<>();

  /** The declarations with a rune that the walk has reached. */
  private final Set<Span> runeDeclarators = new HashSet<>();

  void reach(Declarator runeDeclarator) {
    runeDeclarators.add(runeDeclarator);
  }

  /** As in Svelte, the rules for what a rune declares hold only from its declaration on. */
  boolean isPastDeclarationOf(Binding binding) {
    return !(binding.declaration instanceof Declarator declarator)
        || Rune.of(declarator.init) == null
        || runeDeclarators.contains(binding.declaration);
  }

  void push(Node node) {
    path.add(node);
  }

  void pop() {
    path.remove(path.size() - 1);
  }

  /** The parent is 1 level up. */
  @Nullable Node above(int levels) {
    return levels > path.size() ? null : path.get(path.size() - levels);
  }

  @Nullable Node parent() {
    return above(1);
  }

  /** Whether the ancestor is a statement at the top of the instance script, exported or not. */
  boolean isTopOfInstance(int levels) {
    Node holder = above(levels + 1);
    return section == Section.INSTANCE
        && (holder instanceof Program || holder instanceof ExportDeclaration);
  }
}
