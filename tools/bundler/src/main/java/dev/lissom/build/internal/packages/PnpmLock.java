package dev.lissom.build.internal.packages;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** {@code pnpm-lock.yaml}, in any format since the fifth. */
final class PnpmLock {
  private static final int FORMAT = 9;
  private static final List<String> KINDS =
      List.of("devDependencies", "dependencies", "optionalDependencies");

  private final Path file;
  private final Map<Object, Object> fields;
  private final Map<?, ?> packages;
  private final int format;

  PnpmLock(Path file) throws PackageException {
    this.file = file;
    fields = new LinkedHashMap<>(Yaml.read(file));
    packages = PackageJson.object(fields.get("packages"));
    String stated = Objects.toString(fields.get("lockfileVersion"), fields.isEmpty() ? "9" : "");
    if (!stated.matches("[5-9](\\..*)?")) {
      throw new PackageException(
          "package_lockfile_unsupported",
          "This lockfile is of format "
              + (stated.isEmpty() ? "unknown" : stated)
              + ", and Lissom reads 5 to 9",
          "Install the packages with the pnpm that wrote it, or delete it to choose versions afresh.",
          file);
    }
    format = stated.charAt(0) - '0';
  }

  /** Whether the embedded pnpm follows it as it is, and would write it in the same form. */
  boolean isCurrent() {
    return format == FORMAT
        && !fields.containsKey("pnpmfileChecksum")
        && Objects.toString(fields.get("packageExtensionsChecksum"), "sha256-")
            .startsWith("sha256-")
        && PackageJson.object(fields.get("patchedDependencies")).values().stream()
            .noneMatch(Map.class::isInstance);
  }

  /** The settings that it was made with, which older versions took from elsewhere. */
  Map<String, Object> settings() {
    Map<?, ?> stated = PackageJson.object(fields.get("settings"));
    Map<String, Object> settings = new TreeMap<>();
    for (String name :
        List.of("autoInstallPeers", "excludeLinksFromLockfile", "injectWorkspacePackages")) {
      if (stated.get(name) instanceof Boolean isOn) {
        settings.put(name, isOn);
      }
    }
    return settings;
  }

  void addTo(Lockfile lock) {
    Map<?, ?> graph = format < FORMAT ? packages : PackageJson.object(fields.get("snapshots"));
    graph.forEach(
        (key, entry) -> {
          Map<String, Pin> needs = lock.add(pin(String.valueOf(key)));
          for (Map.Entry<String, String> need :
              new PackageJson(PackageJson.object(entry)).needed().entrySet()) {
            Pin found = resolve(need.getKey(), need.getValue());
            if (found != null) {
              needs.put(need.getKey(), found);
            }
          }
        });
    Map<?, ?> members =
        fields.get("importers") instanceof Map<?, ?> all ? all : Map.of(".", fields);
    members.forEach((id, member) -> addMember(lock, "" + id, PackageJson.object(member)));
  }

  /** Rewrites this passing file so that pnpm checks each download against the project's hash. */
  void enforceHashes(Lockfile lock, Path theirs) throws IOException, PackageException {
    Map<Object, Object> checked = new LinkedHashMap<>(packages);
    for (Pin pin : lock.needs().keySet()) {
      Map<Object, Object> entry = new LinkedHashMap<>(PackageJson.object(packages.get(pin.id())));
      if (entry.isEmpty() || pin.integrity().isBlank()) {
        continue;
      }
      Map<Object, Object> resolution =
          new LinkedHashMap<>(PackageJson.object(entry.get("resolution")));
      String offered = String.valueOf(resolution.get("integrity"));
      List<String> hashes = List.of(pin.integrity().strip().split("\\s+", -1));
      if (!hashes.contains(offered) && pin.integrity().contains(offered.replaceFirst("-.*", "-"))) {
        throw new PackageException(
            "package_hash_mismatch",
            pin.name() + " " + pin.version() + " is not the package whose hash this file has",
            "Check which registry it should come from. If you trust the change, update the lockfile with the installer that wrote it.",
            theirs);
      }
      // The strongest algorithm sorts last.
      String strongest = new TreeSet<>(hashes).last();
      resolution.put("integrity", hashes.contains(offered) ? offered : strongest);
      entry.put("resolution", resolution);
      checked.put(pin.id(), entry);
    }
    fields.put("packages", checked);
    AtomicFiles.write(Map.of(file, JsonText.of(fields)));
  }

  private void addMember(Lockfile lock, String id, Map<?, ?> member) {
    Map<String, String> ranges = PackageJson.strings(member.get("specifiers"));
    for (String kind : KINDS) {
      for (Map.Entry<?, ?> entry : PackageJson.object(member.get(kind)).entrySet()) {
        String name = String.valueOf(entry.getKey());
        Map<String, String> stated = PackageJson.strings(entry.getValue());
        String reference = stated.getOrDefault("version", String.valueOf(entry.getValue()));
        lock.list(
            id, name, stated.getOrDefault("specifier", ranges.get(name)), resolve(name, reference));
      }
    }
  }

  /** A reference is a version, or else the whole key of an alias or an address. */
  private @Nullable Pin resolve(String name, String reference) {
    String prefix = format == FORMAT ? name + "@" : "/" + name + (format == 5 ? "/" : "@");
    for (String key : List.of(prefix + reference, reference)) {
      if (packages.containsKey(entryKey(key))) {
        return pin(key);
      }
    }
    return null;
  }

  private String entryKey(String key) {
    return format == FORMAT ? key.replaceFirst("\\(.*", "") : key;
  }

  private Pin pin(String key) {
    PackageJson entry = new PackageJson(PackageJson.object(packages.get(entryKey(key))));
    PackageJson from = new PackageJson(PackageJson.object(entry.fields().get("resolution")));
    String id =
        key.replaceFirst("\\(.*", "")
            .replaceFirst("^[^/@]*/(?=@?[^/]+[/@])", format < FORMAT ? "" : "$0");
    if (format == 5) {
      id = id.replaceFirst("/([^/_]+)(_[^/]*)?$", "@$1");
    }
    boolean isFromRegistry =
        Ranges.isRange(Ranges.rangeIn(id)) && !from.fields().containsKey("type");
    String name = entry.name().isEmpty() ? Ranges.nameIn(id) : entry.name();
    if (isFromRegistry) {
      return new Pin(name, Ranges.rangeIn(id), "", from.text("integrity"));
    }
    String source =
        switch (from.text("type")) {
          case "git" ->
              from.text("repo").replaceFirst("^(?:git\\+)?(?=\\w+://)", "git+")
                  + "#"
                  + from.text("commit");
          case "directory" -> "file:" + from.text("directory");
          default -> from.text("tarball");
        };
    return new Pin(name, entry.version(), source, from.text("integrity"));
  }
}
