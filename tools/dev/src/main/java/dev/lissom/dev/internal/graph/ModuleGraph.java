package dev.lissom.dev.internal.graph;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.modules.Outcome;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.modules.Transformed;
import dev.lissom.build.internal.report.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The modules that the entry points lead to, kept in step with the files. A change costs the work
 * for the files that changed, and a walk of the graph in memory. It is for one thread at a time.
 */
public final class ModuleGraph {
  private final LiveBundler bundler;
  private final Consumer<Problem> warnings;
  private final PackageBundle packages;
  private final Linker linker;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Set<Node> entries = new LinkedHashSet<>();
  private final Set<Node> invalidated = new LinkedHashSet<>();
  private Set<Node> live = new LinkedHashSet<>();
  private boolean havePackagesMoved;

  /**
   * Starts with no entry points.
   *
   * @param bundler its project's base is where the modules are served
   * @param warnings takes each warning when it first appears
   */
  public ModuleGraph(LiveBundler bundler, Consumer<Problem> warnings) {
    this.bundler = bundler;
    this.warnings = warnings;
    packages = new PackageBundle(bundler);
    linker = new Linker(bundler.project().app().base(), nodes, packages);
  }

  public Linker linker() {
    return linker;
  }

  /** Sets what pages load directly. */
  public void setEntries(Collection<Source> sources) {
    entries.clear();
    for (Source source : sources) {
      Node node = nodeOf(source);
      node.isDirty |= !node.source.equals(source);
      node.source = source;
      entries.add(node);
    }
  }

  /** Notes which modules these files and folders bear on. */
  public void touch(Set<Path> paths) {
    Set<Path> known = files();
    Set<String> movedStems = new HashSet<>();
    for (Path path : paths) {
      if (known.contains(path) != Files.exists(path)) {
        movedStems.add(stem(path));
      }
    }
    if (!movedStems.isEmpty()) {
      bundler.forgetResolutions();
    }
    for (Node node : live) {
      // What a module with an error depends on is not known.
      node.isDirty |=
          node.hasError()
              || (!movedStems.isEmpty() && node.script != null && node.script.listsFolders());
      for (Path file : node.files()) {
        boolean isTouched = isInAny(file, paths);
        node.isDirty |= isTouched;
        // `./util` may now mean another file, or none.
        if (isTouched ? !Files.exists(file) : mayBeShadowed(file, movedStems)) {
          bundler.forgetResolutions();
          node.importers.forEach(importer -> importer.isDirty = true);
        }
      }
    }
  }

  /** Has a module's importers take its place, since it has declined an update. */
  public void invalidate(String id) {
    Node node = nodes.get(id);
    if (node != null) {
      invalidated.add(node);
    }
  }

  /** Transforms whatever is new or out of date. */
  public void transform() throws IOException {
    for (List<Source> dirty = walk(); !dirty.isEmpty(); dirty = walk()) {
      for (Outcome outcome : bundler.transform(dirty)) {
        Node node = nodeOf(outcome.source());
        for (Problem problem : outcome.problems()) {
          if (!problem.isError() && node.problems.stream().noneMatch(old -> isSame(old, problem))) {
            warnings.accept(problem);
          }
        }
        node.isDirty = false;
        node.problems = outcome.problems();
        node.script = outcome.script() != null ? outcome.script() : node.script;
      }
    }
  }

  /** The specifiers by which the app's modules import packages. */
  public Set<String> packageSpecifiers() {
    Set<String> specifiers = new HashSet<>();
    scripts().forEach(script -> specifiers.addAll(script.packageSpecifiers()));
    return specifiers;
  }

  /** Bundles the packages, if the modules import one that has not been bundled. */
  public void bundlePackages() throws IOException {
    Set<Path> wanted = new HashSet<>();
    scripts().forEach(script -> wanted.addAll(script.packageFiles()));
    havePackagesMoved |= packages.include(wanted);
  }

  /** The files that the modules are made from, apart from those of packages. */
  public Set<Path> files() {
    Set<Path> files = new HashSet<>();
    live.forEach(node -> files.addAll(node.files()));
    return files;
  }

  public List<Problem> errors() {
    Set<Problem> errors = new LinkedHashSet<>();
    for (Node node : live) {
      node.problems.stream().filter(Problem::isError).forEach(errors::add);
    }
    errors.addAll(packages.errors());
    return List.copyOf(errors);
  }

  /**
   * The CSS of an entry point and of all that it imports, by id, in the order of the cascade.
   *
   * @param withLazy whether that of dynamic imports follows
   */
  public Map<String, String> styles(Source entry, boolean withLazy) {
    Map<String, String> styles = new LinkedHashMap<>();
    Set<Node> seen = new HashSet<>();
    for (Deque<Source> roots = new ArrayDeque<>(List.of(entry)); !roots.isEmpty(); ) {
      addStyles(nodeOf(roots.remove()), seen, styles, withLazy ? roots::add : lazy -> {});
    }
    return styles;
  }

