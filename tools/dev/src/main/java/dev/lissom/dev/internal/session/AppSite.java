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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An app whose page is its {@code index.html}, read as a build reads it. */
public final class AppSite implements Site, Channel {
  private final DevSession session;
  private volatile Map<String, byte[]> pageAssets = Map.of();

  public AppSite(DevSession session) {
    this.session = session;
  }

  /** The page as it is now. The first call prepares every module of the app. */
  public String page() throws IOException {
    Project project = session.project();
    session.reloadOn(project.root().resolve(LiveEntryPage.NAME));
    try {
      return render(new LiveEntryPage(project));
    } catch (ProblemException e) {
      session.fail(LiveEntryPage.NAME, e.problem());
      return "<!doctype html><title>Lissom</title>" + client();
    }
  }

  @Override
  public @Nullable Resource find(String path, String query) throws IOException {
    if (path.equals(LiveEntryPage.NAME)) {
      return Resource.text(Resource.PAGE, page());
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

  private String render(LiveEntryPage page) {
    pageAssets = page.assets();
    page.assetSources().forEach(session::reloadOn);
    List<LiveEntryPage.Link> links = new ArrayList<>();
    for (DevSession.Entry entry : session.load(LiveEntryPage.NAME, page.sources())) {
      links.add(new LiveEntryPage.Link(entry.url(), entry.cssUrl()));
    }
    return page.render(client(), links);
  }

  private String client() {
    return "<script type=\"module\" src=\"" + session.clientUrl() + "\"></script>";
  }
}
