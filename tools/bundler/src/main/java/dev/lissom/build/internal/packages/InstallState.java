package dev.lissom.build.internal.packages;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Lissom notes about its installs, in {@code node_modules/.lissom}, which pnpm leaves be. */
final class InstallState {
  private static final int FORMAT = 1;
  private static final String RECEIPT = "receipt.json";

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
      return !hasOtherInstallSince(began);
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Whether the packages are as Lissom's last install left them. */
  boolean isLatest() {
    return !hasOtherInstallSince(revision())
        && modules.resolve(".modules.yaml").toFile().lastModified() <= revision();
  }

  /** Whether pnpm or Yarn has noted that it installed this lockfile, which spares parsing it. */
  boolean followsYaml(@Nullable Path lockfile) throws PackageException {
    if (lockfile != null && lockfile.endsWith(Lockfile.PNPM)) {
      Path copy = modules.resolve(".pnpm/lock.yaml");
      String installed = Texts.read(copy);
      return !installed.isEmpty()
          && Texts.read(lockfile).replace("\r", "").endsWith(installed)
          && !hasOtherInstallSince(copy.toFile().lastModified());
    }
    return lockfile != null
        && lockfile.endsWith("yarn.lock")
        && modules.resolve(".yarn-state.yml").toFile().lastModified()
            > lockfile.toFile().lastModified();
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
            PackageJson.strings(json.get("installed")),
            PackageJson.strings(json.get("inputs")));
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
    fields.put("inputs", receipt.inputs());
    AtomicFiles.write(Map.of(file(RECEIPT), JsonText.of(fields)));
  }

  /** npm and Yarn write these last, so a newer one means that they have put things right. */
  private boolean hasOtherInstallSince(long time) {
    return Stream.of(".package-lock.json", ".yarn-integrity", ".yarn-state.yml")
        .anyMatch(name -> modules.resolve(name).toFile().lastModified() > time);
  }

  private void mark(String name, boolean isSet) throws IOException {
    if (isSet) {
      // A clone may have put a link there, which a plain write would follow.
      AtomicFiles.write(Map.of(file(name), ""));
    } else {
      Files.deleteIfExists(folder.resolve(name));
    }
  }
}