  /** The modules that a page with these entry points starts with, as they are now. */
  public Preload preload(List<Source> roots) {
    return new Preload(linker, roots, entries, this::nodeOf);
  }

  /** What has changed since the last call. There must be no errors. */
  public Update takeUpdate() {
    List<Node> rerun = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    Map<String, String> styles = new LinkedHashMap<>();
    Map<String, String> links = new LinkedHashMap<>();
    boolean isReload = havePackagesMoved;
    for (Node node : live) {
      Transformed script = node.script;
      if (script == null) {
        // Its file went before it could be read, and the watcher is about to say so.
        continue;
      }
      Transformed running = requireNonNullElse(node.running, script);
      boolean hasNewCode = !script.hasSameCode(running);
      boolean hasNewCss = !script.css().equals(running.css());
      if (hasNewCode) {
        rerun.add(node);
      }
      if (hasNewCss) {
        styles.put(node.id(), linker.css(node));
        links.put(node.id(), linker.cssUrl(node.source));
      }
      if (invalidated.contains(node)) {
        rerun.addAll(node.importers);
        isReload |= entries.contains(node);
      }
      if (hasNewCode || hasNewCss || invalidated.contains(node)) {
        changed.add(node.id());
      }
    }
    Propagation propagation = new Propagation(rerun, entries);
    propagation.stale.forEach(node -> node.version++);
    List<Update.Swap> swaps = new ArrayList<>();
    for (Propagation.Boundary boundary : propagation.boundaries) {
      Node accepted = boundary.accepted();
      swaps.add(
          new Update.Swap(accepted.id(), linker.url(accepted.source), boundary.acceptor().id()));
    }
    live.forEach(node -> node.running = node.script);
    invalidated.clear();
    havePackagesMoved = false;
    List<String> stale = propagation.stale.stream().map(Node::id).toList();
    return new Update(
        isReload || propagation.isUnbounded, changed, swaps, stale, prune(), styles, links);
  }

  /** Finds the live modules and their importers, and returns those that need transforming. */
  private List<Source> walk() {
    Set<Node> before = live;
    before.forEach(node -> node.importers.clear());
    live = new LinkedHashSet<>(entries);
    List<Source> dirty = new ArrayList<>();
    for (Deque<Node> next = new ArrayDeque<>(entries); !next.isEmpty(); ) {
      Node node = next.remove();
      // It has missed the changes of the time in which nothing imported it.
      node.isDirty |= !before.contains(node);
      Path file = node.source.file();
      boolean isGone = node.isDirty && file != null && !Files.exists(file);
      if (isGone && !entries.contains(node)) {
        // Its importers report it, at the place of the import.
        node.problems = List.of();
      } else if (node.isDirty) {
        dirty.add(node.source);
      }
      for (Source imported : node.imports()) {
        Node child = nodeOf(imported);
        child.importers.add(node);
        if (live.add(child)) {
          next.add(child);
        }
      }
    }
    return dirty;
  }

  /** If one of them is imported again it must run again, so it gets a new address. */
  private List<String> prune() {
    List<String> pruned = new ArrayList<>();
    for (Node node : nodes.values()) {
      if (node.script != null && !live.contains(node)) {
        pruned.add(node.id());
        node.script = null;
        node.running = null;
        node.problems = List.of();
        node.version++;
      }
    }
    return pruned;
  }

  private void addStyles(
      Node node, Set<Node> seen, Map<String, String> styles, Consumer<Source> later) {
    Transformed script = node.script;
    if (script == null || !seen.add(node)) {
      return;
    }
    for (Source imported : script.eagerModules()) {
      addStyles(nodeOf(imported), seen, styles, later);
    }
    script.modules().stream().sorted(Comparator.comparing(Source::id)).forEach(later);
    if (!script.css().isEmpty()) {
      styles.put(node.id(), linker.css(node));
    }
  }

  private Stream<Transformed> scripts() {
    return live.stream().flatMap(node -> Stream.ofNullable(node.script));
  }

  private Node nodeOf(Source source) {
    return nodes.computeIfAbsent(source.id(), id -> new Node(source));
  }

  private static boolean isInAny(Path file, Set<Path> paths) {
    for (Path path = file; path != null; path = path.getParent()) {
      if (paths.contains(path)) {
        return true;
      }
    }
    return false;
  }

  /** A component is imported by its whole name, so only a script can be. */
  private static boolean mayBeShadowed(Path file, Set<String> movedStems) {
    return !movedStems.isEmpty()
        && !file.toString().endsWith(".svelte")
        && (movedStems.contains(stem(file))
            || movedStems.contains(String.valueOf(file.getParent())));
  }

  private static String stem(Path path) {
    String name = path.toString();
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf(File.separatorChar) ? name.substring(0, dot) : name;
  }

  /** A warning that has only moved is not news. */
  private static boolean isSame(Problem one, Problem other) {
    return one.diagnostic().message().equals(other.diagnostic().message());
  }
}
