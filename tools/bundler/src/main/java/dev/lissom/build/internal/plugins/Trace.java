package dev.lissom.build.internal.plugins;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way back from what hooks have made of a text, by the steps that {@code changes.js} notes. */
public final class Trace {
  private record Place(int line, int column) {
    boolean isAfter(Origin other) {
      return line > other.line() || (line == other.line() && column > other.column());
    }
  }

  private static final Place START = new Place(0, 0);

  /** A stretch that has replaced another. Its map counts from the starts of the two. */
  private record Splice(
      Place start, Place end, Place oldStart, Place oldEnd, @Nullable DecodedMap map) {}

  /** The last comes first. */
  private final List<List<Splice>> steps = new ArrayList<>();

  private Trace(List<?> json) {
    for (Object step : json) {
      steps.add(0, ((List<?>) step).stream().map(each -> splice((Map<?, ?>) each)).toList());
    }
  }

  /** Null if there is no step, or one is not known. */
  static @Nullable Trace of(@Nullable Object json) {
    return json instanceof List<?> steps && !steps.isEmpty() ? new Trace(steps) : null;
  }

  /** Lines count from 0. Null where a hook has made the code up. */
  public @Nullable Origin origin(Origin place) {
    return back(place, 0);
  }

  /** The problem at its place in the first text; null if it has none there. */
  public @Nullable Problem place(Problem problem, String file, String first, int line, int column) {
    Origin origin = origin(new Origin(file, line, column));
    Diagnostic.Position from = problem.diagnostic().start();
    Diagnostic.Position to = problem.diagnostic().end();
    int length = from == null || to == null ? 0 : to.character() - from.character();
    if (origin == null) {
      return null;
    }
    int start = new Lines(first).offset(origin.line(), origin.column());
    return problem.at(file, first, start, Math.min(start + length, first.length()));
  }

  /** The map of a script, which each hook changes as a whole, to the first text. */
  public SourceMap toSourceMap(String name, String first) {
    return segments()
        .through(at -> at == null ? null : back(at, 1))
        .encode(any -> name, any -> first);
  }

  /** The same, and on from there through the map that the first text has. */
  public SourceMap after(SourceMap earlier) {
    DecodedMap before = DecodedMap.of(earlier.sources(), earlier.mappings());
    return segments()
        .through(at -> at == null ? null : back(at, 1))
        .through(at -> at == null ? null : before.origin(at.line(), at.column()))
        .encode(name -> name, name -> contentOf(earlier, name));
  }

  /** A later map, in which the source of this name is the changed text, led to the first text. */
  public SourceMap before(SourceMap later, String name, String first) {
    return DecodedMap.of(later.sources(), later.mappings())
        .through(at -> at != null && at.source().equals(name) ? origin(at) : at)
        .encode(each -> each, each -> name.equals(each) ? first : contentOf(later, each));
  }

  private static @Nullable String contentOf(SourceMap map, @Nullable String source) {
    int index = map.sources().indexOf(source);
    return index >= 0 && index < map.sourcesContent().size()
        ? map.sourcesContent().get(index)
        : null;
  }

  private DecodedMap segments() {
    List<Splice> last = steps.get(0);
    DecodedMap map = last.isEmpty() ? null : last.get(0).map;
    return map != null ? map : new DecodedMap();
  }

  private @Nullable Origin back(Origin place, int firstStep) {
    Origin at = place;
    for (int i = firstStep; i < steps.size() && at != null; i++) {
      at = back(at, steps.get(i));
    }
    return at;
  }

  private static @Nullable Origin back(Origin place, List<Splice> step) {
    Splice last = null;
    for (Splice splice : step) {
      last = splice.start.isAfter(place) ? last : splice;
    }
    if (last == null) {
      return place;
    }
    if (!last.end.isAfter(place)) {
      return moved(place, last.end, last.oldEnd);
    }
    Origin inside = moved(place, last.start, START);
    Origin old = last.map == null ? inside : last.map.origin(inside.line(), inside.column());
    return old == null
        ? null
        : moved(new Origin(place.source(), old.line(), old.column()), START, last.oldStart);
  }

  private static Origin moved(Origin place, Place from, Place to) {
    int shift = place.line() == from.line ? to.column - from.column : 0;
    return new Origin(place.source(), place.line() - from.line + to.line, place.column() + shift);
  }

  private static Splice splice(Map<?, ?> json) {
    return new Splice(
        place(json.get("start")),
        place(json.get("end")),
        place(json.get("oldStart")),
        place(json.get("oldEnd")),
        json.get("mappings") instanceof String text ? DecodedMap.of(List.of(""), text) : null);
  }

  private static Place place(@Nullable Object json) {
    List<?> pair = (List<?>) requireNonNull(json);
    return new Place((Integer) pair.get(0), (Integer) pair.get(1));
  }
}
