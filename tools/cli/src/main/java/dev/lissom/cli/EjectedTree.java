package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.compiler.SourceMap;
import dev.lissom.language.Eject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code eject} writes, all at once or not at all: a mirror of the sources, or those
 * themselves.
 */
final class EjectedTree {
  private static final String HELPERS = "lissom-helpers";

  private final Path sourceRoot;
  private final Path root;
  private final boolean isCopy;
  private final List<Path> others;
  private final Set<Path> taken = new HashSet<>();
  private final Path helpers;
  private final Map<Path, String> specifiers = new HashMap<>();
  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final Map<Path, Set<PosixFilePermission>> permissions = new HashMap<>();

  /** Refuses a folder in which the output would replace a source. */
  EjectedTree(Sources sources, @Nullable Path folder, Host host) throws WrongCall, IOException {
    sourceRoot = sources.commonFolder();
    isCopy = folder != null;
    root = folder == null ? sourceRoot : folder;
    others = isCopy ? sources.otherFiles() : List.of();
    if (isCopy) {
      List<Path> all = new ArrayList<>(others);
      sources.inputs().forEach(input -> all.add(input.file()));
      protect(all, host);
      all.forEach(file -> taken.add(mirror(file)));
    }
    helpers = chooseHelpers();
    for (Input input : sources.inputs()) {
      specifiers.put(input.file(), specifierFor(input.file()));
    }
  }

  private void protect(List<Path> sources, Host host) throws WrongCall, IOException {
    Set<Path> real = new HashSet<>();
    for (Path source : sources) {
      real.add(Files.exists(source) ? source.toRealPath() : source);
    }
    for (Path source : sources) {
      Path target = mirror(source);
      expectRoom(target, host);
      if (Files.exists(target) && real.contains(target.toRealPath())) {
        throw new WrongCall(
            "The output would replace "
                + host.show(target)
                + ", which is a source. Give -o a folder of its own, or use --in-place.");
      }
      // Helpers that were written there for other sources must not give way to a copy.
      if (Files.exists(target)
          && isHelpers(target)
          && !(isHelpers(source) && read(source).startsWith(read(target)))) {
        throw new WrongCall(
            host.show(source)
                + " would replace the helpers in "
                + host.show(target)
                + ". Give -o another folder.");
      }
    }
  }

  private void expectRoom(Path target, Host host) throws WrongCall {
    String fix = ". Remove it, or give -o another folder.";
    if (Files.isDirectory(target)) {
      throw new WrongCall(host.show(target) + " is a folder, where the output has a file" + fix);
    }
    for (Path up = target.getParent(); up != null && up.startsWith(root); up = up.getParent()) {
      if (Files.isRegularFile(up)) {
        throw new WrongCall(host.show(up) + " is a file, where the output has a folder" + fix);
      }
    }
  }

  /** The first name that is free, or that holds helpers already. */
  private Path chooseHelpers() throws IOException {
    for (int n = 1; ; n++) {
      Path file = root.resolve(HELPERS + (n == 1 ? "" : "-" + n) + ".svelte.js");
      if (!taken.contains(file)
          && (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isHelpers(file))) {
        return file;
      }
    }
  }

  private static boolean isHelpers(Path file) throws IOException {
    return String.valueOf(file.getFileName()).startsWith(HELPERS)
        && Files.isRegularFile(file)
        && Eject.isHelpers(read(file));
  }

  /** Byte for byte, whatever the encoding. What is added is ASCII. */
  private static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  private Path mirror(Path source) {
    return root.resolve(sourceRoot.relativize(source));
  }

  /** The specifier by which the output of a source imports the helpers. */
  String helpersFrom(Path source) {
    return requireNonNull(specifiers.get(source));
  }

  /** Bundlers resolve an import from the real place of a file, and not from a link to it. */
  private String specifierFor(Path source) throws IOException {
    String path =
        isCopy || !Files.exists(source)
            ? relative(mirror(source), helpers)
            : relative(source.toRealPath(), root.toRealPath().resolve(root.relativize(helpers)));
    return path.startsWith("../") ? path : "./" + path;
  }

  private static String relative(Path from, Path to) {
    Path folder = requireNonNull(from.getParent());
    boolean isReachable = requireNonNull(folder.getRoot()).equals(to.getRoot());
    return (isReachable ? folder.relativize(to) : to).toString().replace('\\', '/');
  }

  void copy(Path source) throws IOException {
    if (isCopy) {
      put(source, Files.readAllBytes(source), null);
    }
  }

  /** In place there is no map, since what it would lead to is gone. */
  void put(Path source, byte[] content, @Nullable SourceMap map) throws IOException {
    Path target = isCopy ? mirror(source) : source.toRealPath();
    files.put(target, content);
    PosixFileAttributeView modes = Files.getFileAttributeView(source, PosixFileAttributeView.class);
    if (modes != null) {
      permissions.put(target, modes.readAttributes().permissions());
    }
    Path mapFile = target.resolveSibling(target.getFileName() + ".map");
    if (isCopy && map != null && !taken.contains(mapFile)) {
      String name = String.valueOf(target.getFileName());
      SourceMap placed =
          new SourceMap(
              name,
              List.of(relative(target, source)),
              map.sourcesContent(),
              map.names(),
              map.mappings());
      files.put(mapFile, placed.toJson().getBytes(UTF_8));
    }
  }

  void write(Set<String> names) throws IOException {
    for (Path other : others) {
      copy(other);
    }
    if (!names.isEmpty()) {
      boolean exists = Files.exists(helpers);
      String module = Eject.addHelpers(exists ? read(helpers) : "", names);
      // First, so that no file ever imports a helper that is not there yet.
      Map<Path, byte[]> rest = new LinkedHashMap<>(files);
      files.clear();
      files.put(exists ? helpers.toRealPath() : helpers, module.getBytes(ISO_8859_1));
      files.putAll(rest);
    }
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Path file : files.keySet()) {
        makeFolder(requireNonNull(file.getParent()), made);
      }
      AtomicFiles.writeBytes(files);
    } catch (IOException e) {
      made.forEach(folder -> folder.toFile().delete());
      throw e;
    }
    for (Map.Entry<Path, Set<PosixFilePermission>> file : permissions.entrySet()) {
      Files.setPosixFilePermissions(file.getKey(), file.getValue());
    }
  }

  private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
    if (!Files.isDirectory(folder)) {
      makeFolder(requireNonNull(folder.getParent()), made);
      made.push(Files.createDirectory(folder));
    }
  }
}
