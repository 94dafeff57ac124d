package dev.lissom.language.internal.types;

import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the folders outside a project in which it may have components. */
final class Imports {
  private static final Pattern PACKAGE = Pattern.compile("(@[^/]+/)?[\\w-][^/]*");

  private Imports() {}

  /** Those that its aliases name, and the packages of its workspace, which are linked. */
  static Set<Path> foldersBeside(Project project) throws IOException {
    Set<Path> folders = new TreeSet<>();
    for (String target : project.aliases().values()) {
      File folder = new File(target);
      if (folder.isAbsolute() && folder.isDirectory() && folder.getParent() != null) {
        folders.add(folder.toPath().normalize());
      }
    }
    for (String name : dependenciesOf(project.root())) {
      Path folder = installed(project.root(), name);
      if (folder != null && !TypeScript.name(folder).contains("/node_modules/")) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /** The folder to search for an import that TypeScript could not follow. */
  static @Nullable Path folderOf(String specifier, Path importer) {
    try {
      Matcher name = PACKAGE.matcher(specifier);
      if (name.lookingAt()) {
        return installed(importer, name.group());
      }
      Path file = importer.resolveSibling(specifier).normalize();
      return SourceFiles.isComponent(specifier) && Files.isRegularFile(file)
          ? file.getParent()
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The real folder of a package, as Node would find it from a place. */
  static @Nullable Path installed(Path from, String name) {
    for (Path folder = from; folder != null; folder = folder.getParent()) {
      try {
        return folder.resolve("node_modules").resolve(name).toRealPath();
      } catch (IOException | InvalidPathException e) {
        // A folder further up may have it.
      }
    }
    return null;
  }

  private static List<String> dependenciesOf(Path root) {
    List<String> names = new ArrayList<>();
    try {
      Map<?, ?> json =
          TypeScript.object(Json.parse(Files.readAllBytes(root.resolve("package.json"))));
      for (String kind : List.of("dependencies", "devDependencies")) {
        TypeScript.object(json.get(kind)).keySet().forEach(name -> names.add(name.toString()));
      }
    } catch (IOException e) {
      // Without a list that can be read, it has none.
    }
    return names;
  }
}
