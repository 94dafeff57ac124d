package dev.lissom.pages.internal.props;

import dev.lissom.render.Renderer;
import java.lang.System.Logger;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Writes {@link Props} with the app's writer, and inspects what that puts out. */
public final class PropsWriter implements Renderer.JsonWriter {
  /** Names that come from the data must fill neither the memory nor the log. */
  private static final int MOST_WARNINGS = 1_000;

  final Kinds kinds;
  final boolean isStrict;
  private final AppWriter writer;
  private final Logger log;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /**
   * Makes the one writer of an app.
   *
   * @param ofFramework knows the classes of the app's frameworks; those of the JDK are known
   * @param isStrict whether to refuse a confidential value, rather than warn of it
   */
  public PropsWriter(
      AppWriter writer, Function<Class<?>, Kind> ofFramework, boolean isStrict, Logger log) {
    this.writer = writer;
    this.isStrict = isStrict;
    this.log = log;
    kinds = new Kinds(ofFramework);
  }

  @Override
  public String write(Object value) throws Exception {
    if (!(value instanceof Props props)) {
      return writer.write(value);
    }
    Inspection inspection = new Inspection(props, this);
    String json;
    try {
      json = writer.write(props.values, inspection);
    } catch (Exception | StackOverflowError e) {
      throw inspection.explain(e);
    }
    // A serializer may have swallowed it.
    inspection.raiseRefusal();
    return json;
  }

  boolean isNew(String finding) {
    return warned.size() < MOST_WARNINGS && !warned.contains(finding) && warned.add(finding);
  }

  void warn(String message) {
    log.log(Logger.Level.WARNING, message);
  }
}
