package dev.lissom.build.internal.settings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Layout} from JSON values. */
final class LayoutBuilder {
  private final Path directory;
  private @Nullable Path root;
  private Path outDir = Layout.USUAL.outDir();
  private Path publicDir = Layout.USUAL.publicDir();
  private Path envDir = Layout.USUAL.envDir();
  private List<Path> input = Layout.USUAL.input();
  private boolean emptiesOutDir = true;
  private boolean copiesPublicDir = true;

  LayoutBuilder(Path directory) {
    this.directory = directory;
  }

  /** False if the key cannot have this value. */
  boolean set(String key, @Nullable Object value) {
    if (key.equals("input")) {
      List<String> files = AppSettingsBuilder.texts(value);
      if (files == null || files.isEmpty()) {
        return false;
      }
      input = files.stream().map(this::path).toList();
      return true;
    }
    if (value instanceof Boolean isOn) {
      return toggle(key, isOn);
    }
    return value instanceof String text && folder(key, path(text));
  }

  Layout build(FileNames names) {
    return new Layout(
        root, outDir, publicDir, envDir, input, emptiesOutDir, copiesPublicDir, names);
  }

  private boolean toggle(String key, boolean isOn) {
    switch (key) {
      case "emptyOutDir" -> emptiesOutDir = isOn;
      case "copyPublicDir" -> copiesPublicDir = isOn;
      default -> {
        return !isOn
            && (key.equals("publicDir") || key.equals("envDir"))
            && folder(key, Layout.NOWHERE);
      }
    }
    return true;
  }

  private boolean folder(String key, Path folder) {
    switch (key) {
      case "root" -> root = folder;
      case "outDir" -> outDir = folder;
      case "publicDir" -> publicDir = folder;
      case "envDir" -> envDir = folder;
      default -> {
        return false;
      }
    }
    return true;
  }

  private Path path(String text) {
    return directory.resolve(text).normalize();
  }
}
