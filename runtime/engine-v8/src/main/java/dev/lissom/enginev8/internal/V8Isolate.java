package dev.lissom.enginev8.internal;

import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.engine.internal.spi.Isolate;
import java.util.function.Function;

/** One V8 isolate, on a thread of its own. */
final class V8Isolate implements Isolate {
  private static final String[] CONTINUE = {"continue"};

  private final IsolateThread thread = new IsolateThread();
  private final Function<String[], String> javet;

  V8Isolate(SharedV8 v8, Script realmScript, Host host) throws ScriptException {
    Function<String[], String> ask = request -> thread.askCaller(() -> host.ask(request));
    try {
      javet = thread.run(() -> v8.newIsolate(ask));
    } catch (IllegalStateException e) {
      thread.end();
      throw ScriptException.ofEngine(e.getMessage(), e);
    }
    String reply = finish("start", realmScript.name(), realmScript.code());
    if (reply.equals("D")) {
      reply = finish("evaluate", "lissom-limits.js", v8.limitsScript);
    }
    if (!reply.equals("D")) {
      close();
      throw ScriptException.ofEngine(reply.substring(1), null);
    }
  }

  @Override
  public void evaluate(Script script) throws ScriptException {
    String reply = call("evaluate", script.name(), script.code());
    if (reply.charAt(0) == 'F') {
      throw ScriptException.ofReply(reply);
    }
  }

  @Override
  public String call(String... command) throws ScriptException {
    String reply = thread.run(() -> obey(command), this::halt);
    if (reply.charAt(0) == 'E') {
      throw ScriptException.ofEngine(reply.substring(1), null);
    }
    if (thread.isStopped()) {
      throw ScriptException.ofEngine("The script was stopped.", null);
    }
    return reply;
  }

  @Override
  public void stop() {
    thread.stop();
  }

  @Override
  public void close() {
    String reply = finish("close");
    thread.end();
    if (!reply.equals("D")) {
      System.getLogger("dev.lissom.engine")
          .log(System.Logger.Level.WARNING, "A V8 isolate was not freed: " + reply.substring(1));
    }
  }

  private String obey(String[] command) {
    String reply = javet.apply(command);
    // With nothing to wait for, going back to the caller would only cost two switches of thread.
    while (reply.equals("W0") && !thread.isStopped()) {
      reply = javet.apply(CONTINUE);
    }
    return reply;
  }

  private void halt() {
    if (!thread.isStopped()) {
      thread.stop();
    }
    ((Runnable) javet).run();
  }

  private String finish(String... command) {
    return thread.run(() -> javet.apply(command));
  }
}
