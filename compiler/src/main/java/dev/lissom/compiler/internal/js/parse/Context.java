package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the function, field or module around the present token allows. */
final class Context {
  boolean await;
  boolean yield;
  boolean returns;
  boolean superProperty;
  boolean superCall;
  boolean newTarget;
  boolean arguments = true;

  /** Where the last {@code await} or {@code yield} stood, to find one in what proves parameters. */
  int lastSuspension = NOWHERE;

  int loops;
  int switches;

  /** The labels around the present statement, and for each whether it names a loop. */
  @Nullable Map<String, Boolean> labels;

  private Context() {}

  static Context topLevel() {
    Context context = new Context();
    context.await = true;
    return context;
  }

  static Context function(boolean async, boolean generator) {
    Context context = new Context();
    context.await = async;
    context.yield = generator;
    context.returns = true;
    context.newTarget = true;
    return context;
  }

  /** The value of a field, or a static block. */
  static Context initializer() {
    Context context = new Context();
    context.superProperty = true;
    context.newTarget = true;
    context.arguments = false;
    return context;
  }

  Context arrow(boolean async) {
    Context context = function(async, false);
    context.superProperty = superProperty;
    context.superCall = superCall;
    context.newTarget = newTarget;
    context.arguments = arguments;
    return context;
  }
}
