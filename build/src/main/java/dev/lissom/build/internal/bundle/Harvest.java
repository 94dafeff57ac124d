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

  /** The files that were read and that esbuild does not know of. */
  final Set<Path> inputs = ConcurrentHashMap.newKeySet();

  void clear() {
    warnings.clear();
    assets.clear();
    inputs.clear();
  }
}
