package dev.lissom.build.internal.app;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.EnvFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TextFiles;
import dev.lissom.build.internal.report.Problem;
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
import org.jspecify.annotations.Nullable;

/** An app's {@code index.html}: its modules and style sheets go in, and their bundles come out. */
public final class EntryPage {
  public static final String NAME = "index.html";

  /** A tag that loads an entry point; the URL and the file are absent if its text is inline. */
  public record Slot(HtmlTag tag, HtmlTag.@Nullable Value url, @Nullable Path file, String entry) {
    public boolean isScript() {
      return tag.name().equals("script");
    }
  }

  private final Project project;
  private final String html;
  private final EditBuffer edits;
  private final PageAssets assets;
  private final List<Slot> slots = new ArrayList<>();

  /** The name of each entry point, by its source. */
  private final Map<String, String> entries = new LinkedHashMap<>();

  /** Where the links to styles and chunks go: before the head's end, or else the first module. */
  private int linksAt = -1;

  private EntryPage(Project project, String html) {
    this.project = project;
    this.html = html;
    edits = new EditBuffer(html);
    assets = new PageAssets(project, html, edits);
  }

  /** Reads the page, and adds its entry points to the options. */
  public static EntryPage read(Project project, BundleOptions options) throws IOException {
    Path file = project.root().resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw Problem.error(
              "entry_missing",
              "There is no " + NAME + " in " + project.root(),
              Files.isDirectory(project.root().resolve("src/routes"))
                  ? "SvelteKit needs Node. Add an index.html whose module mounts a component."
                  : "Name the app's folder, or make an app with `lissom new DIR`.")
          .raise();
    }
    Map<String, Object> env =
        EnvFiles.importMetaEnv(project, options.modeName(), /* isServer= */ false);
    EntryPage page = new EntryPage(project, PageVariables.fill(TextFiles.read(file, NAME), env));
    for (HtmlTag tag : HtmlTag.scan(page.html)) {
      page.visit(tag, options);
    }
    return page;
  }

  Map<String, String> entries() {
    return entries;
  }

  /** The page's text, with its variables filled in. Tags have their places in this. */
  public String html() {
    return html;
  }

  public List<Slot> slots() {
    return slots;
  }

  /** The changes that give the assets their URLs, for a dev server to add its own to. */
  public EditBuffer edits() {
    return edits;
  }

  public Map<String, byte[]> assets() {
    return assets.files;
  }

  /** The files that the assets were read from. */
  public Set<Path> assetSources() {
    return assets.sources;
  }

  /** Has a slot's tag load this URL, with further attributes if it is a style sheet's. */
  public void link(Slot slot, String url, String attributes) {
    HtmlTag tag = slot.tag;
    int afterName = tag.start() + 1 + tag.name().length();
    if (slot.url != null) {
      edits.insert(afterName, attributes);
      edits.replace(slot.url.start(), slot.url.end(), url);
    } else if (slot.isScript()) {
      edits.replace(tag.end() - 1, tag.textEnd(), " src=\"" + url + "\">");
    } else {
      int close = html.indexOf('>', tag.textEnd());
      edits.replace(
          tag.start(), afterName, "<link rel=\"stylesheet\" href=\"" + url + "\"" + attributes);
      edits.replace(tag.end(), close < 0 ? html.length() : close + 1, "");
    }
  }

  /** The text of a slot that has no file. */
  public Plugin.Loaded textOf(Slot slot) {
    String text = html.substring(slot.tag.end(), slot.tag.textEnd());
    return new Plugin.Loaded(text, slot.isScript() ? "js" : "css", project.root());
  }

  /** The page that loads the bundle. It can be asked for once. */
  String render(Bundle bundle) {
    String base = project.app().base();
    Set<String> links = new LinkedHashSet<>();
    for (Slot slot : slots) {
      Bundle.Entry entry = requireNonNull(bundle.entries().get(slot.entry));
      link(slot, base + entry.file(), "");
      for (String chunk : entry.imports()) {
        links.add("<link rel=\"modulepreload\" href=\"" + base + chunk + "\" />");
      }
      if (entry.css() != null) {
        links.add("<link rel=\"stylesheet\" href=\"" + base + entry.css() + "\" />");
      }
    }
    for (String link : links) {
      String indent = html.substring(html.lastIndexOf('\n', linksAt) + 1, linksAt);
      edits.insert(linksAt, indent.isBlank() ? "  " + link + "\n" + indent : link);
    }
    return edits.text();
  }

  private void visit(HtmlTag tag, BundleOptions options) throws IOException {
    if (tag.name().equals("/head")) {
      linksAt = tag.start();
    }
    if (tag.attributes().containsKey("vite-ignore")) {
      return;
    }
    boolean isModule = tag.name().equals("script") && tag.keyword("type").equals("module");
    boolean isStyle = tag.name().equals("link") && tag.keyword("rel").equals("stylesheet");
    HtmlTag.Value url = tag.attributes().get(isModule ? "src" : "href");
    Path file = url != null && (isModule || isStyle) ? source(url, isModule) : null;
    if (file != null) {
      String source = project.show(file);
      String name = String.valueOf(file.getFileName());
      String entry =
          entryName(source, name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name);
      options.entry(entry, "./" + source);
      slots.add(new Slot(tag, url, file, entry));
    } else if (isModule ? url == null : importsFiles(tag)) {
      String entry = entryName(NAME + "#" + (slots.size() + 1), "index");
      Slot slot = new Slot(tag, null, null, entry);
      options.virtualModule("virtual:" + entry, textOf(slot)).entry(entry, "virtual:" + entry);
      slots.add(slot);
    } else {
      assets.visit(tag);
    }
    if (isModule && linksAt < 0) {
      linksAt = tag.start();
    }
  }

  /** Whether it is a style element with an {@code @import} that a browser could not follow. */
  private boolean importsFiles(HtmlTag tag) {
    for (String url : tag.name().equals("style") ? assets.imports(tag) : List.<String>of()) {
      String path = Specifiers.withoutSuffix(url);
      if (!Specifiers.isUrl(url) && Specifiers.fileAt(project.publicFolder(), path) == null) {
        return true;
      }
    }
    return false;
  }

  /** The file to bundle; null for what is served as it is. */
  private @Nullable Path source(HtmlTag.Value url, boolean mustExist) {
    String path = Specifiers.withoutSuffix(url.text());
    if (Specifiers.isUrl(path) || Specifiers.fileAt(project.publicFolder(), path) != null) {
      return null;
    }
    Path file = Specifiers.fileAt(project.root(), path);
    if (file == null && mustExist) {
      throw Problem.error(
              "import_unresolved",
              "There is no file `" + path + "`",
              "Check the path, which starts from the app's folder. If another server provides the"
                  + " script, add the attribute `vite-ignore`.")
          .at(NAME, html, url.start(), url.end())
          .raise();
    }
    return file;
  }

  private String entryName(String source, String wanted) {
    String name = entries.get(source);
    if (name == null) {
      name = wanted;
      for (int n = 2; entries.containsValue(name); n++) {
        name = wanted + n;
      }
      entries.put(source, name);
    }
    return name;
  }
}
