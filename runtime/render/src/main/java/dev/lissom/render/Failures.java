package dev.lissom.render;

import dev.lissom.engine.internal.ScriptException;
import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.internal.SourceMap.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a script's failure in terms of the user's sources. */
final class Failures {
  /** What the engines call the bundle in a stack trace. */
  static final String BUNDLE_NAME = "lissom-server-bundle.js";

  private static final Pattern FRAME =
      Pattern.compile(
          "^\\s*at (?:(.{1,200}?) \\()?"
              + Pattern.quote(BUNDLE_NAME)
              + ":(\\d{1,9}):(\\d{1,9})\\)?$",
          Pattern.MULTILINE);

  private Failures() {}

  /**
   * An exception whose message names the place, and whose stack trace starts with the script's.
   *
   * @param stack the script's stack trace, in V8's format
   */
  static RenderException of(
      Reason reason, ServerBundle bundle, String component, String fault, String stack) {
    List<StackTraceElement> trace = new ArrayList<>();
    Place blamed = null;
    for (Matcher frame = FRAME.matcher(stack); frame.find(); ) {
      Place place = placeOf(frame, bundle);
      if (place != null) {
        String function = frame.group(1) == null ? "<anonymous>" : frame.group(1);
        trace.add(new StackTraceElement("<js>", function, place.file(), place.line()));
        blamed = blamed == null || rank(place) > rank(blamed) ? place : blamed;
      }
    }
    boolean isPlaced = blamed != null && rank(blamed) > 0;
    String file = blamed != null && isPlaced ? blamed.file() : bundle.fileOf(component);
    int line = blamed != null && isPlaced ? blamed.line() : 0;
    String where = file + (line > 0 ? ":" + line : "");
    RenderException failure =
        new RenderException(
            reason,
            where + ": " + fault + " (while rendering " + component + ")",
            null,
            file,
            line);
    trace.addAll(Arrays.asList(failure.getStackTrace()));
    failure.setStackTrace(trace.toArray(StackTraceElement[]::new));
    return failure;
  }

  /** For a bundle that an engine rejects, as for syntax that it does not know. */
  static RenderException ofLoading(ServerBundle bundle, String engine, ScriptException cause) {
    String fault = engine + " cannot load the server bundle: " + cause.getMessage();
    Matcher frame = FRAME.matcher(cause.scriptStack());
    Place place = frame.find() ? placeOf(frame, bundle) : null;
    return place == null
        ? new RenderException(Reason.BAD_BUNDLE, fault, cause)
        : new RenderException(
            Reason.BAD_BUNDLE,
            place.file() + ":" + place.line() + ": " + fault,
            cause,
            place.file(),
            place.line());
  }

  private static @Nullable Place placeOf(Matcher frame, ServerBundle bundle) {
    return bundle.map().find(Integer.parseInt(frame.group(2)), Integer.parseInt(frame.group(3)));
  }

  /** The user's components come first, then the user's modules, then a library's components. */
  private static int rank(Place place) {
    boolean isComponent = place.file().endsWith(".svelte");
    if (place.file().contains("node_modules/") || place.file().startsWith("virtual:")) {
      return isComponent ? 1 : 0;
    }
    return isComponent ? 3 : 2;
  }
}
