package dev.lissom.renderv8.internal;

import com.caoccao.javet.exceptions.JavetCompilationException;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.exceptions.JavetScriptingError;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.callback.IJavetDirectCallable;
import com.caoccao.javet.interop.callback.JavetCallbackContext;
import com.caoccao.javet.interop.callback.JavetCallbackType;
import com.caoccao.javet.values.V8Value;
import com.caoccao.javet.values.reference.V8ValueFunction;
import dev.lissom.render.internal.engine.Engine;
import dev.lissom.render.internal.engine.EngineException;
import dev.lissom.render.internal.engine.Script;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One V8 isolate. */
final class V8Engine implements Engine {
  private final V8Runtime runtime;
  private final V8ValueFunction commands;
  private final JavetCallbackContext callback;
  private final Object closing = new Object();
  private volatile boolean isOutOfMemory;
  private volatile boolean isRunning;
  private volatile boolean isStopped;

  V8Engine(V8Runtime runtime, Script hostScript, Host host) throws JavetException {
    this.runtime = runtime;
    // A rejection that matters reaches the render's own promise.
    runtime.setPromiseRejectCallback((event, promise, value) -> {});
    // At its limit V8 would end the process. The extra room lets it unwind instead.
    runtime.setNearHeapLimitCallback(
        (limit, initialLimit) -> {
          isOutOfMemory = true;
          runtime.terminateExecution();
          return limit * 2;
        });
    IJavetDirectCallable.NoThisAndResult<JavetException> ask =
        args ->
            runtime.createV8ValueString(
                host.ask(args[0].asString(), args[1].asString(), args[2].asString()));
    callback = new JavetCallbackContext("ask", JavetCallbackType.DirectCallNoThisAndResult, ask);
    try (V8ValueFunction start = evaluate(runtime, hostScript);
        V8ValueFunction function = runtime.createV8ValueFunction(callback)) {
      commands = start.call(null, function);
    } catch (JavetException e) {
      runtime.close();
      throw e;
    }
  }

  private static V8ValueFunction evaluate(V8Runtime runtime, Script script) throws JavetException {
    return runtime.getExecutor(script.code()).setResourceName(script.name()).execute();
  }

  @Override
  public void install(Script bundle) throws EngineException {
    isRunning = true;
    try (V8ValueFunction define = evaluate(runtime, bundle)) {
      commands.callVoid(null, runtime.createV8ValueString("install"), define);
    } catch (JavetException e) {
      throw failure(e);
    } finally {
      isRunning = false;
    }
  }

  @Override
  public String call(String... command) throws EngineException {
    isRunning = true;
    try {
      V8Value[] arguments = new V8Value[command.length];
      for (int i = 0; i < command.length; i++) {
        arguments[i] = runtime.createV8ValueString(command[i]);
      }
      String reply = isStopped ? null : commands.callString(null, (Object[]) arguments);
      // An end in the midst of promise jobs throws nothing.
      if (reply == null || isStopped || isOutOfMemory) {
        throw failure(new IllegalStateException("The script was stopped."));
      }
      return reply;
    } catch (JavetException e) {
      throw failure(e);
    } finally {
      isRunning = false;
    }
  }

  private EngineException failure(Exception cause) {
    String place = "";
    if (cause instanceof JavetCompilationException syntax) {
      JavetScriptingError error = syntax.getScriptingError();
      place =
          "at "
              + error.getResourceName()
              + ":"
              + error.getLineNumber()
              + ":"
              + (error.getStartColumn() + 1);
    }
    return new EngineException(
        isOutOfMemory ? "The script ran out of memory." : cause.getMessage(), place, cause);
  }

  @Override
  public void stop() {
    isStopped = true;
    // V8 forgets a request that comes just before the script starts.
    while (isRunning) {
      synchronized (closing) {
        if (!runtime.isClosed()) {
          runtime.terminateExecution();
        }
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  @Override
  public void close() {
    synchronized (closing) {
      try {
        commands.close();
        runtime.removeCallbackContext(callback.getHandle());
        runtime.close();
      } catch (JavetException e) {
        System.getLogger("dev.lissom.render")
            .log(System.Logger.Level.WARNING, "A V8 isolate could not be freed.", e);
      }
    }
  }
}
