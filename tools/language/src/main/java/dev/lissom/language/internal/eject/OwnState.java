package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * State that the run of an asynchronous rune declares is its own: the run may write to it, and does
 * not depend on it. Svelte knows that at most up to the first await, so its uses are untracked.
 */
final class OwnState {
  private static final Set<String> MUTATORS =
      Set.of(
          "add", "append", "clear", "delete", "fill", "pop", "push", "reverse", "set", "shift",
          "sort", "splice", "unshift");

  private final Draft draft;

  /**
   * What the run itself evaluates: not its functions, nor the expressions of its derived values.
   */
  private final Set<Node> run;

  private final Set<Binding> states = new HashSet<>();
  private final Set<Node> setters = new HashSet<>();

  private OwnState(Draft draft, List<Node> code) {
    this.draft = draft;
    run = new HashSet<>(code);
    for (Node node : code) {
      if (draft.runeOf(node).startsWith("$derived")) {
        Nodes.in(node).forEach(run::remove);
      }
    }
  }

  /** Answers the targets of patterns that it has put behind a setter. */
  static Set<Node> untrack(Draft draft, List<Node> code) {
    OwnState own = new OwnState(draft, code);
    for (Node node : code) {
      if (node instanceof Declarator declarator && declarator.init != null) {
        boolean isWhole = declarator.target instanceof Identifier;
        if (isWhole || isSignal(draft.runeOf(declarator.init))) {
          for (Binding variable : Patterns.bindings(declarator.target)) {
            own.declare(variable, declarator.init);
          }
        }
      }
    }
    return own.setters;
  }

  private void declare(Binding variable, Expression value) {
    List<Identifier> uses = draft.tree.usesOf(variable).stream().filter(run::contains).toList();
    String rune = draft.runeOf(value);
    if (rune.startsWith("$derived")) {
      uses.stream()
          .filter(use -> draft.tree.writeTo(use) != null)
          .forEach(use -> untrack(use, true));
      derived(
          variable,
          (Call) value,
          uses.stream().filter(use -> draft.tree.writeTo(use) == null).toList());
    } else if (rune.startsWith("$state") ? isSignal(rune) : mayHoldState(value, uses)) {
      states.add(variable);
      for (Identifier use : draft.tree.usesOf(variable)) {
        if (run.contains(use) || changes(use)) {
          untrack(use, variable.reassigned && isSignal(rune));
        }
      }
    }
  }

  /** A function in the run may outlive it, and so still tracks what it only reads. */
  private boolean changes(Identifier use) {
    Expression path = draft.tree.pathFrom(use);
    return draft.tree.writeTo(path) != null
        || (draft.tree.parent(path) instanceof Call call
            && call.callee == path
            && path instanceof Member method
            && !method.computed
            && MUTATORS.contains(draft.layout.text(method.property)));
  }

  private static boolean isSignal(String rune) {
    Rune known = Rune.named(rune);
    return known != null && known.isState();
  }

  /**
   * An instance of any class but a global one, or what the app's function gave and is written to.
   */
  private boolean mayHoldState(Expression value, List<Identifier> uses) {
    Expression maker =
        value instanceof New made ? made.callee : value instanceof Call call ? call.callee : null;
    Identifier root = maker == null ? null : Patterns.root(maker);
    return root != null
        && root.binding != null
        && (value instanceof New
            || (maker == root
                && uses.stream()
                    .anyMatch(
                        use ->
                            draft.tree.pathFrom(use) != use
                                && draft.tree.writeTo(draft.tree.pathFrom(use)) != null)));
  }

  /**
   * Through a derived value of its own state, the run depends only on the rest of what that reads.
   */
  private void derived(Binding variable, Call call, List<Identifier> uses) {
    List<Identifier> names = Tree.namesIn(call);
    if (uses.isEmpty() || names.stream().noneMatch(name -> states.contains(name.binding))) {
      return;
    }
    Set<String> others = new LinkedHashSet<>();
    for (Identifier name : names) {
      if (name.binding != null
          && !states.contains(name.binding)
          && !call.contains(name.binding.node)) {
        Expression path = draft.tree.pathFrom(name);
        boolean isAlwaysRead =
            draft.tree.ancestors(path).stream()
                .takeWhile(up -> up != call)
                .allMatch(
                    up ->
                        up instanceof TemplateLiteral
                            || up instanceof Unary
                            || (up instanceof Binary both && !both.operator.isLogical()));
        if (!isAlwaysRead || Nodes.dottedName(path) == null) {
          throw new Refusal(
              call,
              "In an asynchronous rune, a derived value that mixes the run's own state with other code",
              "Use a function instead of the derived value.");
        }
        others.add(draft.layout.text(path) + ", ");
      }
    }
    if (others.isEmpty()) {
      states.add(variable);
    }
    for (Identifier use : uses) {
      String key = References.isShorthandEntry(draft, use) ? use.name + ": " : "";
      String reads = others.isEmpty() ? "" : "(void " + String.join("void ", others);
      draft.edits.wrap(
          use,
          key + reads + draft.additions.untrack(use) + "(() => ",
          others.isEmpty() ? ")" : "))");
    }
  }

