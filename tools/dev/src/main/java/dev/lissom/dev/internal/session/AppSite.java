package dev.lissom.dev.internal.session;

import dev.lissom.build.internal.app.EntryPage;
import dev.lissom.build.internal.app.HtmlTag;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.files.TextEdits;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.dev.internal.graph.Source;
import dev.lissom.dev.internal.site.Channel;
import dev.lissom.dev.internal.site.Resource;
import dev.lissom.dev.internal.site.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
    session.reloadOn(project.root().resolve(EntryPage.NAME));
    try {
      BundleOptions options =
          new BundleOptions(BundleOptions.Target.CLIENT, BundleOptions.Mode.DEVELOPMENT);
      return render(project, EntryPage.read(project, options));
    } catch (ProblemException e) {
      session.fail(EntryPage.NAME, e.problem());
      return "<!doctype html><title>Lissom</title>" + client();
    }
  }

  @Override
  public @Nullable Resource find(String path, String query) throws IOException {
    if (path.equals(EntryPage.NAME)) {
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

  private String render(Project project, EntryPage page) throws IOException {
    pageAssets = page.assets();
    page.assetSources().forEach(session::reloadOn);
    List<Source> sources = new ArrayList<>();
    for (EntryPage.Slot slot : page.slots()) {
      Path file = slot.file();
      String text = page.html().substring(slot.tag().end(), slot.tag().textEnd());
      sources.add(
          file == null
              ? Source.inMemory(slot.entry() + ".js", text, project.root())
              : Source.file(project, file.toRealPath()));
    }
    List<DevSession.Entry> entries = session.load(EntryPage.NAME, sources);
    TextEdits edits = page.edits();
    edits.insert(placeOfClient(page.html()), client());
    for (int i = 0; i < sources.size(); i++) {
      link(edits, page.slots().get(i), sources.get(i), entries.get(i));
    }
    return edits.apply();
  }

  private static void link(
      TextEdits edits, EntryPage.Slot slot, Source source, DevSession.Entry entry) {
    HtmlTag tag = slot.tag();
    HtmlTag.Value url = slot.url();
    if (url == null) {
      edits.replace(tag.end() - 1, tag.textEnd(), " src=\"" + entry.url() + "\">");
    } else if (tag.name().equals("script")) {
      edits.replace(url.start(), url.end(), entry.url());
    } else {
      String id = source.id().replace("&", "&amp;").replace("\"", "&quot;");
      edits.insert(tag.start() + "<link".length(), " data-lissom-id=\"" + id + "\"");
      edits.replace(url.start(), url.end(), entry.cssUrl());
    }
  }

  private String client() {
    return "<script type=\"module\" src=\"" + session.clientUrl() + "\"></script>";
  }

  /** Before every other module, but after an import map, which must be first. */
  private static int placeOfClient(String html) {
    for (HtmlTag tag : HtmlTag.scan(html)) {
      if (tag.name().equals("/head")
          || (tag.name().equals("script") && tag.keyword("type").equals("module"))) {
        return tag.start();
      }
    }
    return html.length();
  }
}
