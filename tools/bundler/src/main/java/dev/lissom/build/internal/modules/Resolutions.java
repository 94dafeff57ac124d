package dev.lissom.build.internal.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers where imports lead, for as long as no file comes or goes. Threads may share it. */
final class Resolutions {
  private record Key(String directory, String specifier) {}

  private final Bundler bundler;
  private final Map<Key, Plugin.Resolved> known = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> commonJs = new ConcurrentHashMap<>();

  Resolutions(Bundler bundler) {
    this.bundler = bundler;
  }

  Plugin.@Nullable Resolved resolve(Plugin.Import request, Plugin.Resolver resolver)
      throws IOException {
    String specifier = request.specifier();
    boolean isRuntime = "svelte".equals(Specifiers.packageName(specifier));
    Key key = new Key(isRuntime ? "" : request.directory(), specifier);
    Plugin.Resolved found = known.get(key);
    if (found == null) {
      found = component(request);
      found = found != null ? found : resolver.next(request);
      if (found != null) {
        known.put(key, found);
      }
    }
    return found;
  }

  void forget() {
    known.clear();
  }

  boolean isInPackage(Path file) {
    return file.startsWith(bundler.runtimeFolder())
        || Specifiers.isInPackage(bundler.project().show(file));
  }

  /** To make an ES module of CommonJS, esbuild wraps it and exports the result of a call. */
  boolean isCommonJs(Path file) throws IOException {
    String name = file.toString();
    if (file.startsWith(bundler.runtimeFolder())
        || !(name.endsWith(".js") || name.endsWith(".cjs"))) {
      return false;
    }
    // The app's own files may change.
    Boolean answer = isInPackage(file) ? commonJs.get(file) : null;
    if (answer == null) {
      String source = new String(Files.readAllBytes(file), UTF_8);
      answer =
          source.contains("exports")
              && bundler
                  .esbuild()
                  .transform(source, List.of("--format=esm"))
                  .code()
                  .contains("\nexport default require_stdin();");
      commonJs.put(file, answer);
    }
    return answer;
  }

  /** The commonest import by far needs no search, for which esbuild would list every folder. */
  private static Plugin.@Nullable Resolved component(Plugin.Import request) {
    String specifier = request.specifier();
    if (!specifier.endsWith(".svelte")
        || !(specifier.startsWith("./") || specifier.startsWith("../"))) {
      return null;
    }
    try {
      Path file = Path.of(request.directory()).resolve(specifier).normalize().toRealPath();
      return Files.isRegularFile(file) ? Plugin.Resolved.file(file) : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }
}
