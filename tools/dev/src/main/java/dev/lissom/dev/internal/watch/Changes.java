package dev.lissom.dev.internal.watch;

import java.nio.file.Path;
import java.util.Set;

/**
 * What happened to the files in one moment.
 *
 * @param paths the files and folders that were written, made or removed
 * @param isIncomplete whether the system dropped events, so that anything may have changed
 */
public record Changes(Set<Path> paths, boolean isIncomplete) {}
