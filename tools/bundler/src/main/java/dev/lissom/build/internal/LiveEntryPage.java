package dev.lissom.build.internal;

import dev.lissom.build.internal.app.EntryPage;
import dev.lissom.build.internal.app.EntryPoints;
import dev.lissom.build.internal.app.HtmlTag;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.Layout;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A page of an app, read as a build reads it, for a dev server to link. */
public final class LiveEntryPage {

  /** Where the dev server has a source: as a script, and as a style sheet. */
  public record Link(String url, String cssUrl) {}

  private final EntryPage page;
  private final List<Source> sources = new ArrayList<>();

  LiveEntryPage(Bundler bundler, String name) throws IOException {
    Project project = bundler.project();
    BundleOptions options =
        new BundleOptions(BundleOptions.Target.CLIENT, BundleOptions.Mode.DEVELOPMENT);
    page = EntryPage.read(bundler, project.root().resolve(name), new EntryPoints(project, options));
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    for (EntryPage.Slot slot : page.slots()) {
      Path file = slot.file();
      sources.add(
          file == null
              ? Source.inMemory(folder + slot.entry() + ".js", page.textOf(slot.tag()))
              : Source.file(project, file.toRealPath()));
    }
  }

  /** The paths from the root of the pages that exist: those of the settings, and the index. */
  public static Set<String> names(Project project) {
    Set<String> names = new LinkedHashSet<>();
    List<Path> files = new ArrayList<>(project.input());
    files.add(0, project.root().resolve(Layout.INDEX));
    for (Path file : files) {
      if (EntryPage.isPage(file) && Files.isRegularFile(file)) {
        names.add(project.show(file));
      }
    }
    return names;
  }

  /** The inputs that exist and are no pages, by their paths from the root. */
  public static Map<String, Path> scripts(Project project) {
    Map<String, Path> scripts = new LinkedHashMap<>();
    for (Path file : project.input()) {
      if (!EntryPage.isPage(file) && Files.isRegularFile(file)) {
        scripts.put(project.show(file), file);
      }
    }
    return scripts;
  }

  /** The modules and style sheets that it loads. */
  public List<Source> sources() {
    return sources;
  }

  /** The images and other files that it names, by their paths below the base. */
  public Map<String, byte[]> assets() {
    return page.assets();
  }

  /** The files that the assets were read from. */
  public Set<Path> assetSources() {
    return page.assetSources();
  }

  /** The page, with a first script and a link for each source. It can be asked for once. */
  public String render(String clientTag, List<Link> links) {
    EditBuffer edits = page.edits();
    edits.insert(placeOfClient(page.html()), clientTag);
    for (int i = 0; i < sources.size(); i++) {
      link(page.slots().get(i), sources.get(i), links.get(i));
    }
    return edits.text();
  }

  private void link(EntryPage.Slot slot, Source source, Link link) {
    if (slot.isScript()) {
      page.link(slot, link.url(), "");
    } else {
      String id = source.id().replace("&", "&amp;").replace("\"", "&quot;");
      page.link(slot, link.cssUrl(), " data-lissom-id=\"" + id + "\"");
    }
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
