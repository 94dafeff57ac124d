package dev.lissom.dev.internal.session;

import dev.lissom.build.internal.LiveEntryPage;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.ServerSettings;
import dev.lissom.dev.internal.site.Channel;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Site;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An app whose pages are files of its own, read as a build reads them. */
public final class AppSite implements Site, Channel {
  /** Not every browser takes a second import map, and a policy may refuse {@code data:} scripts. */
  private static final Pattern FORBIDS_PRELOAD =
      Pattern.compile("importmap|content-security-policy", Pattern.CASE_INSENSITIVE);

  /** What a back end's pages load first, if they were written for Vite's dev server. */
  private static final String VITE_CLIENT = "@vite/client";

  private final DevSession session;
  private final Map<String, byte[]> pageAssets = new ConcurrentHashMap<>();
  private final Set<String> served = ConcurrentHashMap.newKeySet();

  public AppSite(DevSession session) {
    this.session = session;
  }

  /** Prepares every module of the first page, and of the scripts that have no page. */
  public void warmUp() throws IOException {
    for (Map.Entry<String, Path> script : LiveEntryPage.scripts(session.project()).entrySet()) {
      load(script.getKey(), script.getValue());
    }
    for (String name : LiveEntryPage.names(session.project()).stream().limit(1).toList()) {
      page(name);
    }
  }

  @Override
  public @Nullable Resource find(String path, String query) throws IOException {
    if (isPage(path)) {
      return Resource.text(Resource.PAGE, page(path));
    }
    if (path.equals(VITE_CLIENT)) {
      return importOf(session.clientUrl());
    }
    byte[] asset = pageAssets.get(path);
    if (asset != null) {
      return new Resource.Made(null, ByteBuffer.wrap(asset), /* isImmutable= */ true);
    }
    Resource found = session.find(path, query);
    return found == null && query.isEmpty() ? entryPoint(path) : found;
  }

  @Override
  public String base() {
    return session.base();
  }

  @Override
  public ServerSettings settings() {
    return session.settings();
  }

  @Override
  public boolean isForBackEnd() {
    return !settings().origin().isEmpty() || !LiveEntryPage.scripts(session.project()).isEmpty();
  }

  @Override
  public void join(Consumer<String> page) {
    session.join(page);
  }

  @Override
  public void leave(Consumer<String> page) {
    session.leave(page);
  }

  @Override
  public void receive(String message) {
    session.receive(message);
  }

  /** An entry point by its plain path, as the pages of a back end name it. */
  private @Nullable Resource entryPoint(String path) throws IOException {
    Path script = LiveEntryPage.scripts(session.project()).get(path);
    DevSession.Entry entry = script != null ? load(path, script) : session.entry(path);
    if (entry == null) {
      return null;
    }
    return entry.isStyleSheet()
        ? Resource.text(Resource.STYLE, "@import " + JsonText.of(entry.cssUrl()) + ";")
        : importOf(entry.url());
  }

  private DevSession.Entry load(String name, Path script) throws IOException {
    return session.load(name, List.of(Source.file(session.project(), script.toRealPath()))).get(0);
  }

  private static Resource importOf(String url) {
    return Resource.text(Resource.SCRIPT, "export * from " + JsonText.of(url) + ";");
  }

  /** One that has gone since it was served is still a page, which then shows that error. */
  private boolean isPage(String path) {
    return path.endsWith(".html")
        && (served.contains(path) || LiveEntryPage.names(session.project()).contains(path));
  }

  private String page(String name) throws IOException {
    Project project = session.project();
    served.add(name);
    session.reloadOn(project.root().resolve(name));
    // A change of settings would otherwise close the bundler while its plugins work on the page.
    synchronized (session) {
      try {
        return render(name, session.bundler().page(name));
      } catch (ProblemException e) {
        session.fail(name, e.problem());
        return "<!doctype html><title>Lissom</title>" + client();
      }
    }
  }

  private String render(String name, LiveEntryPage page) throws IOException {
    pageAssets.putAll(page.assets());
    page.assetSources().forEach(session::reloadOn);
    List<LiveEntryPage.Link> links = new ArrayList<>();
    for (DevSession.Entry entry : session.load(name, page.sources())) {
      links.add(new LiveEntryPage.Link(entry.url(), entry.cssUrl()));
    }
    String html = session.bundler().finishPage(name, page.render(client(), links));
    String preload =
        FORBIDS_PRELOAD.matcher(html + settings().headers()).find()
                || !settings().origin().isEmpty()
            ? null
            : session.preloadUrl(name);
    return preload == null
        ? html
        : html.replace(client(), "<script src=\"" + preload + "\"></script>" + client());
  }

  private String client() {
    return "<script type=\"module\" src=\"" + session.clientUrl() + "\"></script>";
  }
}
