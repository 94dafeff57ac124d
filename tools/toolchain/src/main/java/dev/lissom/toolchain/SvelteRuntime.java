package dev.lissom.toolchain;

import java.io.IOException;
import java.nio.file.Path;

/** The official Svelte runtime that compiled components import, and the packages that it needs. */
public final class SvelteRuntime {
  private SvelteRuntime() {}

  /** The version of the embedded {@code svelte} package. */
  public static String version() {
    return Embedded.version("svelte");
  }

  /**
   * Unpacks the runtime below {@code cache} unless it is there already. Any number of threads and
   * processes may do so at once.
   *
   * @return a {@code node_modules} folder that holds {@code svelte} and its imports
   */
  public static Path unpack(Path cache) throws IOException {
    Path folder = cache.resolve("svelte-" + version());
    Embedded.unpack("runtime.zip", folder);
    return folder.resolve("node_modules");
  }
}
