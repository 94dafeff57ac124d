package dev.lissom.language.internal.types;

import dev.lissom.build.internal.TypeSetup;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One check of some paths: a program for each {@code tsconfig.json} that governs them. */
final class Run {
  private static final Pattern NOT_FOUND = Pattern.compile("Cannot find module .*?'([^']+)'");

  private final TypeSetup setup;
  private final Project project;
  private final TypeScript typeScript;
  private final Ambient ambient;
  private final Projections projections;
  private final List<Path> paths;
  private final SourceSearch found = new SourceSearch();
  private final Set<Path> checked = new TreeSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  /** The imports that led nowhere, with a file that has each. */
  private final Map<String, Set<Path>> unresolved = new TreeMap<>();

  Run(
      TypeSetup setup,
      TypeScript typeScript,
      Ambient ambient,
      Projections projections,
      List<Path> paths) {
    this.setup = setup;
    this.typeScript = typeScript;
    this.ambient = ambient;
    this.projections = projections;
    this.paths = paths;
    project = setup.project();
  }

  Set<Path> checked() {
    return checked;
  }

  Set<Problem> problems() throws IOException, InterruptedException {
    for (Path path : paths) {
      found.add(path, /* skipsOutputs= */ true);
    }
    found.add(project.root(), /* skipsOutputs= */ true);
    for (Path folder : Imports.foldersBeside(project)) {
      found.add(folder, /* skipsOutputs= */ false);
    }
    checkAll();
    // Few projects need more than that, so only a failed import starts a search or an install.
    if (!unresolved.isEmpty() && setup.installFor(List.copyOf(unresolved.keySet()))) {
      checkAll();
    }
    while (findsMoreComponents()) {
      checkAll();
    }
    return problems;
  }

  private boolean findsMoreComponents() throws IOException {
    int before = found.components.size();
    for (Map.Entry<String, Set<Path>> missing : unresolved.entrySet()) {
      for (Path importer : missing.getValue()) {
        Path folder = Imports.folderOf(missing.getKey(), importer);
        if (folder != null) {
          found.add(folder, /* skipsOutputs= */ false);
        }
      }
    }
    return found.components.size() > before;
  }

  private void checkAll() throws IOException {
    problems.clear();
    unresolved.clear();
    Map<Path, Component> components =
        projections.of(
            found.components,
            !Boolean.FALSE.equals(project.settings().compilerOptions().get("extensions")));
    Map<@Nullable Path, List<Component>> byConfig = new LinkedHashMap<>();
    for (Component component : components.values()) {
      if (isAsked(component.file())) {
        byConfig
            .computeIfAbsent(setup.configOf(component.file()), first -> new ArrayList<>())
            .add(component);
      }
    }
    for (Path script : found.scripts) {
      if (isAsked(script) && !isBesideApp(script)) {
        byConfig.computeIfAbsent(setup.configOf(script), first -> new ArrayList<>());
      }
    }
    Map<String, String> files = new HashMap<>();
    ambient.addTo(files, project.root());
    components.values().forEach(component -> component.addTo(files));
    for (Map.Entry<@Nullable Path, List<Component>> group : byConfig.entrySet()) {
      check(group.getKey(), group.getValue(), files);
    }
  }

  private void check(
      @Nullable Path configFile, List<Component> components, Map<String, String> files)
      throws IOException {
    Config config = new Config(setup, typeScript, configFile);
    Map<String, Component> byName = new LinkedHashMap<>();
    Set<String> roots = new LinkedHashSet<>(ambient.roots());
    List<String> asked = new ArrayList<>();
    for (Component component : components) {
      byName.put(component.projectionName(), component);
      roots.add(component.projectionName());
      checked.add(component.file());
      if (!component.isBroken()) {
        asked.add(component.projectionName());
      }
    }
    Set<Path> scripts = new TreeSet<>(config.scripts);
    for (Path script : found.scripts) {
      boolean isImplied =
          configFile == null
              ? script.toString().endsWith(".d.ts") || (isAsked(script) && !isBesideApp(script))
              : paths.contains(script);
      if (isImplied && Objects.equals(setup.configOf(script), configFile)) {
        scripts.add(script);
      }
    }
    for (Path script : scripts) {
      if (!Ambient.isCopyOfSvelte(script)) {
        roots.add(TypeScript.name(script));
      }
      if (isAsked(script) && found.scripts.contains(script) && !isBesideApp(script)) {
        checked.add(script);
        asked.add(TypeScript.name(script));
      }
    }
    if (Files.isRegularFile(setup.javaDeclarations())) {
      roots.add(TypeScript.name(setup.javaDeclarations()));
    }
    Map<String, String> layer = new HashMap<>(files);
    layer.put(config.name(), config.text(roots, ambient));
    config.errors.forEach(error -> report(error, byName));
    diagnose(config.name(), layer, asked)
        .forEach(error -> report(TypeScript.object(error), byName));
  }

  private List<Object> diagnose(String config, Map<String, String> layer, List<String> asked)
      throws IOException {
    Map<String, Object> disk =
        Map.of("kind", "layer", "files", layer, "symlinks", ambient.links(project.root()));
    Map<?, ?> snapshot =
        TypeScript.object(
            typeScript.ask(
                "createSnapshot",
                Map.of(
                    "openProjects", List.of(config),
                    "fileSystem", disk,
                    "fileNotifications", Map.of("invalidateAll", true))));
    int id = TypeScript.number(snapshot.get("snapshot"));
    List<Object> diagnostics = new ArrayList<>();
    for (Object opened : asked.isEmpty() ? List.of() : TypeScript.list(snapshot.get("projects"))) {
      int handle = TypeScript.number(TypeScript.object(opened).get("handle"));
      Map<String, Object> query = Map.of("snapshot", id, "project", handle, "files", asked);
      diagnostics.addAll(TypeScript.list(typeScript.ask("getSyntacticDiagnostics", query)));
      diagnostics.addAll(TypeScript.list(typeScript.ask("getSemanticDiagnostics", query)));
    }
    typeScript.ask("release", Map.of("snapshot", id));
    return diagnostics;
  }

  private void report(Map<?, ?> diagnostic, Map<String, Component> components) {
    Problem problem;
    if (diagnostic.get("fileName") instanceof String name) {
      Component component = components.get(name);
      Path file = component == null ? Path.of(name) : component.file();
      String shown = project.show(file);
      problem =
          component == null
              ? Messages.of(diagnostic, shown, TextFiles.read(file, shown))
              : Messages.of(diagnostic, shown, component);
      Matcher missing = NOT_FOUND.matcher(String.valueOf(diagnostic.get("text")));
      if (missing.lookingAt()) {
        unresolved.computeIfAbsent(missing.group(1), first -> new TreeSet<>()).add(file);
      }
    } else {
      problem = Messages.unplaced(diagnostic);
    }
    if (problem != null) {
      problems.add(problem);
    }
  }

  private boolean isAsked(Path file) {
    return paths.stream().anyMatch(file::startsWith);
  }

  /** Such as Vite's config, which is Node's code, or a file that is served as it is. */
  private boolean isBesideApp(Path script) {
    return !paths.contains(script)
        && (script.startsWith(project.publicFolder())
            || (project.root().equals(script.getParent())
                && String.valueOf(script.getFileName()).contains(".config.")));
  }
}
