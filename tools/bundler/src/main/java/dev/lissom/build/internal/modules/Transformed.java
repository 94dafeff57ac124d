package dev.lissom.build.internal.modules;

import dev.lissom.build.internal.bundle.Bundle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One module, as a script for the browser. */
public final class Transformed {
  static final String NAME = "module";

  private static final String META = "import.meta";

  /** A module's CSS, the files that it names, and the files that it was made from. */
  record Resources(
      String css, Supplier<byte @Nullable []> map, Map<String, byte[]> assets, Set<Path> inputs) {
    private static final String FILE = NAME + ".css";

    static Resources of(Bundle bundle) {
      Map<String, byte[]> assets = new HashMap<>(bundle.files());
      byte[] map = assets.remove(FILE + ".map");
      assets.keySet().removeAll(Set.of(FILE, Script.FILE, Script.FILE + ".map"));
      String css = bundle.files().containsKey(FILE) ? bundle.text(FILE) : "";
      return new Resources(css, () -> map, assets, bundle.inputs());
    }
  }

  private final Script script;
  private final Resources resources;
  private final Imports imports;
  private final boolean listsFolders;

  Transformed(Script script, Resources resources) {
    this.script = script;
    this.resources = resources;
    imports = script.imports();
    listsFolders =
        script.listsFolders()
            || (!css().isEmpty() && inputs().stream().anyMatch(Files::isDirectory));
  }

  /** The script, with an address for each of its imports. */
  public String link(Function<Source, String> moduleUrl, Function<Path, String> packageUrl) {
    return imports.link(script.code(), moduleUrl, packageUrl);
  }

  /** Whether it would do the same at any address, given whole addresses for its imports. */
  public boolean isMovable() {
    String code = script.code();
    for (int at = code.indexOf(META); at >= 0; at = code.indexOf(META, at + 1)) {
      if (!code.startsWith(".hot", at + META.length())) {
        return false;
      }
    }
    return !imports.hasOwnAddress && !code.contains("import(");
  }

  public boolean hasSameCode(Transformed other) {
    return script.code().equals(other.script.code());
  }

  public String css() {
    return resources.css();
  }

  public byte @Nullable [] map() {
    return script.map().get();
  }

  public byte @Nullable [] cssMap() {
    return resources.map().get();
  }

  /** A file that it names, by its path below the base. */
  public byte @Nullable [] asset(String path) {
    return resources.assets().get(path);
  }

  /** The files that it was made from. */
  public Set<Path> inputs() {
    return resources.inputs();
  }

  /** The app's own modules that it imports. */
  public Collection<Source> modules() {
    return imports.modules.values();
  }

  /** Those that it imports statically, in the order in which they run. */
  public List<Source> eagerModules() {
    return script.eager().stream().map(imports.modules::get).filter(Objects::nonNull).toList();
  }

  /** The files of packages and of the runtime that it imports. */
  public Collection<Path> packageFiles() {
    return imports.packageFiles.values();
  }

  /** The specifiers that led to those files. */
  public Set<String> packageSpecifiers() {
    return imports.packageSpecifiers;
  }

  /** Whether it takes its own updates, without its importers. */
  public boolean acceptsItself() {
    return script.acceptance().itself();
  }

  /** The ids of the modules whose updates it takes, by specifier. */
  public Map<String, String> acceptedImports() {
    return script.acceptance().imports();
  }

  /** Whether it may import by pattern or scan for classes, so that any new file bears on it. */
  public boolean listsFolders() {
    return listsFolders;
  }
}
