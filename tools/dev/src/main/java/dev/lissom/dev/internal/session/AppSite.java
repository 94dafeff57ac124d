package dev.lissom.dev.internal.session;

import dev.lissom.build.internal.LiveEntryPage;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.dev.internal.site.Channel;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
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

  private final DevSession session;
  private final Map<String, byte[]> pageAssets = new ConcurrentHashMap<>();
  private final Set<String> served = ConcurrentHashMap.newKeySet();

  public AppSite(DevSession session) {
    this.session = session;
  }

  /** Prepares every module of the first page. */
  public void warmUp() throws IOException {
    for (String name : LiveEntryPage.names(session.project()).stream().limit(1).toList()) {
      page(name);
    }
  }

  @Override
  public @Nullable Resource find(String path, String query) throws IOException {
    if (isPage(path)) {
      return Resource.text(Resource.PAGE, page(path));
    }
    byte[] asset = pageAssets.get(path);
    return asset == null
        ? session.find(path, query)
        : new Resource.Made(null, ByteBuffer.wrap(asset), /* isImmutable= */ true);
  }

  @Override
  public String base() {
    return session.base();
  }

  @Override
  public Map<String, URI> proxies() {
    return session.proxies();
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
    String preload = FORBIDS_PRELOAD.matcher(html).find() ? null : session.preloadUrl(name);
    return preload == null
        ? html
        : html.replace(client(), "<script src=\"" + preload + "\"></script>" + client());
  }

  private String client() {
    return "<script type=\"module\" src=\"" + session.clientUrl() + "\"></script>";
  }
}
