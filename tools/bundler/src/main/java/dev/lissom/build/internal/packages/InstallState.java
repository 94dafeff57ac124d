package dev.lissom.build.internal.packages;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What Lissom notes about its installs, in {@code node_modules/.lissom}, which pnpm leaves be. */
final class InstallState {
  private static final int FORMAT = 1;
  private static final String RECEIPT = "receipt.json";

  /**
   * What the last install was asked for, and what came of it.
   *
   * @param lockfile the lockfile's fingerprint
   * @param listed the ranges in {@code package.json}
   * @param installed the versions of those packages that could be installed
   */
  record Receipt(String lockfile, Map<String, String> listed, Map<String, String> installed) {}

  private final Path modules;
  private final Path folder;

  InstallState(Path root) {
    modules = root.resolve("node_modules");
    folder = modules.resolve(".lissom");
  }

  Path file(String name) throws IOException {
    return Files.createDirectories(folder).resolve(name);
  }

  /** Whether {@code node_modules} is being changed, or was when an install was cut off. */
  boolean isLinking() throws IOException {
    try {
      long began = Files.getLastModifiedTime(folder.resolve("linking")).toMillis();
      // npm and Yarn write these last, so a newer one means that they have put things right.
      for (String name : List.of(".package-lock.json", ".yarn-integrity", ".yarn-state.yml")) {
        if (modules.resolve(name).toFile().lastModified() > began) {
          return false;
        }
      }
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  void setLinking(boolean isLinking) throws IOException {
    mark("linking", isLinking);
  }

  /** Whether any {@code pnpm-lock.yaml} is a passing conversion of another lockfile. */
  boolean isConverting() {
    return Files.exists(folder.resolve("converting"));
  }

  void setConverting(boolean isConverting) throws IOException {
    mark("converting", isConverting);
  }

  long revision() {
    return folder.resolve(RECEIPT).toFile().lastModified();
  }

  @Nullable Receipt receipt() {
    try {
      if (Json.parse(Files.readAllBytes(folder.resolve(RECEIPT))) instanceof Map<?, ?> json
          && Objects.equals(json.get("version"), FORMAT)
          && json.get("lockfile") instanceof String lockfile) {
        return new Receipt(
            lockfile,
            PackageJson.strings(json.get("listed")),
            PackageJson.strings(json.get("installed")));
      }
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  void write(Receipt receipt) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", FORMAT);
    fields.put("lockfile", receipt.lockfile());
    fields.put("listed", receipt.listed());
    fields.put("installed", receipt.installed());
    AtomicFiles.write(Map.of(file(RECEIPT), JsonText.of(fields)));
  }

  private void mark(String name, boolean isSet) throws IOException {
    if (isSet) {
      Files.writeString(file(name), "");
    } else {
      Files.deleteIfExists(folder.resolve(name));
    }
  }
}
