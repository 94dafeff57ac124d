package dev.lissom.cli;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The source files that a call's paths stand for. */
final class Sources {
  private final Host host;
  private final Map<Path, Input> inputs = new TreeMap<>();
  private final Map<Path, Diagnostic> unreadable = new TreeMap<>();
  private final List<Path> folders = new ArrayList<>();

  private final Set<Path> others = new TreeSet<>();

  /** A folder that is written to, and so holds no sources. */
  private final @Nullable Path output;

  Sources(Host host, @Nullable Path output) {
    this.host = host;
    this.output = output;
  }

  /** The files in the folders that are no sources, apart from hidden ones. */
  List<Path> otherFiles() {
    return new ArrayList<>(others);
  }

  /** Each file once, in the order of their paths. */
  List<Input> inputs() {
    return new ArrayList<>(inputs.values());
  }

  /** The folders that could not be searched. */
  List<Diagnostic> unreadable() {
    return new ArrayList<>(unreadable.values());
  }

  /** The innermost folder that holds every path: below it, no two inputs have the same name. */
  Path commonFolder() throws WrongCall {
    Path common = folders.get(0);
    for (Path folder : folders) {
      while (!folder.startsWith(common)) {
        common = common.getParent();
        if (common == null) {
          throw new WrongCall("The paths are on different drives. Compile each drive by itself.");
        }
      }
    }
    return common;
  }

  void add(Path path, CompileOptions options) throws WrongCall {
    if (Files.isDirectory(path)) {
      folders.add(path);
      search(path, options);
    } else if (!Files.exists(path)) {
      throw new WrongCall(host.show(path) + " does not exist. Check the path.");
    } else if (!Files.isRegularFile(path) || !isSourceName(path.toString())) {
      throw new WrongCall(
          host.show(path)
              + " is not a Svelte source. Name a .svelte, .svelte.js or .svelte.ts file.");
    } else {
      folders.add(requireNonNull(path.getParent()));
      addFile(path, options);
    }
  }

  private void addFile(Path file, CompileOptions options) {
    inputs.putIfAbsent(file, new Input(file, host.show(file), options));
  }

  private void search(Path folder, CompileOptions options) {
    try {
      Set<FileVisitOption> followLinks = Set.of(FileVisitOption.FOLLOW_LINKS);
      Files.walkFileTree(folder, followLinks, Integer.MAX_VALUE, new Search(folder, options));
    } catch (IOException e) {
      unreadable.put(folder, FileErrors.unreadable(host.show(folder), e));
    }
  }

  private static boolean isSourceName(String name) {
    return SourceFiles.isComponent(name) || SourceFiles.isModule(name);
  }

  private final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final CompileOptions options;

    Search(Path top, CompileOptions options) {
      this.top = top;
      this.options = options;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isPassedOver(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String name = String.valueOf(file.getFileName());
      // macOS keeps a file's attributes in ._name, and Emacs its lock in .#name.
      boolean isLitter = name.startsWith("._") || name.startsWith(".#");
      if (isSourceName(name)
          && !isLitter
          && !attributes.isOther()
          && !(name.endsWith(".js") && OutputMark.isOn(file))) {
        addFile(file, options);
      } else if (attributes.isRegularFile() && !isHidden(file)) {
        others.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!(failure instanceof FileSystemLoopException) && !isPassedOver(file)) {
        unreadable.put(file, FileErrors.unreadable(host.show(file), failure));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path file) {
      for (Path name : top.relativize(file)) {
        if (name.toString().startsWith(".")) {
          return true;
        }
      }
      return false;
    }

    private boolean isPassedOver(Path folder) {
      return !folder.equals(top)
          && (folder.endsWith("node_modules") || folder.endsWith(".git") || folder.equals(output));
    }
  }
}
