package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.SourceMap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The output folder, which mirrors the sources. An output's name is its source's whole name and an
 * ending, so {@code a.svelte} and {@code a.svelte.js} never meet.
 */
final class OutputTree {
  private static final String JS = ".js";
  private static final String CSS = ".css";
  private static final String MAP = ".map";

  private final Path sourceRoot;
  private final Path root;
  private final boolean withMaps;

  OutputTree(Path sourceRoot, Path root, boolean withMaps) {
    this.sourceRoot = sourceRoot;
    this.root = root;
    this.withMaps = withMaps;
  }

  Path js(Input input) {
    return output(input, JS);
  }

  Path css(Input input) {
    return output(input, CSS);
  }

  /** Refuses, before anything is written, a call that would replace somebody's own file. */
  void protectSources(List<Input> inputs, Host host) throws WrongCall, IOException {
    if (!Files.exists(root)) {
      return;
    }
    Path realRoot = root.toRealPath();
    Path realSourceRoot = sourceRoot.toRealPath();
    if (!realRoot.startsWith(realSourceRoot) && !realSourceRoot.startsWith(realRoot)) {
      return;
    }
    boolean isInPlace = realRoot.equals(realSourceRoot);
    Set<Path> sources = new HashSet<>();
    for (Input input : inputs) {
      sources.add(realSourceRoot.resolve(sourceRoot.relativize(input.file())));
    }
    for (Input input : inputs) {
      for (Path output : List.of(js(input), css(input))) {
        if (sources.contains(realRoot.resolve(root.relativize(output)))
            || (isInPlace && Files.exists(output) && !OutputMark.isOn(output))) {
          throw new WrongCall(
              "The output of "
                  + input.shownAs()
                  + " would replace "
                  + host.show(output)
                  + ", which is a source. Give -o a folder of its own.");
        }
      }
    }
  }

  /** Takes an output whose map names its sources from the input's folder. */
  CompileResult.Output withSourcesFromOutput(Input input, CompileResult.Output output) {
    Path folder = requireNonNull(js(input).getParent());
    SourceMap map = output.map();
    List<String> sources = new ArrayList<>();
    for (String source : map.sources()) {
      Path file = input.file().resolveSibling(source).normalize();
      boolean isOnDrive = Objects.equals(file.getRoot(), folder.getRoot());
      sources.add(
          (isOnDrive ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/'));
    }
    return new CompileResult.Output(
        output.code(),
        new SourceMap(map.file(), sources, map.sourcesContent(), map.names(), map.mappings()));
  }

  void write(Input input, CompileResult.Output script, CompileResult.@Nullable Output styles)
      throws IOException {
    Path js = js(input);
    Path css = css(input);
    Map<Path, String> files = new LinkedHashMap<>();
    if (styles != null) {
      add(files, css, styles, "/*# sourceMappingURL=", " */\n");
    }
    add(files, js, script, "//# sourceMappingURL=", "\n");
    Path folder = requireNonNull(js.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFiles.write(files);

    // What an earlier run wrote and this one did not would now be wrong.
    boolean hasStaleCss = styles == null && Files.exists(css) && OutputMark.isOn(css);
    if (hasStaleCss) {
      Files.deleteIfExists(css);
    }
    if (hasStaleCss || (!withMaps && styles != null)) {
      Files.deleteIfExists(mapOf(css));
    }
    if (!withMaps) {
      Files.deleteIfExists(mapOf(js));
    }
  }

  private void add(
      Map<Path, String> files, Path file, CompileResult.Output output, String open, String close) {
    String text = OutputMark.append(output.code());
    if (withMaps) {
      Path map = mapOf(file);
      files.put(map, output.map().toJson());
      text += open + asUrl(String.valueOf(map.getFileName())) + close;
    }
    files.put(file, text);
  }

  private Path output(Input input, String ending) {
    Path mirrored = root.resolve(sourceRoot.relativize(input.file()));
    return mirrored.resolveSibling(mirrored.getFileName() + ending);
  }

  private static Path mapOf(Path file) {
    return file.resolveSibling(file.getFileName() + MAP);
  }

  /** Escaping also keeps a name from ending the comment that it stands in. */
  private static String asUrl(String name) {
    StringBuilder url = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "-._~+@".indexOf(b) >= 0)) {
        url.append((char) b);
      } else {
        url.append('%')
            .append(Integer.toHexString(0x100 | (b & 0xFF)).toUpperCase(Locale.ROOT), 1, 3);
      }
    }
    return url.toString();
  }
}
