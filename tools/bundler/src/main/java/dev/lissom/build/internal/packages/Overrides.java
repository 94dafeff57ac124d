package dev.lissom.build.internal.packages;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The overrides that a {@code package.json} states for any installer, in pnpm's terms. */
final class Overrides {
  private static final Pattern YARN_KEY = Pattern.compile("(?:\\*\\*/)?((?:@[^/]+/)?[^/]+)");

  private final PackageJson app;
  private final Map<String, String> overrides = new TreeMap<>();

  private Overrides(PackageJson app) {
    this.app = app;
  }

  /**
   * Those of Yarn, of npm and of pnpm, of which a later one wins.
   *
   * @param pnpms what the project states for pnpm itself
   */
  static Map<String, String> of(PackageJson app, Map<String, String> pnpms) {
    Overrides found = new Overrides(app);
    app.ranges("resolutions").forEach(found::addYarns);
    found.addNpms("", app.fields().get("overrides"));
    pnpms.forEach(found::put);
    return found.overrides;
  }

  /** The package whose version a selector chooses. */
  static String subject(String selector) {
    return Ranges.nameIn(selector.replaceFirst(".*[^ |@]>", ""));
  }

  private void addYarns(String key, String range) {
    List<String> path =
        YARN_KEY.matcher(key.replace("@npm:", "@")).results().map(m -> m.group(1)).toList();
    List<String> nearest = path.subList(Math.max(0, path.size() - 2), path.size());
    put(String.join(">", nearest), range.replaceFirst("^npm:(?=[\\d^~])", ""));
  }

  private void addNpms(String parent, @Nullable Object rules) {
    for (Map.Entry<?, ?> rule : PackageJson.object(rules).entrySet()) {
      String name = String.valueOf(rule.getKey());
      if (rule.getValue() instanceof String range) {
        put(name.equals(".") ? parent : parent.isEmpty() ? name : parent + ">" + name, range);
      } else {
        addNpms(name, rule.getValue());
      }
    }
  }

  /** {@code $name} stands for the range that the app lists for that package. */
  private void put(String selector, String range) {
    overrides.put(
        selector,
        range.startsWith("$") ? app.listed().getOrDefault(range.substring(1), range) : range);
  }
}
