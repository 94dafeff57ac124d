package dev.lissom.build.internal.bundle.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps splitting from changing the order of modules that could notice.
 *
 * <p>esbuild puts modules into one chunk if the same entry points reach them, so chunks are shaped
 * by what reaches what. Where sorting a root's imports is not enough, there are two remedies:
 *
 * <ul>
 *   <li>A bundle's only entry point has always run before its lazy modules. If they are made to
 *       import it, all that it imports becomes one chunk, in its own order.
 *   <li>Any other module that runs late is given a further entry point, whose output is thrown
 *       away. That puts it into a chunk with nothing but its own imports.
 * </ul>
 */
public final class ExecutionOrder {
  private final Esbuild esbuild;
  private final Detours detours;
  private final Effects effects;

  /** The further entry points, by the module that each sets apart. */
  private final Map<String, String> apart = new LinkedHashMap<>();

  private final Map<String, List<String>> imports = new HashMap<>();
  private boolean hasTriedJoining;

  /** The entry point's module, once lazy modules import it. */
  private @Nullable String joined;

  public ExecutionOrder(Esbuild esbuild, Effects effects, Detours detours) {
    this.detours = detours;
    this.esbuild = esbuild;
    this.effects = effects;
  }

  /** The specifiers of the further entry points. */
  public Collection<String> entries() {
    return apart.values();
  }

  /** The imports of a root of the last run, as they should stand. */
  public Map<String, List<String>> imports() {
    return imports;
  }

  /** Looks at a run, and returns whether another is needed. */
  public boolean revise(Roots roots, Map<String, byte[]> outputs) throws IOException {
    Map<String, List<String>> chunks = new HashMap<>();
    for (String root : roots.all) {
      chunks.put(root, roots.metafile.closure(root));
    }
    Map<String, Set<String>> loaded = roots.alreadyThere(chunks);
    Set<String> displaced = new LinkedHashSet<>();
    boolean joins = false;
    imports.clear();
    for (String root : roots.all) {
      ChunkOrder order = new ChunkOrder(root, roots, requireNonNull(loaded.get(root)), effects);
      imports.put(root, order.imports);
      Set<String> late = order.late();
      if (!late.isEmpty() && roots.entries.equals(List.of(root)) && join(root, roots, outputs)) {
        joins = true;
      } else if (!late.isEmpty()) {
        displaced.addAll(late);
        // One that is late even so was overtaken by a chunk that holds an earlier module too.
        if (!Collections.disjoint(late, apart.keySet())) {
          displaced.addAll(order.early());
        }
      }
    }
    int before = apart.size();
    for (String module : displaced) {
      apart.putIfAbsent(module, entryFor(module, roots));
    }
    return joins || apart.size() > before;
  }

  /** It reaches the joined modules too, or it would split them again. */
  private String entryFor(String module, Roots roots) {
    boolean isAfter = joined != null && !roots.sourceOrder(roots.entries.get(0)).contains(module);
    String code = (isAfter ? importOf(requireNonNull(joined)) : "") + importOf(module);
    return detours.specifierOf(detours.module("apart/" + module, code, "js"));
  }

  private boolean join(String entry, Roots roots, Map<String, byte[]> outputs) throws IOException {
    boolean isFirstTry = !hasTriedJoining;
    hasTriedJoining = true;
    List<String> chunks = roots.metafile.closure(entry);
    if (!isFirstTry || awaits(chunks, outputs)) {
      return false;
    }
    joined = roots.sourceOf(entry);
    Set<String> shared = new HashSet<>();
    for (String chunk : chunks) {
      if (!roots.metafile.output(chunk).inputs().stream().allMatch(effects::isRuntime)) {
        shared.add(chunk);
      }
    }
    Map<String, String> wrappers = new HashMap<>();
    for (String root : roots.lazyFrom(entry)) {
      Metafile.Output output = roots.metafile.output(root);
      String source = roots.sourceOf(root);
      if (!Collections.disjoint(output.imports(), shared) && !effects.isRuntime(source)) {
        String from = " from " + JsonText.of(detours.specifierOf(source)) + ";";
        String code = importOf(joined) + "export *" + from;
        code += output.hasDefault() ? "export { default }" + from : "";
        wrappers.put(source, detours.module("joined/" + source, code, "js"));
      }
    }
    boolean isNew = false;
    for (Map.Entry<String, Metafile.Input> importer : roots.metafile.inputs.entrySet()) {
      for (Metafile.Reference reference : importer.getValue().references()) {
        String wrapper = reference.isLazy() ? wrappers.get(reference.target()) : null;
        if (wrapper != null) {
          isNew |=
              detours.add(importer.getKey(), reference.specifier(), /* isLazy= */ true, wrapper);
        }
      }
    }
    return isNew;
  }

  /** A module that awaits {@code import()} as it loads would wait for itself. */
  private boolean awaits(List<String> chunks, Map<String, byte[]> outputs) throws IOException {
    for (String chunk : chunks) {
      String code = new String(requireNonNull(outputs.get(chunk)), UTF_8);
      if (code.contains("await")
          && !esbuild
              .transform(code, List.of("--supported:top-level-await=false"))
              .errors()
              .isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private String importOf(String input) {
    return "import " + JsonText.of(detours.specifierOf(input)) + ";";
  }
}
