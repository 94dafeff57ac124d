package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What the plugins gather during one run of a build, beside what they give to esbuild. */
final class Harvest {
  final Queue<Problem> warnings = new ConcurrentLinkedQueue<>();

  /** Files for the output, by path. */
  final Map<String, byte[]> assets = new ConcurrentHashMap<>();

  /** Of the assets, by path. */
  final Map<String, Origin> origins = new ConcurrentHashMap<>();

  /** The files that were read and that esbuild does not know of. */
  final Set<Path> inputs = ConcurrentHashMap.newKeySet();

  /** The packages' components that have styles, as the metafile names them. */
  final Set<String> styledInPackages = ConcurrentHashMap.newKeySet();

  /** Those of them that an earlier run found unused. It outlasts {@link #clear}. */
  final Set<String> unused = ConcurrentHashMap.newKeySet();

  void clear() {
    styledInPackages.clear();
    warnings.clear();
    assets.clear();
    origins.clear();
    inputs.clear();
  }
}
