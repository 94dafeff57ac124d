package dev.lissom.dev.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.modules.BundledPackages;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The runtime and the packages that the app imports, bundled together so that each exists once.
 * Their files are named by content, so a browser fetches them once.
 */
final class PackageBundle {
  private final LiveBundler bundler;
  private final String base;
  private Map<Path, String> urls = Map.of();
  private Map<String, byte[]> files = Map.of();
  private List<Problem> errors = List.of();
  private Set<Path> failed = Set.of();

  PackageBundle(LiveBundler bundler) {
    this.bundler = bundler;
    base = bundler.project().app().base();
  }

  /**
   * Bundles again if one of these files is not in the bundle yet.
   *
   * @return whether addresses have changed that a page may have loaded
   */
  boolean include(Set<Path> wanted) throws IOException {
    if (urls.keySet().containsAll(wanted)) {
      errors = List.of();
      failed = Set.of();
      return false;
    }
    if (wanted.equals(failed)) {
      return false;
    }
    Set<Path> entries = new HashSet<>(wanted);
    entries.addAll(urls.keySet());
    BundledPackages bundle = bundler.bundlePackages(entries);
    errors = bundle.errors();
    failed = errors.isEmpty() ? Set.of() : wanted;
    if (!errors.isEmpty()) {
      return false;
    }
    Map<Path, String> before = urls;
    files = new HashMap<>(bundle.files());
    urls = new HashMap<>();
    bundle.entries().forEach((file, entry) -> urls.put(file, base + publish(entry)));
    return !urls.entrySet().containsAll(before.entrySet());
  }

  /** Null while the bundle has errors. */
  @Nullable String url(Path file) {
    return urls.get(file);
  }

  byte @Nullable [] file(String path) {
    return files.get(path);
  }

  List<Problem> errors() {
    return errors;
  }

  /** The path of an entry point's script, or of one that adds its styles too. */
  private String publish(BundledPackages.Entry entry) {
    if (entry.css() == null) {
      return entry.script();
    }
    String url = JsonText.of(base + entry.script());
    String script =
        ClientScript.importLine(base)
            + ("import * as all from " + url + "; export * from " + url + ";")
            + "export default all.default;"
            + ClientScript.styleLine(
                entry.css(), new String(requireNonNull(files.get(entry.css())), UTF_8));
    // It is named by content too, since both of its parts are.
    String path = entry.css() + "." + entry.script().substring(entry.script().lastIndexOf('/') + 1);
    files.put(path, script.getBytes(UTF_8));
    return path;
  }
}
