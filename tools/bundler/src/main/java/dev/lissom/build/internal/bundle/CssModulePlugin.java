package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.files.ContentHash;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the classes of a CSS module the same names in every bundle, and no other module's. esbuild
 * names them after their file, so it is shown one whose name holds a hash of the real one's path.
 */
public final class CssModulePlugin implements Plugin {
  private static final String NAMESPACE = "css-module";
  private static final String MODULE = ".module.";

  private final Project project;
  private final Harvest harvest;
  private final Plugin styles;

  /** It loads the real files through the plugin for style sheets. */
  CssModulePlugin(Project project, Harvest harvest, Plugin styles) {
    this.project = project;
    this.harvest = harvest;
    this.styles = styles;
  }

  /** The real file, if the module is one that esbuild is shown; otherwise the module itself. */
  public static Resolved real(Resolved module, Project project) {
    return module.namespace().equals(NAMESPACE)
        ? Resolved.file(
            project.root().resolve(realName(NAMESPACE + ":" + module.path())).normalize())
        : module;
  }

  /** The same for a name in esbuild's messages. */
  static String realName(String name) {
    if (!name.startsWith(NAMESPACE + ":")) {
      return name;
    }
    int end = name.lastIndexOf(MODULE);
    return name.substring(NAMESPACE.length() + 1, end - ContentHash.LENGTH - 1)
        + name.substring(end);
  }

  /** What esbuild is shown for a module, which need not be a CSS module. */
  public static Resolved shown(Resolved module, Project project) {
    String path = module.isFile() ? project.show(Path.of(module.path())) : "";
    int end = path.lastIndexOf(MODULE);
    if (end < 0 || path.indexOf('/', end) >= 0) {
      return module;
    }
    ContentHash hash = new ContentHash().add(path.getBytes(UTF_8));
    return Resolved.in(NAMESPACE, path.substring(0, end) + "_" + hash + path.substring(end));
  }

  @Override
  public String resolveFilter() {
    return "\\.module\\.(p?css|postcss|s[ac]ss|less|styl(us)?)$";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    Resolved found = resolver.next(request);
    return found == null ? null : shown(found, project);
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(NAMESPACE, "^");
  }

  @Override
  public Loaded load(Resolved module) throws IOException {
    Resolved real = real(module, project);
    Path file = Path.of(real.path());
    harvest.inputs.add(file);
    Loaded loaded = styles.load(real);
    String css = loaded != null ? loaded.contents() : TextFiles.read(file, project.show(file));
    return new Loaded(css, "local-css", requireNonNull(file.getParent()));
  }
}
