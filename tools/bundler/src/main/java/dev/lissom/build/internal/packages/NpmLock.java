package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** {@code package-lock.json} and {@code npm-shrinkwrap.json}, which list folders. */
final class NpmLock {
  private static final String MODULES = "node_modules/";

  private final Map<String, PackageJson> folders = new LinkedHashMap<>();

  NpmLock(Path file) throws PackageException {
    Map<?, ?> json = PackageJson.readObject(file);
    if (json.get("packages") instanceof Map<?, ?> packages) {
      packages.forEach(
          (folder, fields) ->
              folders.put(String.valueOf(folder), new PackageJson(PackageJson.object(fields))));
    } else {
      addTree("", json);
    }
  }

  void addTo(Lockfile lock, Map<String, PackageJson> members) {
    Map<String, Pin> pins = new HashMap<>();
    Map<String, String> asked = new HashMap<>();
    Map<String, PackageJson> askers = new LinkedHashMap<>(folders);
    members.forEach((id, manifest) -> askers.putIfAbsent(id.equals(".") ? "" : id, manifest));
    askers.forEach(
        (folder, entry) ->
            entry
                .listed()
                .forEach((name, range) -> asked.putIfAbsent(resolve(folder, name), range)));
    folders.forEach(
        (folder, entry) -> {
          if (!entry.version().isEmpty() || !entry.text("resolved").isEmpty()) {
            pins.put(folder, pin(folder, entry, asked.getOrDefault(folder, "")));
          }
        });
    askers.forEach(
        (folder, entry) -> {
          boolean isMember = folder.isEmpty() || members.containsKey(folder);
          Pin parent = isMember ? null : pins.get(folder);
          Map<String, Pin> needs = parent == null ? new HashMap<>() : lock.add(parent);
          for (Map.Entry<String, String> need : entry.listed().entrySet()) {
            Pin pin = pins.get(resolve(folder, need.getKey()));
            if (isMember && (pin != null || folders.containsKey(folder))) {
              String range = folders.containsKey(folder) ? need.getValue() : null;
              lock.list(folder, need.getKey(), range, pin);
            } else if (pin != null) {
              needs.put(need.getKey(), pin);
            }
          }
        });
  }

  private static Pin pin(String folder, PackageJson entry, String asked) {
    int last = folder.lastIndexOf(MODULES);
    String inFolder =
        folder.substring(last < 0 ? folder.lastIndexOf('/') + 1 : last + MODULES.length());
    String name = entry.name().isEmpty() ? inFolder : entry.name();
    if (last < 0 || Objects.equals(entry.fields().get("link"), true)) {
      return new Pin(name, entry.version(), "file:" + folder, "");
    }
    return Pin.of(name, entry.version(), asked, entry.text("resolved"), entry.text("integrity"));
  }

  /** The folder in which an import finds a package; one that is not listed if it finds none. */
  private String resolve(String from, String name) {
    for (int end = from.length(); end > 0; end = from.lastIndexOf('/', end - 1)) {
      String folder = from.substring(0, end) + "/" + MODULES + name;
      if (folders.containsKey(folder)) {
        return folder;
      }
    }
    return MODULES + name;
  }

  /** The form that npm 6 wrote, in which a version may be an alias or an address. */
  private void addTree(String prefix, Map<?, ?> parent) {
    for (Map.Entry<?, ?> entry : PackageJson.object(parent.get("dependencies")).entrySet()) {
      Map<?, ?> child = PackageJson.object(entry.getValue());
      String name = String.valueOf(entry.getKey());
      String version = new PackageJson(child).version();
      Map<Object, Object> fields = new HashMap<>(child);
      fields.put("dependencies", PackageJson.object(child.get("requires")));
      fields.put("name", Ranges.target(name, version));
      fields.put("version", Ranges.withoutAlias(version));
      if (!Ranges.isRange(Ranges.withoutAlias(version))) {
        fields.putAll(Map.of("version", "", "resolved", version));
      }
      folders.put(prefix + MODULES + name, new PackageJson(fields));
      addTree(prefix + MODULES + name + "/", child);
    }
  }
}
