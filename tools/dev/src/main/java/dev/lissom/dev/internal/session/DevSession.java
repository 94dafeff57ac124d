package dev.lissom.dev.internal.session;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.ServerSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.graph.ClientScript;
import dev.lissom.dev.internal.graph.Linker;
import dev.lissom.dev.internal.graph.Preload;
import dev.lissom.dev.internal.graph.Update;
import dev.lissom.dev.internal.site.Channel;
import dev.lissom.dev.internal.site.GuardedFiles;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Site;
import dev.lissom.dev.internal.site.Urls;
import dev.lissom.dev.internal.watch.Changes;
import dev.lissom.dev.internal.watch.Watcher;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps open pages in step with an app's files. It answers for the app's modules, their assets and
 * {@code public/}; the pages themselves are someone else's. Any thread may call it.
 *
 * <pre>{@code
 * WebServer server = WebServer.listen(null, 0);
 * server.allowOrigin("http://localhost:8080");
 * DevSession session = DevSession.open(host, server.origin());
 * server.serve(session, Map.of(), host::log);
 * // For each page: a module script for clientUrl(), and then one for the entry point.
 * Source entry = Source.inMemory("pages/Home", code, folder);
 * String url = session.load("pages/Home", List.of(entry)).get(0).url();
 * }</pre>
 */
public final class DevSession implements Site, Channel, AutoCloseable {
  /**
   * An entry point, as a page refers to it now.
   *
   * @param url of its script
   * @param cssUrl of its own CSS, for a {@code link} whose {@code data-lissom-id} is its id
   */
  public record Entry(String url, String cssUrl, boolean isStyleSheet) {}

  private final DevHost host;
  private final String origin;
  private final String name = UUID.randomUUID().toString();
  private final Set<Consumer<String>> pages = new CopyOnWriteArraySet<>();
  private final Map<String, List<Source>> entries = new LinkedHashMap<>();

  private final Map<String, Problem> pageErrors = new LinkedHashMap<>();

  /** Files that pages have been given as they are, so that only a reload shows their changes. */
  private final Set<Path> plainFiles = ConcurrentHashMap.newKeySet();

  private final Watcher watcher;
  private volatile Workspace workspace;
  private volatile boolean isClosed;
  private List<Problem> errors = List.of();
  private int updates;
  private boolean isWorkspaceOutdated;
  private boolean isReloadDue;

  private DevSession(DevHost host, String origin) throws IOException, SettingsException {
    this.host = host;
    this.origin = origin;
    workspace = new Workspace(host, origin);
    try {
      watcher = new Watcher(workspace.project.root(), this::filesChanged);
    } catch (IOException e) {
      workspace.close();
      throw e;
    }
  }

  /**
   * Reads the project and starts to watch it.
   *
   * @param origin of the server for this session if pages come from another, and otherwise empty
   */
  public static DevSession open(DevHost host, String origin) throws IOException, SettingsException {
    return new DevSession(host, origin);
  }

  public Project project() {
    return workspace.project;
  }

  /** The present one. Hold this session's lock, so that only {@link #load} may replace it. */
  LiveBundler bundler() {
    return workspace.bundler;
  }

  /** The script that a page loads before any other, so that errors show whatever else fails. */
  public String clientUrl() {
    return project().app().base() + ClientScript.PATH;
  }

  /**
   * Sets the entry points of a page, and prepares all that they import. Errors go to the host and
   * to the overlay.
   *
   * @param page any name; for a page that is a file, its path from the root
   */
  public synchronized List<Entry> load(String page, List<Source> sources) {
    pageErrors.remove(page);
    if (!sources.equals(entries.put(page, sources)) || !errors.isEmpty()) {
      refresh();
    }
    return sources.stream().map(this::entryOf).toList();
  }

  /** The entry point with this id, if a page that has been loaded has it. */
  synchronized @Nullable Entry entry(String id) {
    return entries.values().stream()
        .flatMap(List::stream)
        .filter(source -> source.id().equals(id))
        .findFirst()
        .map(this::entryOf)
        .orElse(null);
  }

  /**
   * The CSS of all that an entry point imports, by id. A page that is rendered on the server puts
   * each in a style element with that {@code data-lissom-id}, which updates then reach.
   *
   * @param withLazy whether that of dynamic imports follows, for a page that will not run them
   */
  public synchronized Map<String, String> styles(Source entry, boolean withLazy) {
    return workspace.graph.styles(entry, withLazy);
  }

  /** The address of a script that brings a page's modules at once; null if it has few. */
  synchronized @Nullable String preloadUrl(String page) {
    return preload(page).isWorthwhile()
        ? project().app().base() + Preload.PATH + "?" + Urls.encodePath(page)
        : null;
  }

  /** Forgets a page that no longer exists, whose entry points would otherwise be errors. */
  public synchronized void unload(String page) {
    entries.remove(page);
  }

  /** Shows an error in a page's own text. At the next change the page reloads, to try again. */
  public synchronized void fail(String page, Problem problem) {
    entries.remove(page);
    pageErrors.put(page, problem);
    refresh();
  }

  /** Has every open page reload, as soon as the app has no errors. */
  public synchronized void reload() {
    isReloadDue = true;
    refresh();
  }

  /** Has pages reload when this file changes. */
  public void reloadOn(Path file) {
    plainFiles.add(file);
  }

  @Override
  public String base() {
    return workspace.basePath;
  }

