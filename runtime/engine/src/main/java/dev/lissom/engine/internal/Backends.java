package dev.lissom.engine.internal;

import dev.lissom.engine.internal.spi.Backend;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds V8 and GraalJS, on the class path or in the launcher's folders. */
final class Backends {
  static final String GRAAL = "dev.lissom.engine.internal.graal.GraalBackend";

  private Backends() {}

  static Optional<Backend> findV8() {
    return ServiceLoader.load(Backend.class, LateJars.loaderOf("v8")).findFirst();
  }

  static Backend openV8() throws ScriptException {
    Optional<Backend> v8 = findV8();
    if (v8.isEmpty()) {
      String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
      throw ScriptException.ofEngine(
          LateJars.isLaunched()
              ? "This build of Lissom has none for " + platform + "."
              : "It is not on the class path. Add dev.lissom:lissom-render-v8.",
          null);
    }
    v8.get().open();
    return v8.get();
  }

  /** Opens GraalJS, and starts any complaint with {@code preface}. */
  static Backend openGraal(String preface) throws ScriptException {
    try {
      Class<?> type = Class.forName(GRAAL, true, LateJars.loaderOf("graal"));
      Backend graal = type.asSubclass(Backend.class).getConstructor().newInstance();
      graal.open();
      return graal;
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      throw ScriptException.ofEngine(
          preface
              + "GraalJS cannot start ("
              + e
              + "). Do not exclude the org.graalvm.polyglot artifacts.",
          e);
    }
  }
}
