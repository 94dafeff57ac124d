package dev.lissom.build.internal.packages;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code bun.lock}, whose keys are the names on the way down to a package. */
final class BunLock {
  private static final Pattern LAST_NAME = Pattern.compile("(?:^|/)(?:@[^/]+/)?[^/]+$");

  private final Map<?, ?> workspaces;
  private final Map<String, Pin> pins = new LinkedHashMap<>();
  private final Map<String, PackageJson> manifests = new HashMap<>();

  BunLock(Path file) throws PackageException {
    Map<?, ?> json = PackageJson.readLenientObject(file);
    workspaces = PackageJson.object(json.get("workspaces"));
    for (Map.Entry<?, ?> entry : PackageJson.object(json.get("packages")).entrySet()) {
      if (entry.getValue() instanceof List<?> parts && !parts.isEmpty()) {
        add(String.valueOf(entry.getKey()), parts);
      }
    }
  }

  void addTo(Lockfile lock) {
    pins.forEach(
        (key, pin) -> {
          Map<String, Pin> needs = lock.add(pin);
          for (String name : requireNonNull(manifests.get(key)).listed().keySet()) {
            Pin need = resolve(key, name);
            if (need != null) {
              needs.put(name, need);
            }
          }
        });
    workspaces.forEach(
        (id, fields) -> {
          PackageJson member = new PackageJson(PackageJson.object(fields));
          String key = "".equals(id) ? "" : member.name();
          member
              .listed()
              .forEach((name, range) -> lock.list("" + id, name, range, resolve(key, name)));
        });
  }

  private void add(String key, List<?> parts) {
    String id = String.valueOf(parts.get(0));
    String from = Ranges.rangeIn(id);
    String last = String.valueOf(parts.get(parts.size() - 1));
    String integrity = last.matches("sha\\d+-.*") ? last : "";
    pins.put(
        key, Pin.of(Ranges.nameIn(id), Ranges.isRange(from) ? from : "", from, from, integrity));
    Object fields = parts.stream().filter(Map.class::isInstance).findFirst().orElse(null);
    manifests.put(key, new PackageJson(PackageJson.object(fields)));
  }

  private @Nullable Pin resolve(String from, String name) {
    for (String key = from; key.matches(".*[^/]"); key = LAST_NAME.matcher(key).replaceFirst("")) {
      Pin nested = pins.get(key + "/" + name);
      if (nested != null) {
        return nested;
      }
    }
    return pins.get(name);
  }
}