  @Override
  public ServerSettings settings() {
    return project().app().server();
  }

  @Override
  public synchronized @Nullable Resource find(String path, String query) throws IOException {
    if (path.equals(Preload.PATH)) {
      return Resource.text(Resource.SCRIPT, preload(Urls.decodePath(query)).script());
    }
    Resource found = ClientScript.find(path, revision());
    found = found != null ? found : workspace.graph.linker().find(path, query);
    if (found != null) {
      // A browser remembers that a module failed to load.
      isReloadDue |= found instanceof Resource.Broken && !errors.isEmpty();
      return found;
    }
    Path file = GuardedFiles.find(project().publicFolder(), path);
    if (file == null) {
      return null;
    }
    reloadOn(file);
    return new Resource.OnDisk(file);
  }

  @Override
  public synchronized void join(Consumer<String> page) {
    pages.add(page);
    page.accept(Messages.hello(revision()));
    page.accept(Messages.problems(errors));
  }

  @Override
  public void leave(Consumer<String> page) {
    pages.remove(page);
  }

  /** The one message is the id of a module that has called {@code invalidate()}. */
  @Override
  public synchronized void receive(String message) {
    workspace.graph.invalidate(message);
    refresh();
  }

  /** It takes no lock, so that it does not wait for a bundle or an install. */
  @Override
  public void close() {
    isClosed = true;
    try {
      watcher.close();
    } catch (IOException e) {
      host.log("The watcher did not stop: " + e.getMessage());
    } finally {
      workspace.close();
    }
  }

  private Entry entryOf(Source source) {
    Linker linker = workspace.graph.linker();
    return new Entry(linker.url(source), linker.cssUrl(source), source.isStyleSheet());
  }

  private Preload preload(@Nullable String page) {
    return workspace.graph.preload(entries.getOrDefault(page, List.of()));
  }

  private void filesChanged(Changes changes) {
    try {
      host.filesChanged(changes);
    } catch (RuntimeException e) {
      host.report(failure(e));
    }
    synchronized (this) {
      isWorkspaceOutdated |=
          changes.isIncomplete()
              || changes.paths().stream().anyMatch(project()::isSettings)
              || workspace.bundler.affectsPackages(changes.paths());
      isReloadDue |= !pageErrors.isEmpty() || !Collections.disjoint(plainFiles, changes.paths());
      pageErrors.clear();
      if (!errors.isEmpty()) {
        // The page may no longer name the entry point that is at fault.
        changes.paths().forEach(path -> entries.remove(project().show(path)));
      }
      workspace.graph.touch(changes.paths());
      refresh();
    }
  }

  /** Updates are held back while there are errors, and then go out as one. */
  private void refresh() {
    List<Problem> found = loadGraph();
    if (isClosed) {
      return;
    }
    if (!found.equals(errors)) {
      found.stream().filter(error -> !errors.contains(error)).forEach(host::report);
      errors = found;
      send(Messages.problems(errors));
    }
    if (!errors.isEmpty()) {
      return;
    }
    Update update = workspace.graph.takeUpdate();
    String changed = String.join(", ", update.changed());
    if (isReloadDue || update.isReload()) {
      isReloadDue = false;
      updates++;
      send(Messages.RELOAD);
      host.log(changed.isEmpty() ? "Reloaded" : "Reloaded for " + changed);
    } else if (!update.isEmpty()) {
      updates++;
      send(Messages.update(update, revision()));
      host.log(changed.isEmpty() ? "Updated" : "Updated " + changed);
    }
  }

  /** Returns the errors. */
  private List<Problem> loadGraph() {
    List<Source> sources = entries.values().stream().flatMap(List::stream).toList();
    workspace.graph.setEntries(sources);
    try {
      while (isWorkspaceOutdated || !workspace.load()) {
        replaceWorkspace();
        workspace.graph.setEntries(sources);
      }
      watcher.cover(watchedFiles());
      return Stream.concat(pageErrors.values().stream(), workspace.graph.errors().stream())
          .toList();
    } catch (SettingsException e) {
      return List.of(e.problem());
    } catch (ProblemException e) {
      return List.of(e.problem());
    } catch (IOException | InterruptedException | RuntimeException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      // esbuild may have died, so the next change starts another.
      isWorkspaceOutdated = true;
      return List.of(failure(e));
    }
  }

  private List<Path> watchedFiles() {
    return Stream.of(
            workspace.graph.files(), workspace.bundler.packageFiles(), project().settingsFiles())
        .flatMap(Collection::stream)
        .toList();
  }

  private void replaceWorkspace() throws IOException, SettingsException {
    Workspace previous = workspace;
    workspace = new Workspace(host, origin);
    previous.close();
    isWorkspaceOutdated = false;
    isReloadDue |= !pages.isEmpty();
    // A page that is not connected now learns of it by the revision.
    updates++;
    if (isClosed) {
      workspace.close();
      throw new InterruptedIOException("The session has been closed");
    }
  }

  private void send(String message) {
    pages.forEach(page -> page.accept(message));
  }

  /** A page that connects with another one has missed something, and reloads. */
  private String revision() {
    return name + "-" + updates;
  }

  private static Problem failure(Exception cause) {
    return Problem.error(
        "internal_error",
        "Lissom failed: " + cause,
        "Save a file to try again. If it fails again, please report it, with the input.");
  }
}
