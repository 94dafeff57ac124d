package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Manifests;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Message;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for what a package may import and do without: a module of Node, which becomes an empty
 * object, and an optional peer that is not installed, which throws when it is loaded.
 */
final class AbsentModules {
  private static final String ABSENT = "absent/";

  private final Project project;
  private final Detours detours;

  /** The modules of Node that packages import, by each package's folder. */
  private final Map<String, SortedSet<String>> emptied = new TreeMap<>();

  AbsentModules(Project project, Detours detours) {
    this.project = project;
    this.detours = detours;
  }

  /** Returns whether the build should be tried again. */
  boolean standInFor(List<Message> errors) {
    boolean isNew = false;
    for (Message error : errors) {
      String specifier = EsbuildProblems.unresolvedSpecifier(error);
      Message.Place place = error.place();
      if (specifier == null || place == null || !Specifiers.isInPackage(place.file())) {
        continue;
      }
      String code = standIn(specifier, error, place.file());
      if (code != null) {
        String module = detours.module(ABSENT + specifier, code, "js");
        isNew |= detours.add(place.file(), specifier, /* isLazy= */ false, module);
        detours.add(place.file(), specifier, /* isLazy= */ true, module);
      }
    }
    return isNew;
  }

  /** One for each package that has been given an empty module which is left in the bundle. */
  List<Problem> warnings(Metafile metafile) {
    List<Problem> warnings = new ArrayList<>();
    for (Map.Entry<String, SortedSet<String>> owner : emptied.entrySet()) {
      List<String> used =
          owner.getValue().stream()
              .filter(name -> metafile.used.contains(Detours.nameOf(ABSENT + name)))
              .toList();
      if (!used.isEmpty()) {
        warnings.add(
            Problem.warning(
                    "needs_node",
                    "This package gets an empty object for Node's `"
                        + String.join("`, `", used)
                        + "`",
                    "Most use it only on Node. If the page fails, map it to a package for browsers"
                        + " with `alias` in lissom.json.")
                .in(owner.getKey() + "/package.json"));
      }
    }
    return warnings;
  }

  private @Nullable String standIn(String specifier, Message error, String importer) {
    String owner = Specifiers.packageFolder(importer);
    if (EsbuildProblems.isOfNode(specifier, error)) {
      emptied.computeIfAbsent(owner, key -> new TreeSet<>()).add(specifier);
      return "module.exports = {};";
    }
    String name = Specifiers.packageName(specifier);
    boolean isOptional =
        name != null
            && Manifests.in(project, project.root().resolve(owner)).get("peerDependenciesMeta")
                instanceof Map<?, ?> peers
            && peers.get(name) instanceof Map<?, ?> peer
            && peer.get("optional") instanceof Boolean optional
            && optional;
    String message = JsonText.of("The optional package " + name + " is not installed");
    return isOptional ? "module.exports = {}; throw new Error(" + message + ");" : null;
  }
}