  private void untrack(Identifier use, boolean isSignal) {
    Expression path = draft.tree.pathFrom(use);
    Span parent = draft.tree.parent(path);
    Span write = draft.tree.writeTo(path);
    boolean isDirect = write != null && write == parent && !(write instanceof ForEach);
    Node whole =
        isDirect || (parent instanceof Call call && call.callee == path)
            ? (Node) requireNonNull(parent)
            : path;
    if ((path != use || isSignal) && (write == null || isDirect) && readsNothingElse(whole, use)) {
      String key = References.isShorthandEntry(draft, use) ? use.name + ": " : "";
      boolean assigns = whole instanceof Assignment;
      draft.edits.wrap(
          whole,
          key + draft.additions.untrack(use) + (assigns ? "(() => (" : "(() => "),
          assigns ? "))" : ")");
    } else if (path == use && write != null && !isDirect) {
      String value = draft.additions.local("value");
      String assign =
          draft.helper("ownWrite", use)
              + "("
              + value
              + ", () => ("
              + use.name
              + " = "
              + value
              + "))";
      References.respell(
          draft, use, draft.helper("setter", use) + "((" + value + ") => " + assign + ").value");
      setters.add(use);
    } else if (path == use && write != null) {
      if (isSignal && write instanceof Assignment assignment) {
        assign(assignment, use);
      } else if (isSignal) {
        draft.edits.wrap(write, draft.additions.untrack(use) + "(() => ", ")");
      }
    } else {
      setters.add(path);
      throughViews(use, path, isSignal);
    }
  }

  /** Whether no dependency is lost if all of the code is untracked. */
  private boolean readsNothingElse(Node code, Identifier use) {
    if (draft.tree.parent(code) instanceof Member
        || draft.tree.parent(code) instanceof New
        || draft.tree.ancestors(code).stream().anyMatch(Chain.class::isInstance)) {
      return false;
    }
    for (Node node : Nodes.in(code)) {
      boolean isInert =
          node.contains(use)
              || (node instanceof Identifier name
                  ? name.binding != null
                      && run.contains(name.binding.node)
                      && draft.runeOf(name.binding.initial).isEmpty()
                  : Patterns.isLiteral(node)
                      || node instanceof ObjectLiteral
                      || node instanceof ArrayLiteral
                      || node instanceof Property
                      || node instanceof Binary);
      if (!isInert) {
        return false;
      }
    }
    return true;
  }

  private void throughViews(Identifier use, Expression path, boolean isSignal) {
    for (Expression part = path; part instanceof Member member; part = member.object) {
      // A private name needs the object itself, and a call would cut an optional chain short.
      boolean endsChain = member.object instanceof Member inner && inner.optional;
      if (!(member.property instanceof PrivateName) && !endsChain) {
        draft.edits.wrap(member.object, draft.helper("own", use) + "(", ")");
      }
    }
    Span parent = draft.tree.parent(use);
    boolean isIterated =
        (parent instanceof Spread && !(draft.tree.parent(parent) instanceof ObjectLiteral))
            || (parent instanceof ForEach loop && loop.of && !loop.await && loop.right == use);
    if (isIterated) {
      draft.edits.wrap(use, draft.additions.untrack(use) + "(() => [...", "])");
    } else if (isSignal) {
      draft.edits.wrap(use, draft.additions.untrack(use) + "(() => ", ")");
    }
  }

  /** What is assigned is still tracked, so it is computed first. */
  private void assign(Assignment write, Identifier use) {
    Span value =
        new Span(draft.layout.extent(write.value).start, Math.max(write.end, write.value.end));
    String next = draft.additions.local("next");
    String call = draft.helper("ownWrite", write) + "(";
    String store = ", (" + next + ") => (" + use.name + " = " + next + "))";
    if (write.operator == Operator.ASSIGN) {
      draft.edits.replace(write, call, value, store);
      return;
    }
    String read =
        draft.additions.untrack(use) + "(() => " + use.name + ") " + write.operator.text + " ";
    draft.edits.replace(
        write,
        write.operator.isLogical()
            ? List.of(read + call, value, store)
            : List.of(call + read + "(", value, ")" + store));
  }
}
