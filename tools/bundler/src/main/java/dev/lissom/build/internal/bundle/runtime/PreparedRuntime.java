package dev.lissom.build.internal.bundle.runtime;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.toolchain.SvelteRuntime;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * A copy of the embedded runtime that esbuild can shake well. esbuild drops unused code before it
 * follows constants across modules, so here {@code DEV} and the {@link RuntimeFeature}s are names
 * that each bundle defines.
 */
public final class PreparedRuntime {
  public static final String DEV = "__LISSOM_DEV__";

  /** Part of the folder's name: raise it with every change to what is written. */
  private static final int FORMAT = 3;

  /** The modules that are imported for what they do. */
  private static final List<String> WITH_EFFECTS =
      List.of(
          "./src/index-client.js",
          "./src/internal/disclose-version.js",
          "./src/internal/init-operations.js",
          "./src/internal/server/init-operations.js",
          "./src/internal/flags/*.js",
          "./src/renderer/*.js");

  private final Path folder;

  private PreparedRuntime(Path folder) {
    this.folder = folder;
  }

  public static PreparedRuntime in(Path cache) throws IOException {
    Path folder = cache.resolve("svelte-" + SvelteRuntime.version() + "-bundling-" + FORMAT);
    if (!Files.isDirectory(folder)) {
      prepare(SvelteRuntime.unpack(cache), folder);
    }
    return new PreparedRuntime(folder.toRealPath());
  }

  /** It holds a {@code node_modules} folder. */
  public Path folder() {
    return folder;
  }

  /** Writes beside the folder and then renames, so a folder that exists is whole. */
  private static void prepare(Path original, Path folder) throws IOException {
    Path scratch = Files.createTempDirectory(requireNonNull(folder.getParent()), "partial-");
    try {
      Path partial = scratch.resolve("contents");

      for (Path file : FileTrees.files(original)) {
        Path name = original.relativize(file);
        Path copy = partial.resolve("node_modules").resolve(name);
        Files.createDirectories(copy.getParent());
        if (name.equals(Path.of(SvelteInternal.PATH))) {
          Files.writeString(copy, SvelteInternal.source());
        } else if (name.startsWith("svelte") && name.toString().endsWith(".js")) {
          Files.writeString(copy, RuntimeRewriter.rewrite(Files.readString(file)));
        } else if (name.equals(Path.of("svelte", "package.json"))) {
          String rest = Files.readString(file).substring(1);
          Files.writeString(copy, "{\"sideEffects\":" + JsonText.of(WITH_EFFECTS) + "," + rest);
        } else {
          Files.copy(file, copy);
        }
      }
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      boolean preparedByAnother = Files.isDirectory(folder);
      if (!preparedByAnother) {
        throw e;
      }
    } finally {
      FileTrees.delete(scratch);
    }
  }
}
