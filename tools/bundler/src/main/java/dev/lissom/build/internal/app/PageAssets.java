package dev.lissom.build.internal.app;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.project.Project;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the images, icons and other plain files that a page names their URLs in the output. */
final class PageAssets {
  private static final Map<String, List<String>> URL_ATTRIBUTES =
      Map.ofEntries(
          Map.entry("audio", List.of("src")),
          Map.entry("embed", List.of("src")),
          Map.entry("image", List.of("href", "xlink:href")),
          Map.entry("img", List.of("src", "srcset")),
          Map.entry("input", List.of("src")),
          Map.entry("link", List.of("href", "imagesrcset")),
          Map.entry("object", List.of("data")),
          Map.entry("script", List.of("src")),
          Map.entry("source", List.of("src", "srcset")),
          Map.entry("track", List.of("src")),
          Map.entry("use", List.of("href", "xlink:href")),
          Map.entry("video", List.of("src", "poster")));

  /** Links to other pages, and to modules, which are in the bundle under other names. */
  private static final Set<String> NO_ASSET =
      Set.of("canonical", "alternate", "next", "prev", "modulepreload");

  /** Those from outside {@code public/}, by their hashed paths. */
  final Map<String, byte[]> files = new HashMap<>();

  /** The hashed path of each file that they were read from. */
  final Map<Path, String> sources = new HashMap<>();

  private final Project project;
  private final Path folder;
  private final String base;
  private final String html;
  private final EditBuffer edits;

  PageAssets(Project project, Path folder, String base, String html, EditBuffer edits) {
    this.project = project;
    this.folder = folder;
    this.base = base;
    this.html = html;
    this.edits = edits;
  }

  /** The source that a URL's path in this page names. */
  @Nullable Path fileAt(String path) {
    return Specifiers.fileAt(path.startsWith("/") ? project.root() : folder, path);
  }

  /** Whether a browser that follows this path from the page gets a file of {@code public/}. */
  boolean isPublic(String path) {
    Path top = project.publicFolder();
    Path start = path.startsWith("/") ? top : top.resolve(project.root().relativize(folder));
    Path file = Specifiers.fileAt(start, path);
    return file != null && file.startsWith(top);
  }

  void visit(HtmlTag tag) throws IOException {
    if (NO_ASSET.contains(tag.keyword("rel"))) {
      return;
    }
    List<String> holders = URL_ATTRIBUTES.getOrDefault(tag.name(), List.of());
    String about = tag.keyword("property") + tag.keyword("name");
    if (tag.name().equals("meta") && (about.contains(":") || about.startsWith("msapplication"))) {
      holders = Patterns.META.matcher(about).matches() ? List.of("content") : holders;
    }
    for (Map.Entry<String, HtmlTag.Value> attribute : tag.attributes().entrySet()) {
      HtmlTag.Value value = attribute.getValue();
      if (attribute.getKey().equals("style")) {
        visitMatches(Patterns.CSS_URL, value.start(), value.end());
      } else if (holders.contains(attribute.getKey())) {
        if (attribute.getKey().endsWith("srcset")) {
          visitMatches(Patterns.CANDIDATE, value.start(), value.end());
        } else {
          visitUrl(value.start(), value.end());
        }
      }
    }
    if (tag.name().equals("style")) {
      visitMatches(Patterns.CSS_URL, tag.end(), tag.textEnd());
    }
  }

  /** What the {@code @import} rules of a style element name. */
  List<String> imports(HtmlTag style) {
    List<String> urls = new ArrayList<>();
    Matcher rule = Patterns.IMPORT.matcher(html).region(style.end(), style.textEnd());
    while (rule.find()) {
      urls.add(rule.group(1));
    }
    return urls;
  }

  private void visitMatches(Pattern urls, int start, int end) throws IOException {
    for (Matcher url = urls.matcher(html).region(start, end); url.find(); ) {
      visitUrl(url.start(1), url.end(1));
    }
  }

  /** A URL that names no file is left for the server that hosts the app. */
  private void visitUrl(int start, int end) throws IOException {
    String url = html.substring(start, end);
    if (Specifiers.isUrl(url)) {
      return;
    }
    String path = Specifiers.withoutSuffix(url);
    if (isPublic(path)) {
      if (path.startsWith("/")) {
        edits.replace(start, start + 1, base);
      }
      return;
    }
    Path file = fileAt(path);
    if (file != null) {
      byte[] contents = Files.readAllBytes(file);
      String hashed = Assets.path(file, contents);
      files.put(hashed, contents);
      sources.put(file, hashed);
      edits.replace(start, start + path.length(), base + hashed);
    }
  }

  private static final class Patterns {
    static final Pattern CSS_URL = Pattern.compile("url\\(\\s*['\"]?([^'\")\\s]+)");
    static final Pattern IMPORT = Pattern.compile("@import\\s*(?:url\\(\\s*)?['\"]?([^'\")\\s]+)");
    static final Pattern META =
        Pattern.compile(
            "(?:og|twitter):(?:image|audio|video)(?::(?:secure_)?url)?"
                + "|msapplication-(?:tileimage|\\w+logo|config)");
    static final Pattern CANDIDATE = Pattern.compile("(?:^|,)\\s*([^\\s,]+)");
  }
}
