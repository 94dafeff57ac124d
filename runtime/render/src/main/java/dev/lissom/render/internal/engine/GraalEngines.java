package dev.lissom.render.internal.engine;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** GraalJS. The contexts share one polyglot engine, so a bundle is parsed and compiled once. */
public final class GraalEngines implements EngineFactory {
  private static final String JS = "js";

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

  private final org.graalvm.polyglot.Engine shared =
      org.graalvm.polyglot.Engine.newBuilder(JS)
          .option("engine.WarnInterpreterOnly", "false")
          .out(OutputStream.nullOutputStream())
          .in(InputStream.nullInputStream())
          .build();

  @Override
  public String name() {
    return "GraalJS";
  }

  @Override
  public Engine start(Script hostScript, Engine.Host host) throws EngineException {
    Context context =
        Context.newBuilder(JS)
            .engine(shared)
            .allowHostAccess(HostAccess.NONE)
            .allowExperimentalOptions(true)
            .options(OPTIONS)
            .build();
    ProxyExecutable ask =
        args -> host.ask(args[0].asString(), args[1].asString(), args[2].asString());
    try {
      return new GraalEngine(context, hostScript, ask);
    } catch (PolyglotException e) {
      context.close();
      throw failure(e);
    }
  }

  @Override
  public void close() {
    shared.close(true);
  }

  private static EngineException failure(PolyglotException e) {
    if (e.isSyntaxError()) {
      // The further lines quote the bundle.
      String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return new EngineException(message, frame(null, e.getSourceLocation()), e);
    }
    StringBuilder stack = new StringBuilder();
    for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
      if (frame.isGuestFrame()) {
        stack.append(frame(frame.getRootName(), frame.getSourceLocation()));
      }
    }
    return new EngineException(e.getMessage(), stack.toString(), e);
  }

  private static String frame(@Nullable String function, @Nullable SourceSection at) {
    if (at == null) {
      return "";
    }
    String place = at.getSource().getName() + ":" + at.getStartLine() + ":" + at.getStartColumn();
    return "at " + (function == null ? place : function + " (" + place + ")") + "\n";
  }

  private static final class GraalEngine implements Engine {
    private final Context context;
    private final Value commands;

    /** The shared engine keeps parsed code only while its source is reachable. */
    private final List<Source> sources = new ArrayList<>();

    GraalEngine(Context context, Script hostScript, ProxyExecutable ask) {
      this.context = context;
      commands = evaluate(hostScript).execute(ask);
    }

    private Value evaluate(Script script) {
      Source source = Source.newBuilder(JS, script.code(), script.name()).buildLiteral();
      sources.add(source);
      return context.eval(source);
    }

    @Override
    public void install(Script bundle) throws EngineException {
      try {
        commands.executeVoid("install", evaluate(bundle));
      } catch (PolyglotException e) {
        throw failure(e);
      }
    }

    @Override
    public String call(String... command) throws EngineException {
      try {
        return commands.execute((Object[]) command).asString();
      } catch (PolyglotException e) {
        throw failure(e);
      } catch (IllegalStateException closed) {
        throw new EngineException(closed.getMessage(), "", closed);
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
