package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How generated code reads and writes a variable that is not a plain one. */
public abstract class Access {
  /** An ordinary variable. */
  public static final Access PLAIN =
      new Access() {
        @Override
        public Expression read(Identifier name) {
          return name;
        }
      };

  /** A signal that is only read. */
  public static final Access SIGNAL =
      new Access() {
        @Override
        public Expression read(Identifier name) {
          return rt("get", name);
        }
      };

  /** A function that returns the value. */
  public static final Access GETTER =
      new Access() {
        @Override
        public Expression read(Identifier name) {
          return call(name);
        }
      };

  /** A property of the value of a signal. */
  public static Access partOf(Identifier signal) {
    return new Access() {
      @Override
      public Expression read(Identifier name) {
        return member(rt("get", signal), name);
      }
    };
  }

  /** The value of a signal. */
  public static Expression get(Expression signal) {
    return rt("get", signal);
  }

  public abstract Expression read(Identifier name);

  /** Whether the variable has its own way to be assigned and mutated. */
  public boolean isWritable() {
    return false;
  }

  /**
   * Gives the variable a value.
   *
   * @param proxy whether the value may be an object that should become deeply reactive
   */
  public Expression write(Identifier name, Expression value, boolean proxy) {
    return assign(name, value);
  }

  /** Wraps an assignment or update of a member of the value. */
  public Expression mutate(Identifier name, Expression mutation) {
    return mutation;
  }

  /** {@code ++} or {@code --} of the variable itself, where that has a form of its own. */
  public @Nullable Expression update(Identifier name, Update update) {
    return null;
  }

  /** A call of one of the runtime's {@code update…} and {@code update_pre…} functions. */
  static Call step(Update update, String suffix, Expression... arguments) {
    List<Expression> all = new ArrayList<>(Arrays.asList(arguments));
    if (update.operator == Operator.DECREMENT) {
      all.add(number(-1));
    }
    return rt((update.prefix ? "update_pre" : "update").concat(suffix), all);
  }
}
