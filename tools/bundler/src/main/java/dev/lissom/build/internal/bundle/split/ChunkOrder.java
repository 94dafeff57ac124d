package dev.lissom.build.internal.bundle.split;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order in which one root's chunks run, and the modules that this runs too late.
 *
 * <p>esbuild gives shared modules chunks of their own, which a root imports in no useful order.
 */
final class ChunkOrder {
  /** The root's own imports, as they should stand. */
  final List<String> imports;

  private final Metafile metafile;
  private final Effects effects;
  private final List<String> sourceOrder;

  /** When each module runs, apart from the runtime's and those that have run already. */
  private final Map<String, Integer> turns = new HashMap<>();

  /** The last turn in the chunk of each of those. */
  private final Map<String, Integer> chunkEnds = new HashMap<>();

  ChunkOrder(String root, Roots roots, Set<String> loadedChunks, Effects effects)
      throws IOException {
    this.effects = effects;
    metafile = roots.metafile;
    sourceOrder = roots.sourceOrder(root);
    imports = sorted(metafile.output(root).imports(), loadedChunks);
    Set<String> seen = new HashSet<>(loadedChunks);
    if (seen.add(root)) {
      run(root, imports, seen);
      putAfterImports();
    }
  }

  /**
   * The metafile lists a module where its first code stands, and that may be the object of its
   * exports, which comes before its imports. Within a chunk, the rest always follows them.
   */
  private void putAfterImports() {
    Map<String, Integer> reached = new HashMap<>();
    List<String> modules = new ArrayList<>();
    for (String module : sourceOrder) {
      int turn = turns.getOrDefault(module, -1);
      for (Metafile.Reference reference : metafile.input(module).references()) {
        turn =
            Math.max(turn, reference.isLazy() ? -1 : reached.getOrDefault(reference.target(), -1));
      }
      reached.put(module, Math.min(turn, chunkEnds.getOrDefault(module, turn)));
      if (turns.containsKey(module)) {
        modules.add(module);
      }
    }
    modules.sort(Comparator.comparing(module -> requireNonNull(reached.get(module))));
    turns.clear();
    modules.forEach(module -> turns.put(module, turns.size()));
  }

  /** The modules that conflict with one that runs before them, and should not. */
  Set<String> late() throws IOException {
    return displaced(/* isLate= */ true);
  }

  /** The other side of those conflicts. */
  Set<String> early() throws IOException {
    return displaced(/* isLate= */ false);
  }

  /** Goes through the source's order from the side of the modules that each is compared with. */
  private Set<String> displaced(boolean isLate) throws IOException {
    List<String> modules = outOfPlace();
    if (isLate) {
      Collections.reverse(modules);
    }
    Set<String> displaced = new LinkedHashSet<>();
    Map<Effect, Integer> farthest = new EnumMap<>(Effect.class);
    for (String module : modules) {
      Effect effect = effects.of(module, metafile);
      int turn = requireNonNull(turns.get(module)) * (isLate ? -1 : 1);
      for (Map.Entry<Effect, Integer> other : farthest.entrySet()) {
        if (other.getValue() > turn
            && effect.conflictsWith(other.getKey())
            && !(isLate && effects.isDeclaredPure(module))) {
          displaced.add(module);
        }
      }
      farthest.merge(effect, turn, Math::max);
    }
    return displaced;
  }

  /** Those that have changed places with any other. Only they need to be parsed. */
  private List<String> outOfPlace() {
    List<String> modules = new ArrayList<>();
    int place = 0;
    int latest = -1;
    for (String module : sourceOrder) {
      Integer turn = turns.get(module);
      if (turn != null) {
        if (turn != place || latest > turn) {
          modules.add(module);
        }
        latest = Math.max(latest, turn);
        place++;
      }
    }
    return modules;
  }

  /** By the first module that does something. A chunk with none runs when another needs it. */
  private List<String> sorted(List<String> chunks, Set<String> loaded) throws IOException {
    Map<String, String> chunkOf = new HashMap<>();
    Set<String> sorted = new LinkedHashSet<>();
    for (String chunk : chunks) {
      if (loaded.contains(chunk)) {
        sorted.add(chunk);
      }
    }
    for (String chunk : chunks.size() > sorted.size() + 1 ? chunks : List.<String>of()) {
      for (String module : metafile.output(chunk).inputs()) {
        chunkOf.put(module, chunk);
      }
    }
    for (String module : sourceOrder) {
      String chunk = chunkOf.get(module);
      if (chunk != null
          && !sorted.contains(chunk)
          && (effects.isRuntime(module) || effects.of(module, metafile) != Effect.NONE)) {
        sorted.add(chunk);
      }
    }
    sorted.addAll(chunks);
    return List.copyOf(sorted);
  }

  private void run(String chunk, List<String> itsImports, Set<String> seen) {
    for (String other : itsImports) {
      if (seen.add(other)) {
        run(other, metafile.output(other).imports(), seen);
      }
    }
    for (String module : metafile.output(chunk).inputs()) {
      if (!effects.isRuntime(module)) {
        turns.put(module, turns.size());
      }
    }
    for (String module : metafile.output(chunk).inputs()) {
      chunkEnds.put(module, turns.size() - 1);
    }
  }
}
