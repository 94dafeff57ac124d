package dev.lissom.compiler.internal.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * A function that lowered code calls at run time. Each is the one export of the resource {@code
 * NAME.js}, or on the server of {@code NAME.server.js} where that exists. It may import the runtime
 * as {@code $}, and other helpers by their names. A capitalised name in it is taken for a global.
 */
enum Helper {
  ASYNC_LOOP("asyncLoop"),
  AWAITED("awaited"),
  DERIVED_ASYNC("derivedAsync"),
  DERIVED_EQUAL("derivedEqual"),
  DERIVED_FN("derivedFn"),
  EFFECT_ASYNC("effectAsync"),
  ENTRIES_OF("entriesOf"),
  FORWARDER("forwarder"),
  KEYS_OF("keysOf"),
  LOOP_CHECK("loopCheck"),
  ONE_STEP("oneStep"),
  OWN_SOURCES("ownSources"),
  OWN_STATE("ownState"),
  PROMISED("promised"),
  RANGE("range"),
  RESTART_CHAIN("restartChain"),
  TRACKED_STEPS("trackedSteps"),
  VALUES_OF("valuesOf");

  /** The name of the function, and of its file. */
  final String function;

  Helper(String function) {
    this.function = function;
  }

  List<Helper> imports(boolean server) {
    return code(server).imports();
  }

  String print(boolean server, String prefix) {
    return code(server).print(prefix);
  }

  private HelperCode code(boolean server) {
    return requireNonNull((server ? Server.CODE : Client.CODE).get(this));
  }

  private static final class Client {
    static final Map<Helper, HelperCode> CODE = HelperCode.loadAll(false);
  }

  private static final class Server {
    static final Map<Helper, HelperCode> CODE = HelperCode.loadAll(true);
  }
}
