package dev.lissom.engine.internal.graal;

import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.engine.internal.ScriptException.Kind;
import dev.lissom.engine.internal.spi.Backend;
import dev.lissom.engine.internal.spi.Isolate;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** GraalJS. The contexts share one polyglot engine, so a bundle is parsed and compiled once. */
public final class GraalBackend implements Backend {
  private static final String JS = "js";

  /** GraalJS turns an interrupt into an error that scripts catch, and leaves no other trace. */
  private static final String INTERRUPTED = "FError: Thread was interrupted.\0";

  /** Globals of GraalJS's own, which no browser has and some of which read files. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          "js.load", "false",
          "js.print", "false",
          "js.console", "false",
          "js.graal-builtin", "false",
          "js.polyglot-builtin", "false",
          "js.java-package-globals", "false",
          "js.global-arguments", "false");

  private @Nullable Engine shared;

  @Override
  public String name() {
    return "GraalJS";
  }

  @Override
  public void open() {
    // Only the first class loader gets this library. Any other, such as the dev server's, does
    // without, but would print eight lines about it.
    System.getProperties().putIfAbsent("polyglotimpl.AttachLibraryFailureAction", "ignore");
    // GraalJS looks for its parts with the context class loader, which may be anyone's.
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(Engine.class.getClassLoader());
    try {
      shared =
          Engine.newBuilder(JS)
              .option("engine.WarnInterpreterOnly", "false")
              .out(OutputStream.nullOutputStream())
              .in(InputStream.nullInputStream())
              .build();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  @Override
  public Isolate start(Script realmScript, Isolate.Host host) throws ScriptException {
    Context context =
        Context.newBuilder(JS)
            .engine(Objects.requireNonNull(shared))
            .allowHostAccess(HostAccess.NONE)
            .allowExperimentalOptions(true)
            .options(OPTIONS)
            .build();
    ProxyExecutable ask =
        values -> {
          String[] request = new String[values.length];
          Arrays.setAll(request, i -> values[i].asString());
          return host.ask(request);
        };
    try {
      return new GraalIsolate(context, realmScript, ask);
    } catch (PolyglotException e) {
      context.close();
      throw failure(e);
    }
  }

  @Override
  public void close() {
    Objects.requireNonNull(shared).close(true);
  }

  private static ScriptException failure(PolyglotException e) {
    if (e.isInterrupted()) {
      // GraalJS has cleared the flag.
      Thread.currentThread().interrupt();
    }
    if (e.isSyntaxError()) {
      // The further lines quote the bundle.
      String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return new ScriptException(Kind.THROWN, message, frame(null, e.getSourceLocation()), e);
    }
    StringBuilder stack = new StringBuilder();
    for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
      if (frame.isGuestFrame()) {
        stack.append(frame(frame.getRootName(), frame.getSourceLocation()));
      }
    }
    boolean isThrown =
        e.isGuestException()
            && !(e.isCancelled()
                || e.isInterrupted()
                || e.isResourceExhausted()
                || e.isInternalError());
    Kind kind = isThrown ? Kind.THROWN : Kind.ENGINE_FAILED;
    return new ScriptException(kind, e.getMessage(), stack.toString(), e);
  }

  private static String frame(@Nullable String function, @Nullable SourceSection at) {
    if (at == null) {
      return "";
    }
    String place = at.getSource().getName() + ":" + at.getStartLine() + ":" + at.getStartColumn();
    return "at " + (function == null ? place : function + " (" + place + ")") + "\n";
  }

  private static final class GraalIsolate implements Isolate {
    private final Context context;
    private final Value commands;

    /** The shared engine keeps parsed code only while its source is reachable. */
    private final Map<String, Source> sources = new HashMap<>();

    GraalIsolate(Context context, Script realmScript, ProxyExecutable ask) {
      this.context = context;
      commands = valueOf(realmScript).execute(ask);
    }

    private Value valueOf(Script script) {
      Source source = Source.newBuilder(JS, script.code(), script.name()).buildLiteral();
      sources.put(script.name(), source);
      return context.eval(source);
    }

    @Override
    public void evaluate(Script script) throws ScriptException {
      try {
        valueOf(script);
      } catch (PolyglotException e) {
        throw failure(e);
      } catch (IllegalStateException closed) {
        throw ScriptException.ofEngine(closed.getMessage(), closed);
      }
    }

    @Override
    public String call(String... command) throws ScriptException {
      try {
        String reply = commands.execute((Object[]) command).asString();
        if (reply.startsWith(INTERRUPTED)) {
          Thread.currentThread().interrupt();
          throw ScriptException.ofEngine("The script was stopped.", null);
        }
        return reply;
      } catch (PolyglotException e) {
        throw failure(e);
      } catch (IllegalStateException closed) {
        throw ScriptException.ofEngine(closed.getMessage(), closed);
      }
    }

    @Override
    public void stop() {
      context.close(true);
    }

    @Override
    public void close() {
      context.close(true);
    }
  }
}
