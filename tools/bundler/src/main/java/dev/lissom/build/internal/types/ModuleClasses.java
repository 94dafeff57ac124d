package dev.lissom.build.internal.types;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lissom.build.internal.files.FileTrees;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A module's compiled classes and its dependencies, loaded apart from Maven's. */
final class ModuleClasses implements AutoCloseable {
  private static final String SUFFIX = ".class";

  private final Path classes;
  private final URLClassLoader loader;

  ModuleClasses(Path classes, List<Path> dependencies) throws IOException {
    this.classes = classes;
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path dependency : dependencies) {
      urls.add(dependency.toUri().toURL());
    }
    loader = new URLClassLoader(urls.toArray(new URL[0]), new SharedJackson());
  }

  /** The binary names of the module's classes that may be records, found without loading any. */
  List<String> possibleRecords() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : Files.isDirectory(classes) ? FileTrees.files(classes) : List.<Path>of()) {
      String path = classes.relativize(file).toString();
      if (path.endsWith(SUFFIX)
          && new String(Files.readAllBytes(file), ISO_8859_1).contains("java/lang/Record")) {
        names.add(
            path.substring(0, path.length() - SUFFIX.length()).replace(File.separatorChar, '.'));
      }
    }
    return names;
  }

  /**
   * Runs none of the class's code. A nested class may be named with a dot. Null if there is none.
   */
  @Nullable Class<?> find(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      return dot < 0 ? null : find(name.substring(0, dot) + "$" + name.substring(dot + 1));
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  /** The JDK and our own Jackson, which knows an annotation only if it is of its own class. */
  private static final class SharedJackson extends ClassLoader {
    SharedJackson() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("com.fasterxml.jackson.")) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, ModuleClasses.class.getClassLoader());
    }
  }
}
