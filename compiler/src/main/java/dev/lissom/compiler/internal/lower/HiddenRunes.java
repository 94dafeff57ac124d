package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows where the name of a rune means something else: a subscription to a store, or a variable.
 * Only parameters and legacy code can declare such a name, so a function is the finest scope here.
 */
final class HiddenRunes {
  private static final Set<String> HEADS = Set.of("$prop", "$derived", "$effect", "$inspect");

  /** A stack, with repeats. */
  private final List<String> hidden = new ArrayList<>();

  /** A top-level variable makes a subscription of the rune that is named after it. */
  void noteStores(Program program) {
    for (Statement statement : program.body) {
      Statement plain = ExportDeclaration.unwrap(statement);
      if (plain instanceof VariableDeclaration variables) {
        for (Declarator declarator : variables.declarators) {
          noteStores(declarator);
        }
      } else if (plain instanceof Import imported) {
        for (ImportSpecifier specifier : imported.specifiers) {
          String name = specifier.local.name;
          if (!name.equals("derived") || !imported.source.value.equals("svelte/store")) {
            hide('$' + name);
          }
        }
      } else if (plain instanceof Labeled labeled
          && labeled.isReactive()
          && labeled.body instanceof ExpressionStatement body
          && body.expression instanceof Assignment assignment) {
        hideAll("$", Patterns.names(assignment.target));
      } else {
        hideAll("$", Patterns.declaredBy(plain));
        new HoistedStores().visit(plain);
      }
    }
  }

  private void noteStores(Declarator declarator) {
    AddedRune added = AddedRune.propCalledBy(declarator.init);
    Rune rune = Rune.of(declarator.init);
    boolean isProp = added != null || rune == Rune.PROPS;
    boolean isRune = rune != null || AddedRune.calledBy(declarator.init) != null;
    for (Identifier name : Patterns.names(declarator.target)) {
      boolean isStore = name.name.equals("prop") ? added == null : isProp || !isRune;
      if (isStore) {
        hide('$' + name.name);
      }
    }
  }

  /** What the markup declares counts in all of the markup. */
  void noteMarkupNames(Node declaration) {
    if (declaration instanceof Expression pattern) {
      for (Identifier name : Patterns.names(pattern)) {
        hide(name.name.equals("prop") ? "$prop" : name.name);
      }
    }
  }

  /** Answers what {@link #leave} takes. */
  int enter(FunctionNode function) {
    int mark = hidden.size();
    if (function.id != null) {
      hide(function.id.name);
    }
    for (Expression param : function.params) {
      hideAll("", Patterns.names(param));
    }
    new Locals().visit(function.body);
    return mark;
  }

  void leave(int mark) {
    hidden.subList(mark, hidden.size()).clear();
  }

  boolean contains(String head) {
    return hidden.contains(head);
  }

  /** The added rune that the node calls, unless a variable hides it. */
  @Nullable AddedRune runeCalledBy(@Nullable Node node) {
    AddedRune rune = AddedRune.calledBy(node);
    return rune == null || contains(rune.head) ? null : rune;
  }

  private void hideAll(String prefix, List<Identifier> names) {
    for (Identifier name : names) {
      hide(prefix + name.name);
    }
  }

  private void hide(String name) {
    if (HEADS.contains(name) && !contains(name)) {
      hidden.add(name);
    }
  }

  private final class HoistedStores extends Walker {
    @Override
    public void visit(Node node) {
      if (node instanceof VariableDeclaration variables) {
        if (variables.keyword == VariableKeyword.VAR) {
          hideAll("$", Patterns.declaredBy(variables));
        }
      } else if (!(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }

  private final class Locals extends Walker {
    @Override
    public void visit(Node node) {
      if (node instanceof Statement statement) {
        hideAll("", Patterns.declaredBy(statement));
      }
      if (node instanceof Try attempt && attempt.param != null) {
        hideAll("", Patterns.names(attempt.param));
      }
      if (!(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }
}
