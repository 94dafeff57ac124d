package dev.lissom.enginev8.internal.javet;

import com.caoccao.javet.exceptions.BaseJavetScriptingException;
import com.caoccao.javet.exceptions.JavetCompilationException;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.exceptions.JavetScriptingError;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.callback.IJavetDirectCallable;
import com.caoccao.javet.interop.callback.JavetCallbackContext;
import com.caoccao.javet.interop.callback.JavetCallbackType;
import com.caoccao.javet.values.V8Value;
import com.caoccao.javet.values.reference.V8ValueFunction;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One isolate, behind types of the JDK. It answers as {@code realm.js} does, and with {@code E} and
 * a message if V8 itself failed. {@link #run} stops it, and alone may be called by another thread.
 */
public final class JavetIsolate implements Function<String[], String>, Runnable {
  /** One step of a script can need gigabytes before V8 looks whether it should stop. */
  private static final long ROOM_TO_UNWIND = 16L << 30;

  /** V8 gives its bindings no string for a longer one, and they do not check. */
  private static final int LONGEST_STRING = (1 << 29) - 24;

  private final V8Runtime runtime;
  private final JavetCallbackContext callback;
  private @Nullable V8ValueFunction commands;
  private volatile boolean isOutOfMemory;

  public JavetIsolate(Function<String[], String> host) throws JavetException {
    runtime = JavetLibrary.host().createV8Runtime();
    // A rejection that matters reaches the call's own promise.
    runtime.setPromiseRejectCallback((event, promise, value) -> {});
    // At its limit V8 would end the process. The extra room lets it unwind instead.
    runtime.setNearHeapLimitCallback(
        (limit, initialLimit) -> {
          isOutOfMemory = true;
          runtime.terminateExecution();
          return limit + ROOM_TO_UNWIND;
        });
    IJavetDirectCallable.NoThisAndResult<JavetException> ask =
        values -> {
          String[] request = new String[values.length];
          for (int i = 0; i < values.length; i++) {
            request[i] = values[i].asString();
          }
          return runtime.createV8ValueString(fitting(host.apply(request)));
        };
    callback = new JavetCallbackContext("ask", JavetCallbackType.DirectCallNoThisAndResult, ask);
  }

  /** Takes {@code start} or {@code evaluate} with a name and code, {@code close}, or a command. */
  @Override
  public String apply(String[] command) {
    String reply;
    try {
      reply =
          switch (command[0]) {
            case "start" -> start(command[1], command[2]);
            case "evaluate" -> evaluate(command[1], command[2]);
            case "close" -> close();
            default -> call(command);
          };
    } catch (BaseJavetScriptingException e) {
      reply = "F" + e.getMessage() + "\0" + stackOf(e);
    } catch (JavetException | IllegalArgumentException e) {
      reply = "E" + e.getMessage();
    }
    return isOutOfMemory ? "EThe script ran out of memory." : reply;
  }

  @Override
  public void run() {
    runtime.terminateExecution();
  }

  private String start(String name, String code) throws JavetException {
    try (V8ValueFunction start = runtime.getExecutor(code).setResourceName(name).execute();
        V8ValueFunction function = runtime.createV8ValueFunction(callback)) {
      commands = start.call(null, function);
    }
    return "D";
  }

  private String evaluate(String name, String code) throws JavetException {
    runtime.getExecutor(fitting(code)).setResourceName(name).executeVoid();
    return "D";
  }

  private String call(String[] command) throws JavetException {
    V8Value[] arguments = new V8Value[command.length];
    for (int i = 0; i < command.length; i++) {
      arguments[i] = runtime.createV8ValueString(fitting(command[i]));
    }
    String reply = Objects.requireNonNull(commands).callString(null, (Object[]) arguments);
    // An end in the midst of promise jobs throws nothing.
    return reply == null ? "EThe script was stopped." : reply;
  }

  private String close() throws JavetException {
    try (runtime) {
      if (commands != null) {
        commands.close();
      }
      runtime.removeCallbackContext(callback.getHandle());
    }
    isOutOfMemory = false;
    return "D";
  }

  private static String fitting(String text) {
    if (text.length() > LONGEST_STRING) {
      throw new IllegalArgumentException(
          "A string of " + text.length() + " characters is too long for V8.");
    }
    return text;
  }

  private static String stackOf(BaseJavetScriptingException e) {
    JavetScriptingError error = e.getScriptingError();
    if (e instanceof JavetCompilationException || error.getStack() == null) {
      int column = error.getStartColumn() + 1;
      return "at " + error.getResourceName() + ":" + error.getLineNumber() + ":" + column;
    }
    return error.getStack().replace("\0", "");
  }
}
