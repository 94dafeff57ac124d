package dev.lissom.build.internal.app;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.EnvFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.Layout;
import dev.lissom.build.internal.styles.TailwindRules;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page of an app: its modules and style sheets go in, and their bundles come out. */
public final class EntryPage {

  /** A tag that loads an entry point; the URL and the file are absent if its text is inline. */
  public record Slot(HtmlTag tag, HtmlTag.@Nullable Value url, @Nullable Path file, String entry) {
    public boolean isScript() {
      return tag.name().equals("script");
    }
  }

  private static final Set<String> OF_HEAD =
      Set.of("html", "head", "base", "link", "meta", "noscript", "script", "style", "title");

  private final Project project;
  private final Path file;
  private final String html;
  private final EditBuffer edits;
  private final PageAssets assets;
  private final List<Slot> slots = new ArrayList<>();

  /** Where the links go: at the head's end, written or implied, so that a lazy sheet follows. */
  private int linksAt;

  private boolean hasHeadEnded;

  private EntryPage(Project project, Path file, String html) {
    this.project = project;
    this.file = file;
    this.html = html;
    edits = new EditBuffer(html);
    assets = new PageAssets(project, folder(), base(), html, edits);
  }

  public static boolean isPage(Path input) {
    return input.toString().endsWith(".html");
  }

  /** Reads a page, and adds its entry points to the others. */
  public static EntryPage read(Bundler bundler, Path file, EntryPoints entries) throws IOException {
    Project project = bundler.project();
    String name = project.show(file);
    if (!Files.isRegularFile(file) || !file.startsWith(project.root())) {
      throw missing(project, file).raise();
    }
    Map<String, Object> env =
        EnvFiles.importMetaEnv(project, entries.modeName(), /* isServer= */ false);
    String html =
        bundler.plugins().transformPage(TextFiles.read(file, name), name, /* isEarly= */ true);
    EntryPage page = new EntryPage(project, file, PageVariables.fill(html, env));
    for (HtmlTag tag : HtmlTag.scan(page.html)) {
      page.visit(tag, entries);
    }
    return page;
  }

  static Problem missing(Project project, Path input) {
    String name = project.show(input);
    String fix = "Correct the setting `input`, or `root`.";
    if (name.equals(Layout.INDEX)) {
      fix =
          Files.isDirectory(project.root().resolve("src/routes"))
              ? "SvelteKit needs Node. Add an index.html whose module mounts a component."
              : "Name the app's folder, or make an app with `lissom new DIR`.";
    }
    return Problem.error("entry_missing", "There is no " + name + " in " + project.root(), fix);
  }

  /** Its path from the root, which is also its path below the base. */
  public String name() {
    return project.show(file);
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
    return assets.sources.keySet();
  }

  /** The hashed path of each of those. */
  Map<Path, String> assetPaths() {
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
  public Plugin.Loaded textOf(HtmlTag tag) {
    String text = html.substring(tag.end(), tag.textEnd());
    if (tag.name().equals("script")) {
      return new Plugin.Loaded(text, "js", folder());
    }
    // So its lines are those of the page.
    String blank = html.substring(0, tag.end()).replaceAll("[^\n]", " ");
    return new Plugin.Loaded(blank + text, "css", folder(), file);
  }

  /** The page that loads the bundle. It can be asked for once. */
  String render(Bundle bundle) {
    String base = base();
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

  private void visit(HtmlTag tag, EntryPoints entries) throws IOException {
    if (!hasHeadEnded) {
      linksAt = tag.start();
      hasHeadEnded = !OF_HEAD.contains(tag.name());
    }
    if (tag.attributes().containsKey("vite-ignore")) {
      return;
    }
    boolean isModule = tag.name().equals("script") && tag.keyword("type").equals("module");
    boolean isStyle = tag.name().equals("link") && tag.keyword("rel").equals("stylesheet");
    HtmlTag.Value url = tag.attributes().get(isModule ? "src" : "href");
    Path source = url != null && (isModule || isStyle) ? source(url, isModule) : null;
    if (source != null) {
      slots.add(new Slot(tag, url, source, entries.addFile(source)));
    } else if (isModule ? url == null : importsFiles(tag) || usesTailwind(tag)) {
      slots.add(new Slot(tag, null, null, entries.addText(file, slots.size() + 1, textOf(tag))));
    } else {
      assets.visit(tag);
    }
  }

  private boolean usesTailwind(HtmlTag tag) {
    // Tailwind's script for browsers reads the styles that have a type of its own.
    return tag.name().equals("style")
        && !tag.keyword("type").contains("tailwind")
        && TailwindRules.areIn(html.substring(tag.end(), tag.textEnd()), /* hasTailwind= */ false);
  }

  /** Whether it is a style element with an {@code @import} that a browser could not follow. */
  private boolean importsFiles(HtmlTag tag) {
    for (String url : tag.name().equals("style") ? assets.imports(tag) : List.<String>of()) {
      String path = Specifiers.withoutSuffix(url);
      if (!Specifiers.isUrl(url) && !assets.isPublic(path)) {
        return true;
      }
    }
    return false;
  }

  /** The file to bundle; null for what is served as it is. */
  private @Nullable Path source(HtmlTag.Value url, boolean mustExist) {
    String path = Specifiers.withoutSuffix(url.text());
    if (Specifiers.isUrl(path) || assets.isPublic(path)) {
      return null;
    }
    Path found = assets.fileAt(path);
    if (found == null && mustExist) {
      throw Problem.error(
              "import_unresolved",
              "There is no file `" + path + "`",
              "Check the path, which starts from the page's folder, or with `/` from the app's. If another server provides the"
                  + " script, add the attribute `vite-ignore`.")
          .at(project.show(file), html, url.start(), url.end())
          .raise();
    }
    return found;
  }

  private Path folder() {
    return requireNonNull(file.getParent());
  }

  /** The base as this page must write it. */
  private String base() {
    String base = project.app().base();
    int depth = project.root().relativize(file).getNameCount() - 1;
    return base.equals(AppSettings.RELATIVE_BASE) && depth > 0 ? "../".repeat(depth) : base;
  }
}
