package dev.lissom.toolchain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds esbuild and pnpm. They come from the {@code lissom-toolchain} jar whose classifier is
 * {@link #platform()}, and each is unpacked into the cache when it is first asked for. Any number
 * of threads and processes may do so at once. Instances are immutable.
 */
public final class NativeTools {
  private final Path cache;
  private final @Nullable Path esbuild;
  private final @Nullable Path pnpm;

  private NativeTools(Path cache, @Nullable Path esbuild, @Nullable Path pnpm) {
    this.cache = cache.toAbsolutePath();
    this.esbuild = esbuild;
    this.pnpm = pnpm;
  }

  /**
   * The tools on the class path, with the user's cache. The variables {@code LISSOM_CACHE}, {@code
   * LISSOM_ESBUILD} and {@code LISSOM_PNPM} name another cache and other executables.
   */
  public static NativeTools of(Map<String, String> environment) {
    Path cache = path(environment, "LISSOM_CACHE");
    return new NativeTools(
        cache != null ? cache : userCache(environment).resolve("lissom"),
        path(environment, "LISSOM_ESBUILD"),
        path(environment, "LISSOM_PNPM"));
  }

  /** This machine, such as {@code linux-x64}, {@code macos-arm64} or {@code windows-x64}. */
  public static String platform() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String os = name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "macos" : name;
    String arch = System.getProperty("os.arch");
    return switch (arch) {
      case "amd64", "x86_64" -> os + "-x64";
      case "aarch64" -> os + "-arm64";
      default -> os + "-" + arch;
    };
  }

  /** The version of the embedded esbuild. */
  public static String esbuildVersion() {
    return Embedded.version("esbuild");
  }

  /** Unpacks into {@code folder}. */
  public NativeTools withCache(Path folder) {
    return new NativeTools(folder, esbuild, pnpm);
  }

  /** Uses this executable in place of the embedded esbuild. */
  public NativeTools withEsbuild(Path executable) {
    return new NativeTools(cache, executable, pnpm);
  }

  /** Uses this executable in place of the embedded pnpm. */
  public NativeTools withPnpm(Path executable) {
    return new NativeTools(cache, esbuild, executable);
  }

  /** The folder for what Lissom can make again. It may not exist yet. */
  public Path cache() {
    return cache;
  }

  /** The esbuild executable. An exception's message is fit to show to the user. */
  public Path esbuild() throws IOException {
    return esbuild != null ? named("esbuild", esbuild) : unpack("esbuild");
  }

  /** The pnpm executable. An exception's message is fit to show to the user. */
  public Path pnpm() throws IOException {
    return pnpm != null ? named("pnpm", pnpm) : unpack("pnpm");
  }

  private static Path named(String tool, Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
      throw new IOException(
          "%s is named as %s, but is not an executable file. Correct the path, or remove the setting."
              .formatted(file, tool));
    }
    return file.toAbsolutePath();
  }

  private Path unpack(String tool) throws IOException {
    String name = platform().startsWith("windows") ? tool + ".exe" : tool;
    Path folder = cache.resolve(tool + "-" + Embedded.version(tool) + "-" + platform());
    Path executable = folder.resolve(name);
    if (Files.isExecutable(executable)) {
      return executable;
    }
    // The class loader is asked, since on the module path that jar is another module.
    String entry = "dev/lissom/toolchain/" + platform() + "/" + name;
    try (InputStream in = NativeTools.class.getClassLoader().getResourceAsStream(entry)) {
      if (in == null) {
        throw new IOException(
            "There is no %s for %s in this build of Lissom. Add dev.lissom:lissom-toolchain with that classifier, or set LISSOM_%s to an executable."
                .formatted(tool, platform(), tool.toUpperCase(Locale.ROOT)));
      }
      install(in, executable);
    }
    return executable;
  }

  private void install(InputStream in, Path executable) throws IOException {
    String advice = "Set LISSOM_CACHE to a folder that can be written to and can hold programs.";
    Path folder = requireNonNull(executable.getParent());
    try {
      if (Files.isDirectory(folder) && !Files.isExecutable(executable)) {
        // A cleaner took the file, or a restored cache lost its permissions.
        Files.deleteIfExists(executable);
        Files.deleteIfExists(folder);
      }
      CacheFolder.create(folder, partial -> write(in, partial.resolve(executable.getFileName())));
    } catch (IOException e) {
      if (!Files.isExecutable(executable)) {
        throw new IOException("Cannot unpack into " + cache + " (" + e + "). " + advice, e);
      }
    }
    if (!Files.isExecutable(executable)) {
      throw new IOException("Cannot run " + executable + ". " + advice);
    }
  }

  private static void write(InputStream in, Path file) throws IOException {
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      in.transferTo(Channels.newOutputStream(out));
      // Otherwise a power cut could leave the final name on a truncated file.
      out.force(true);
    }
    file.toFile().setExecutable(true, false);
  }

  private static Path userCache(Map<String, String> environment) {
    boolean windows = platform().startsWith("windows");
    Path stated = path(environment, windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (stated != null) {
      return stated;
    }
    Path home = windows ? null : path(environment, "HOME");
    return (home != null ? home : Path.of(System.getProperty("user.home")))
        .resolve(
            windows
                ? "AppData/Local"
                : platform().startsWith("macos") ? "Library/Caches" : ".cache");
  }

  private static @Nullable Path path(Map<String, String> environment, String variable) {
    String value = environment.get(variable);
    return value == null || value.isEmpty() ? null : Path.of(value);
  }
}
