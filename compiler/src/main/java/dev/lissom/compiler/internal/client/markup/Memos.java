package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls and awaits of some code, each computed on its own so that it is not repeated. */
final class Memos {
  private record Memo(Identifier name, Expression value) {}

  private final List<Memo> sync = new ArrayList<>(0);
  private final List<Memo> async = new ArrayList<>(0);
  private Set<Blocker> blockers = Set.of();

  /** A name for the value if it is worth remembering, and otherwise the value itself. */
  Expression add(Expression value, Traits traits) {
    return add(value, traits, false);
  }

  /** As {@link #add}, where the names are signals. */
  Expression addSignal(Expression value, Traits traits, boolean alsoIfState) {
    Expression name = add(value, traits, alsoIfState);
    return name == value ? value : rt("get", name);
  }

  private Expression add(Expression value, Traits traits, boolean alsoIfState) {
    waitFor(traits);
    if (!traits.hasCall && !traits.hasAwait && !(alsoIfState && traits.hasState)) {
      return value;
    }
    Identifier name = id("$".concat(Integer.toString(sync.size() + async.size())));
    (traits.hasAwait ? async : sync).add(new Memo(name, value));
    return name;
  }

  void waitFor(Traits traits) {
    Set<Blocker> more = traits.blockers();
    if (!more.isEmpty()) {
      blockers = blockers.isEmpty() ? new LinkedHashSet<>() : blockers;
      blockers.addAll(more);
    }
  }

  boolean isAsync() {
    return !async.isEmpty() || !blockers.isEmpty();
  }

  /** A runtime effect that receives the values as its parameters. */
  Call effect(String function, Node body) {
    return rt(function, arrow(names(), body), syncValues(), asyncValues(), blockers());
  }

  List<Expression> names() {
    List<Expression> names = new ArrayList<>(sync.size() + async.size());
    addNames(sync, names);
    addNames(async, names);
    return names;
  }

  @Nullable Expression syncValues() {
    return thunks(sync, false);
  }

  @Nullable Expression asyncValues() {
    return thunks(async, true);
  }

  @Nullable Expression blockers() {
    return blockers.isEmpty() ? null : Blocker.toArray(blockers);
  }

  /** Declares the synchronous values as signals. */
  void declareSignals(ScriptRewriter script, List<Statement> into) {
    for (Memo memo : sync) {
      into.add(letOf(memo.name(), script.derived(memo.value())));
    }
  }

  /** Runs the statements once the asynchronous values, which they get as signals, are ready. */
  Statement whenReady(Identifier node, Identifier param, List<Statement> statements) {
    List<Expression> params = new ArrayList<>();
    params.add(param);
    addNames(async, params);
    return statement(
        rt("async", node, blockers(), asyncValues(), arrow(params, block(statements))));
  }

  private static void addNames(List<Memo> memos, List<Expression> names) {
    for (Memo memo : memos) {
      names.add(memo.name());
    }
  }

  private static @Nullable Expression thunks(List<Memo> memos, boolean areAsync) {
    if (memos.isEmpty()) {
      return null;
    }
    List<Expression> thunks = new ArrayList<>(memos.size());
    for (Memo memo : memos) {
      thunks.add(areAsync ? Suspensions.thunk(memo.value(), true) : arrow(memo.value()));
    }
    return array(thunks);
  }
}
