package dev.lissom.language.internal.types;

import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.compiler.CompileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and projects components, and keeps each until its text changes. */
final class Projections {
  private Map<Path, Component> kept = Map.of();
  private boolean keptExtensions;

  /** Leaves out a file that cannot be read, which the compiler's check reports. */
  Map<Path, Component> of(Collection<Path> files, boolean extensions) {
    Map<Path, Component> before = extensions == keptExtensions ? kept : Map.of();
    Map<Path, Component> components = new TreeMap<>();
    files.parallelStream()
        .map(file -> read(file, before.get(file), extensions))
        .filter(Objects::nonNull)
        .forEachOrdered(component -> components.put(component.file(), component));
    kept = components;
    keptExtensions = extensions;
    return components;
  }

  private static @Nullable Component read(
      Path file, @Nullable Component before, boolean extensions) {
    try {
      String source = SourceFiles.read(file, file.toString());
      return before != null && before.source().equals(source)
          ? before
          : Component.of(file, source, extensions);
    } catch (IOException | CompileException e) {
      return null;
    }
  }
}
