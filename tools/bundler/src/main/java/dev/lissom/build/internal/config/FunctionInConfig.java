package dev.lissom.build.internal.config;

import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.settings.ConfigFunction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function among a config's settings. The first call runs the config again. */
final class FunctionInConfig implements ConfigFunction {
  /** The engine that the functions of one config share. */
  static final class Caller {
    private final ConfigRunner runner;
    private final ConfigFile file;
    private @Nullable NodeHost host;

    Caller(ConfigRunner runner, ConfigFile file) {
      this.runner = runner;
      this.file = file;
    }

    synchronized @Nullable Object call(List<String> keys, Object argument) throws IOException {
      if (host == null || !host.isCurrent()) {
        close();
        host = runner.newHost().start();
      }
      List<Object> arguments = new ArrayList<>(runner.question(file));
      arguments.addAll(List.of(keys, argument));
      return host.call(file.path(), "lissom:config", "callSetting", arguments);
    }

    synchronized void close() {
      if (host != null) {
        host.close();
        host = null;
      }
    }
  }

  private final Caller caller;
  private final List<String> keys;

  /** The keys lead from the config's value to the function. */
  FunctionInConfig(Caller caller, List<String> keys) {
    this.caller = caller;
    this.keys = keys;
  }

  @Override
  public @Nullable Object call(Object argument) throws IOException {
    return caller.call(keys, argument);
  }

  @Override
  public void close() {
    caller.close();
  }
}
