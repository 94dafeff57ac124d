package dev.lissom.language.internal.types;

import dev.lissom.build.internal.files.SourceFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds components and scripts, outside installed packages, hidden folders and what builds write.
 */
final class SourceSearch {
  private static final Pattern SCRIPT = Pattern.compile(".*\\.[cm]?[jt]sx?");
  private static final Set<String> OUTPUTS = Set.of("dist", "target", "build");

  final Set<Path> components = new TreeSet<>();
  final Set<Path> scripts = new TreeSet<>();

  private final Set<Path> searched = new HashSet<>();

  /**
   * Takes a file or a folder. Within the folder of a package, nothing counts as a build's output.
   */
  void add(Path top, boolean skipsOutputs) throws IOException {
    Files.walkFileTree(
        top,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean isForeign =
                name.equals("node_modules")
                    || name.startsWith(".")
                    || (skipsOutputs && OUTPUTS.contains(name) && isProject(folder.getParent()));
            return (isForeign && !folder.equals(top)) || !searched.add(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName());
            if (attributes.isRegularFile() && !name.startsWith("._") && !name.startsWith(".#")) {
              if (SourceFiles.isComponent(name)) {
                components.add(file);
              } else if (SCRIPT.matcher(name).matches()) {
                scripts.add(file);
              }
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // If it matters, the compiler's check or an import of it reports that.
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private static boolean isProject(@Nullable Path folder) {
    return folder != null
        && List.of("package.json", "lissom.json", "pom.xml", "index.html").stream()
            .anyMatch(name -> Files.exists(folder.resolve(name)));
  }
}
