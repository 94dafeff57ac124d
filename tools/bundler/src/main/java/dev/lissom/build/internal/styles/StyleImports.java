package dev.lissom.build.internal.styles;

import dev.lissom.build.internal.esbuild.BuildContext;
import dev.lissom.build.internal.esbuild.BuildRequest;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TsConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds what the tools' style sheets import by an alias, from the root or from a package. */
final class StyleImports {
  /** What a language's imports look for. */
  enum Kind {
    CSS("style", ".css", ".pcss", ".postcss"),
    SASS("sass,style", ".scss", ".sass", ".css"),
    LESS("less,style", ".less", ".css"),
    STYLUS("stylus,style", ".styl", ".stylus", ".css");

    /** Of {@code package.json}, and conditions in its exports. */
    private final String fields;

    private final String extensions;

    Kind(String fields, String... extensions) {
      this.fields = fields;
      this.extensions = String.join(",", extensions);
    }

    private List<String> extensions() {
      return List.of(extensions.split(",", -1));
    }
  }

  /** Tries a path that starts with a slash below the root first. An alias may have given it. */
  private record FromRoot(Path root) implements Plugin {
    @Override
    public String resolveFilter() {
      return "^/";
    }

    @Override
    public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
      return resolver.next(request.to(Sheet.name(root) + request.specifier()));
    }
  }

  private final Styles.Context context;
  private final Toolbox toolbox;

  /** They end with the bundler's process. */
  private final Map<Kind, BuildContext> resolvers = new HashMap<>();

  private final Map<String, Path> known = new ConcurrentHashMap<>();

  StyleImports(Styles.Context context, Toolbox toolbox) {
    this.context = context;
    this.toolbox = toolbox;
  }

  /** The real path, or null. */
  @Nullable Path find(Kind kind, String written, Path folder) throws IOException {
    String key = kind + " " + folder + "\0" + written;
    Path file = known.get(key);
    if (file == null || !Files.exists(file)) {
      file = search(kind, withoutTilde(context.project(), written), folder);
      if (file != null) {
        known.put(key, file);
      }
    }
    return file;
  }

  /** It is how webpack's loaders mark a package, unless an alias starts so. */
  static String withoutTilde(Project project, String url) {
    boolean isMark =
        url.startsWith("~")
            && !url.startsWith("~/")
            && !project.aliases().containsKey(url.split("/", 2)[0]);
    return isMark ? url.substring(1) : url;
  }

  private @Nullable Path search(Kind kind, String specifier, Path folder) throws IOException {
    if (!specifier.startsWith(".") && !specifier.startsWith("/")) {
      toolbox.installFor(List.of(specifier));
    }
    for (String spelling : spellings(kind, specifier)) {
      Plugin.Import request = new Plugin.Import(spelling, "", folder.toString(), "import-rule");
      Plugin.Resolved found = resolver(kind).resolve(request);
      if (found != null && found.isFile() && isOfKind(kind, found.path())) {
        return Path.of(found.path());
      }
    }
    return null;
  }

  /** A package's exports take no path that lacks its extension. */
  private static List<String> spellings(Kind kind, String stem) {
    List<String> spellings = new ArrayList<>(List.of(stem));
    if (kind == Kind.SASS) {
      int name = stem.lastIndexOf('/') + 1;
      spellings.add(stem.substring(0, name) + "_" + stem.substring(name));
      spellings.add(stem + "/_index");
    }
    for (String spelling : isOfKind(kind, stem) ? List.<String>of() : List.copyOf(spellings)) {
      spellings.add(spelling + kind.extensions().get(0));
    }
    return spellings;
  }

  private static boolean isOfKind(Kind kind, String path) {
    return kind.extensions().stream().anyMatch(path::endsWith);
  }

  private synchronized BuildContext resolver(Kind kind) throws IOException {
    BuildContext resolver = resolvers.get(kind);
    if (resolver == null) {
      Project project = context.project();
      List<String> flags = new ArrayList<>(List.of("--bundle", "--platform=neutral"));
      flags.add("--conditions=" + kind.fields);
      flags.add("--main-fields=" + kind.fields + ",main");
      flags.add("--resolve-extensions=" + kind.extensions);
      flags.add("--tsconfig-raw=" + new TsConfigs(project).forEsbuild());
      kind.extensions().forEach(extension -> flags.add("--loader:" + extension + "=css"));
      List<Plugin> plugins = List.of(context.aliases(), new FromRoot(project.root()));
      resolver =
          context
              .esbuild()
              .open(
                  new BuildRequest(
                      project.root(), List.of(), flags, context.packageFolders(), plugins));
      resolvers.put(kind, resolver);
    }
    return resolver;
  }
}
