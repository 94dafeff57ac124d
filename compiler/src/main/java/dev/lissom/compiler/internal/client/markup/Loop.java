package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.client.script.Access;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of an each block while its body is rendered: how they are read and written. */
final class Loop {
  static final Identifier ITEM = id("$$item");

  private final ScriptRewriter script;
  private final EachBlock block;
  private final boolean itemIsSignal;
  private final Identifier index;
  private boolean usesIndex;

  /** Returns the collection, where the block's own names may hide those that it is made from. */
  private final @Nullable Identifier collectionGetter;

  private final Expression collection;

  /** What follows a write to an item, so that those who depend on the collection hear of it. */
  private final List<Expression> invalidations;

  Loop(ScriptRewriter script, EachBlock block, Expression collection, boolean itemIsSignal) {
    this.script = script;
    this.block = block;
    this.itemIsSignal = itemIsSignal;
    // A loop that feeds a group gets an index with a generated name, which nothing can shadow.
    index = block.index == null || block.feedsGroup ? script.names.id("$$index") : block.index;
    usesIndex = block.feedsGroup;
    collectionGetter = shadows(block) ? script.names.id("$$array") : null;
    this.collection = collectionGetter == null ? collection : call(collectionGetter);
    invalidations = LegacyLoops.invalidations(script, block, collectionGetter);
  }

  Expression readIndex() {
    return block.isKeyed() && block.index != null ? rt("get", index) : index;
  }

  /** Known once the body is rendered. */
  List<Expression> parameters() {
    List<Expression> parameters = new ArrayList<>(4);
    parameters.add(Body.ANCHOR);
    parameters.add(block.item instanceof Identifier name ? name : ITEM);
    if (usesIndex || collectionGetter != null) {
      parameters.add(index);
    }
    if (collectionGetter != null) {
      parameters.add(collectionGetter);
    }
    return parameters;
  }

  /** Sets the access of each name, and answers the declarations of those that need one. */
  List<Statement> declareNames() {
    List<Statement> declarations = new ArrayList<>();
    if (block.index != null) {
      script.variables.set(requireNonNull(block.index.binding), new Index());
    }
    if (block.item instanceof Identifier name) {
      script.variables.set(requireNonNull(name.binding), new Item());
    } else if (block.item != null) {
      Expression source = itemIsSignal ? rt("get", ITEM) : ITEM;
      Parameters.destructure(script, block.item, source, Part::new, declarations);
    }
    if (block.index != null && block.feedsGroup) {
      declarations.add(letOf(block.index, index));
    }
    return declarations;
  }

  void forgetNames() {
    for (Binding binding : requireNonNull(requireNonNull(block.body.scope).parent).bindings()) {
      script.variables.set(binding, null);
    }
  }

  private static boolean shadows(EachBlock block) {
    Scope body = requireNonNull(block.body.scope);
    Scope own = requireNonNull(body.parent);
    Scope outer = requireNonNull(own.parent);
    for (Scope scope : List.of(own, body)) {
      for (Binding binding : scope.bindings()) {
        if (outer.find(binding.name) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private Expression invalidating(Expression write) {
    List<Expression> steps = new ArrayList<>(invalidations);
    steps.add(0, write);
    return sequence(steps);
  }

  private final class Index extends Access {
    @Override
    public Expression read(Identifier name) {
      usesIndex = true;
      return block.isKeyed() ? rt("get", name) : name;
    }
  }

  private final class Item extends Access {
    @Override
    public Expression read(Identifier name) {
      if (requireNonNull(name.binding).reassigned) {
        return place();
      }
      return itemIsSignal ? rt("get", name) : name;
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      return invalidating(assign(place(), value));
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      usesIndex = true;
      return invalidating(mutation);
    }

    private Expression place() {
      usesIndex = true;
      return indexed(collection, readIndex());
    }
  }

  /** A name in the pattern of the item. */
  private final class Part extends Access {
    private final Access reader;
    private final Destructuring.Path path;

    Part(Access reader, Destructuring.Path path) {
      this.reader = reader;
      this.path = path;
    }

    @Override
    public Expression read(Identifier name) {
      return reader.read(name);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      // A rest element is a copy, with no place in the item to write to.
      boolean hasPlace = path.place() instanceof Member;
      return invalidating(hasPlace ? assign(script.expression(path.place()), value) : value);
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      return invalidating(mutation);
    }
  }
}
