package dev.lissom.dev.internal.pages;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.LiveServerBundle;
import dev.lissom.build.internal.ServerCode;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.pages.Page;
import dev.lissom.build.internal.pages.PageProps;
import dev.lissom.build.internal.pages.PagesApp;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.DevHost;
import dev.lissom.dev.internal.session.DevSession;
import dev.lissom.dev.internal.watch.Changes;
import dev.lissom.pages.internal.format.DevPage;
import dev.lissom.pages.internal.format.Mode;
import dev.lissom.pages.internal.format.WantedProps;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Keeps a project's pages current for both sides: the browser's modules and the server bundle. */
final class LivePages implements AutoCloseable {
  /** A server-only page runs no component that could take an update. */
  private static final String RELOADER =
      "import.meta.hot.on('vite:afterUpdate', () => location.reload());\n";

  private final Path sources;
  private final List<Path> packageFolders;
  private final BiConsumer<Level, String> log;
  private final Tooling tooling;
  private final LiveServerBundle serverBundle;
  private final PageProps props = new PageProps(this::report);
  private final DevSession session;

  /** The pages that browsers have been given, as they were the first time. */
  private final Map<String, Served> served = new ConcurrentHashMap<>();

  private final AtomicBoolean isFailureOpen = new AtomicBoolean();
  private volatile Set<String> names = Set.of();

  private record Served(Page page, WantedProps props, String shell) {}

  LivePages(
      Path sources, List<Path> packageFolders, WebServer server, BiConsumer<Level, String> log)
      throws IOException, SettingsException {
    this.sources = sources;
    this.packageFolders = packageFolders;
    this.log = log;
    tooling = Tooling.standard(line -> log.accept(Level.INFO, line));
    serverBundle = new LiveServerBundle(tooling, packageFolders);
    session = DevSession.open(new Host(), server.origin());
    try {
      names = findNames(session.project());
      server.serve(session, Map.of(), line -> log.accept(Level.WARNING, line));
    } catch (IOException e) {
      session.close();
      throw e;
    }
  }

  Path publicFolder() {
    return session.project().publicFolder();
  }

  Set<String> names() {
    return names;
  }

  Map<String, Object> page(String name) throws IOException {
    try {
      PagesApp app = PagesApp.read(session.project());
      Page page = app.pages().get(name);
      if (page == null) {
        return DevPage.failure(PagesApp.pathOf(name) + " no longer exists.");
      }
      WantedProps wanted = props.of(page, session.project());
      served.putIfAbsent(name, new Served(page, wanted, app.shell().html()));
      List<Source> sources = sourcesOf(page);
      List<DevSession.Entry> entries = session.load(name, sources);
      // Loading may have installed packages, after which the session has another project.
      ServerCode server = serverBundle.current(session.project(), app.serverComponents());
      if (server.text() == null) {
        return failure(server.problems());
      }
      List<String> scripts = List.of(session.clientUrl(), entries.get(entries.size() - 1).url());
      Map<String, String> styles = session.styles(sources.get(0), page.mode() == Mode.SERVER);
      return new DevPage(
              page.mode(), page.layouts(), wanted, app.shell(), scripts, styles, server.text())
          .toMap();
    } catch (ProblemException e) {
      return failure(List.of(e.problem()));
    }
  }

  String failureScript() {
    isFailureOpen.set(true);
    return session.clientUrl();
  }

  @Override
  public void close() {
    try {
      session.close();
    } finally {
      serverBundle.close();
    }
  }

  /** The first gives the page's styles, and the last is what the browser runs. */
  private List<Source> sourcesOf(Page page) {
    Path root = session.project().root();
    String name = PagesApp.FOLDER + "/" + page.name();
    Source entry = Source.inMemory(name + ".js", page.clientEntry(), root);
    return page.mode() == Mode.SERVER
        ? List.of(entry, Source.inMemory("reload.js", RELOADER, root))
        : List.of(entry);
  }

  private static Map<String, Object> failure(List<Problem> problems) {
    return DevPage.failure(
        problems.stream()
            .filter(Problem::isError)
            .map(problem -> problem.render(/* color= */ false))
            .collect(Collectors.joining("\n")));
  }

  /** By the files' names alone, so that a page with an error is still a page. */
  private static Set<String> findNames(Project project) throws IOException {
    return Set.copyOf(PagesApp.pageNames(project));
  }

  /**
   * Forgets the pages whose layouts, mode, shell or props have changed, which no update can bring.
   */
  private boolean forgetReshapedPages() throws IOException {
    PagesApp app;
    try {
      app = PagesApp.read(session.project());
    } catch (ProblemException e) {
      // The reload shows it.
      return true;
    }
    boolean hasAny = false;
    for (Map.Entry<String, Served> entry : Map.copyOf(served).entrySet()) {
      Served before = entry.getValue();
      if (!before.page().equals(app.pages().get(entry.getKey()))
          || !before.shell().equals(app.shell().html())
          || hasOtherProps(before)) {
        served.remove(entry.getKey());
        session.unload(entry.getKey());
        hasAny = true;
      }
    }
    return hasAny;
  }

  private boolean hasOtherProps(Served before) {
    try {
      return !before.props().equals(props.of(before.page(), session.project()));
    } catch (ProblemException e) {
      // The overlay shows it, and the page keeps its state.
      return false;
    }
  }

  private void report(Problem problem) {
    log.accept(problem.isError() ? Level.ERROR : Level.WARNING, problem.render(/* color= */ false));
  }

  private final class Host implements DevHost {
    @Override
    public Project project() throws IOException, SettingsException {
      return PagesApp.projectIn(sources, tooling.invocation(/* isServing= */ true, null));
    }

    @Override
    public void report(Problem problem) {
      LivePages.this.report(problem);
    }

    @Override
    public WarningPolicy warningPolicy() {
      return new WarningPolicy(
          WarningPolicy.FailOn.ERRORS, false, "`mvn lissom:check -Dlissom.listDeprecations`");
    }

    @Override
    public void log(String line) {
      log.accept(Level.INFO, line);
    }

    @Override
    public LiveBundler startBundler(Project project) throws IOException {
      return LiveBundler.forPages(project, tooling, packageFolders);
    }

    @Override
    public void filesChanged(Changes changes) {
      serverBundle.outdate();
      try {
        names = findNames(session.project());
        boolean isReshaped = forgetReshapedPages();
        if (isFailureOpen.getAndSet(false) || isReshaped) {
          session.reload();
        }
      } catch (IOException e) {
        log.accept(Level.WARNING, "The pages could not be read: " + e.getMessage());
      }
    }
  }
}
