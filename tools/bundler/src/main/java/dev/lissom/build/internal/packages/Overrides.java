package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** States in pnpm's terms the choices of version that it would otherwise pass over. */
final class Overrides {
  private static final String MODULES = "node_modules/";
  private static final Pattern YARN_KEY = Pattern.compile("(?:\\*\\*/)?((?:@[^/]+/)?[^/]+)");

  private final PackageJson app;
  private final Map<String, String> overrides = new TreeMap<>();

  private Overrides(PackageJson app) {
    this.app = app;
  }

  /**
   * The overrides for a project outside any pnpm workspace, whose own file would state them.
   *
   * @param additions what is being added, and so is no longer held to its locked version
   */
  static Map<String, String> of(Path root, List<String> additions) throws PackageException {
    Overrides found = new Overrides(PackageJson.read(root));
    found.addStated();
    Path lockfile = Lockfile.find(root);
    if (lockfile != null
        && lockfile.toString().endsWith(".json")
        && PackageJson.readObject(lockfile).get("packages") instanceof Map<?, ?> folders) {
      found.addLocked(folders, additions);
    }
    return found.overrides;
  }

  /** pnpm no longer reads any of these fields, its own old one included. */
  private void addStated() {
    for (Map.Entry<String, String> entry : app.ranges("resolutions").entrySet()) {
      List<String> path = YARN_KEY.matcher(entry.getKey()).results().map(m -> m.group(1)).toList();
      List<String> nearest = path.subList(Math.max(0, path.size() - 2), path.size());
      overrides.put(String.join(">", nearest), entry.getValue());
    }
    addNpms("", app.fields().get("overrides"));
    if (app.fields().get("pnpm") instanceof Map<?, ?> pnpm) {
      PackageJson.strings(pnpm.get("overrides")).forEach(this::put);
    }
  }

  private void addNpms(String parent, @Nullable Object rules) {
    if (rules instanceof Map<?, ?> object) {
      for (Map.Entry<?, ?> rule : object.entrySet()) {
        String name = String.valueOf(rule.getKey());
        if (rule.getValue() instanceof String range) {
          put(name.equals(".") ? parent : parent.isEmpty() ? name : parent + ">" + name, range);
        } else {
          addNpms(name, rule.getValue());
        }
      }
    }
  }

  /** {@code $name} stands for the range that the app lists for that package. */
  private void put(String selector, String range) {
    overrides.put(
        selector,
        range.startsWith("$") ? app.listed().getOrDefault(range.substring(1), range) : range);
  }

  /** Where a lockfile has several versions of a package, pnpm would take the highest that fits. */
  private void addLocked(Map<?, ?> folders, List<String> additions) {
    Map<String, PackageJson> locked = new TreeMap<>();
    Set<String> nested = new HashSet<>();
    for (Map.Entry<?, ?> entry : folders.entrySet()) {
      String folder = String.valueOf(entry.getKey());
      if (entry.getValue() instanceof Map<?, ?> fields) {
        locked.put(folder, new PackageJson(fields));
        if (folder.lastIndexOf(MODULES) > 0) {
          nested.add(nameIn(folder));
        }
      }
    }
    Map<String, String> listed = app.listed();
    for (Map.Entry<String, PackageJson> entry : locked.entrySet()) {
      String folder = entry.getKey();
      PackageJson parent = entry.getValue();
      Map<String, String> needs =
          folder.isEmpty() ? parent.listed() : parent.ranges("dependencies");
      for (Map.Entry<String, String> need : needs.entrySet()) {
        String name = need.getKey();
        String range = need.getValue();
        PackageJson child = nested.contains(name) ? resolve(locked, folder, name) : null;
        if (child == null || child.version().isEmpty() || range.matches(".*[:/].*")) {
          continue;
        }
        if (!folder.isEmpty()) {
          String parentName = parent.name().isEmpty() ? nameIn(folder) : parent.name();
          overrides.put(parentName + "@" + parent.version() + ">" + name, child.version());
        } else if (range.equals(listed.get(name))
            && additions.stream().noneMatch(added -> (added + "@").startsWith(name + "@"))) {
          // An app that has no name can only be told by the range that it asks for.
          boolean isNamed = Packages.isName(app.name());
          overrides.put(isNamed ? app.name() + ">" + name : name + "@" + range, child.version());
        }
      }
    }
  }

  private static @Nullable PackageJson resolve(
      Map<String, PackageJson> locked, String from, String name) {
    for (int end = from.length(); end > 0; end = from.lastIndexOf("/" + MODULES, end - 1)) {
      PackageJson found = locked.get(from.substring(0, end) + "/" + MODULES + name);
      if (found != null) {
        return found;
      }
    }
    return locked.get(MODULES + name);
  }

  private static String nameIn(String folder) {
    int last = folder.lastIndexOf(MODULES);
    return last < 0 ? folder : folder.substring(last + MODULES.length());
  }
}
