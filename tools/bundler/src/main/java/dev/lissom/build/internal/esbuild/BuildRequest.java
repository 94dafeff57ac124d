package dev.lissom.build.internal.esbuild;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What esbuild is to build. Nothing is written to disk.
 *
 * @param entries for each entry point, the name of its output and its specifier
 * @param flags as on esbuild's command line
 * @param nodePaths folders to search for packages, after the usual ones
 * @param plugins asked in this order
 */
public record BuildRequest(
    Path directory,
    List<Map.Entry<String, String>> entries,
    List<String> flags,
    List<Path> nodePaths,
    List<Plugin> plugins) {}
