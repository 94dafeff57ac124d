package dev.lissom.build.internal.bundle.graph;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Leads single imports to modules that Lissom makes up. What one run of a build shows to be wrong
 * is put right here for the next, so a build that has no such import pays nothing.
 */
public final class Detours implements Plugin {
  private static final String NAMESPACE = "lissom";
  private static final String INPUT = "lissom:input:";

  /** An import, by the path of the module that holds it. */
  private record From(String importer, String specifier, boolean isLazy) {}

  private final Project project;
  private final Map<From, String> routes = new ConcurrentHashMap<>();
  private final Map<String, Loaded> modules = new ConcurrentHashMap<>();

  public Detours(Project project) {
    this.project = project;
  }

  /** Whether a module, by its name in the metafile, is made here. */
  public static boolean isOwn(String input) {
    return input.startsWith(NAMESPACE + ":");
  }

  /** Makes up a module, and returns its name in the metafile. Its imports start from the root. */
  public String module(String path, String code, String loader) {
    modules.put(path, new Loaded(code, loader, project.root()));
    return nameOf(path);
  }

  public static String nameOf(String path) {
    return NAMESPACE + ":" + path;
  }

  /**
   * Leads an import to a module that was made here.
   *
   * @return whether that is news, in which case the build must be opened again
   */
  public boolean add(String importer, String specifier, boolean isLazy, String module) {
    From from = new From(identify(importer).path(), specifier, isLazy);
    return !module.equals(routes.put(from, module));
  }

  /** The specifier by which a module made here, or an entry point, imports one of the inputs. */
  public String specifierOf(String input) {
    Resolved module = identify(input);
    // Only when esbuild finds a file itself does it heed the package.json above it.
    return module.isFile() && module.suffix().isEmpty() && !Path.of(input).isAbsolute()
        ? "./" + input
        : exactly(input);
  }

  /** A specifier for one of the inputs that no other plugin takes up. */
  public String exactly(String input) {
    return INPUT + input;
  }

  /** The module that the metafile knows by this name. */
  public Resolved identify(String input) {
    if (Specifiers.isUrl(input)) {
      int colon = input.indexOf(':');
      return Resolved.in(input.substring(0, colon), input.substring(colon + 1));
    }
    int query = input.indexOf('?');
    int end = query < 0 ? input.length() : query;
    Path file = project.root().resolve(input.substring(0, end)).normalize();
    return new Resolved(file.toString(), FILE, input.substring(end), false, true);
  }

  public void clear() {
    routes.clear();
  }

  @Override
  public String resolveFilter() {
    Set<String> filters = new TreeSet<>(Set.of("^" + INPUT));
    for (From from : routes.keySet()) {
      filters.add("^" + Specifiers.literalFilter(from.specifier) + "$");
    }
    return String.join("|", filters);
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) {
    String specifier = request.specifier();
    String input =
        specifier.startsWith(INPUT)
            ? specifier.substring(INPUT.length())
            : routes.get(new From(request.importer(), specifier, request.isLazy()));
    return input == null ? null : identify(input);
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(NAMESPACE, "^");
  }

  @Override
  public @Nullable Loaded load(Resolved module) {
    return modules.get(module.path());
  }
}
