package dev.lissom.pages.internal.props;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges the values of one page as they are written, and says why the writing failed. */
final class Inspection implements Watch {
  /** No page has use for such depth, and every version of Jackson allows more. */
  private static final int ENDLESS = 200;

  private static final int QUOTED = 400;

  private static final String CYCLE_FIX =
      " Pass a record without the way back, or mark that field with @JsonIgnore.";

  private final Props props;
  private final PropsWriter app;

  /**
   * Keys of maps that should not be sent, by the text that a mapper writes unless told otherwise.
   */
  private final Map<String, Object> keys = new HashMap<>();

  private Supplier<Trail> trail = () -> new Trail(List.of());
  private @Nullable PropsException refusal;

  /** Jackson's own words for these faults list every step, in many kilobytes. */
  static final class PropsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PropsException(String message) {
      super(message, null, false, false);
    }
  }

  Inspection(Props props, PropsWriter app) {
    this.props = props;
    this.app = app;
  }

  @Override
  public void follow(Supplier<Trail> trail) {
    this.trail = trail;
  }

  @Override
  public void enter(@Nullable Object value) {
    if (value instanceof InputStream && refusal == null) {
      // An upload that has no serializer of its own, whether or not this mapper would fail on it.
      refusal = upload(trail.get());
    } else if (value != null && isLeak(value)) {
      report("", value);
    } else if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      // One key stands for all, which spares other maps a second pass.
      Object first = map.keySet().iterator().next();
      if (isLeak(first)) {
        expectKey(first);
      }
    }
    raiseRefusal();
  }

  @Override
  public void name(String name) {
    Object key = keys.isEmpty() ? null : keys.remove(name);
    if (key != null) {
      report("A key of ", key);
      raiseRefusal();
    }
  }

  void raiseRefusal() {
    if (refusal != null) {
      throw refusal;
    }
  }

  /** What to throw in place of the writer's failure. */
  Exception explain(Throwable failure) {
    Trail here = trail.get();
    PropsException known = refusal != null ? refusal : upload(here);
    if (known != null) {
      return known;
    }
    String message = String.valueOf(failure.getMessage());
    if (message.startsWith("Direct self-reference")) {
      return new PropsException(here.pathTo(here.innermost()) + " holds itself." + CYCLE_FIX);
    }
    if (here.innermost() < 0
        && (message.contains("nesting depth") || message.startsWith("Infinite recursion"))) {
      // From a writer that leaves no trail. The start of Jackson's own list shows the way.
      return new PropsException(
          message.substring(0, Math.min(message.length(), QUOTED)) + "…" + CYCLE_FIX);
    }
    if (failure instanceof Exception other
        && here.innermost() < ENDLESS
        && !(other.getCause() instanceof StackOverflowError)) {
      return other;
    }
    return new PropsException(endless(here) + CYCLE_FIX);
  }

  private void expectKey(Object key) {
    try {
      keys.put(key.toString(), key);
    } catch (RuntimeException | StackOverflowError e) {
      // Then that text is not sent either: the mapper writes another, or fails by itself.
    }
  }

  private boolean isLeak(@Nullable Object value) {
    return props.reachesBrowser && app.kinds.of(value).isConfidential();
  }

  private void report(String part, Object value) {
    Trail here = trail.get();
    int outermost = find(here, Kind::isConfidential);
    if (outermost >= 0 && outermost < here.innermost()) {
      // Mending that one mends all that it holds.
      return;
    }
    String fix = " " + app.kinds.of(value).fix;
    if (app.isStrict) {
      String found = part + describe(here, here.innermost(), value);
      refusal =
          new PropsException(found + ", which lissom.strict-props keeps from browsers." + fix);
    } else if (app.isNew(props.page + here.shape() + " " + value.getClass().getName())) {
      String found = part + describe(here, here.innermost(), value);
      app.warn(
          "The page %s sends too much to the browser: %s.%s To make this an error, set lissom.strict-props=true."
              .formatted(props.page, found, fix));
    }
  }

  private @Nullable PropsException upload(Trail here) {
    int depth = find(here, kind -> kind == Kind.UPLOAD);
    if (depth < 0) {
      return null;
    }
    String found = describe(here, depth, requireNonNull(here.valueAt(depth)));
    return new PropsException(found + ". " + Kind.UPLOAD.fix);
  }

  private static String endless(Trail here) {
    int repeat = here.firstRepeat();
    if (repeat >= 0) {
      return here.pathTo(repeat) + " leads back to " + here.pathTo(here.firstLike(repeat)) + ".";
    }
    return (here.innermost() < 0 ? "A value" : here.pathTo(here.innermost() + 1))
        + " nests too deeply, as a cycle does.";
  }

  /** The outermost level of such a kind, or -1. */
  private int find(Trail here, Predicate<Kind> isSought) {
    for (int depth = 0; depth <= here.innermost(); depth++) {
      if (isSought.test(app.kinds.of(here.valueAt(depth)))) {
        return depth;
      }
    }
    return -1;
  }

  private String describe(Trail here, int depth, Object value) {
    return "%s is %s (%s)"
        .formatted(
            here.pathTo(depth), app.kinds.of(value).description, value.getClass().getTypeName());
  }
}
