package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.json.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells a server what each page needs. {@code docs/maven-plugin.md} gives the format. */
public final class PagesManifest {
  private static final int VERSION = 1;

  /**
   * What a browser loads for one page, by paths below the base.
   *
   * @param script null for a server-only page
   * @param preloads the chunks that the script imports
   * @param styles in the order in which they apply
   */
  public record Links(@Nullable String script, List<String> preloads, List<String> styles) {}

  private PagesManifest() {}

  public static String of(PagesApp app, Function<Page, Links> linksOf) {
    Map<String, Object> pages = new LinkedHashMap<>();
    for (Page page : app.pages().values()) {
      Links links = linksOf.apply(page);
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("mode", page.mode().label());
      entry.put("layouts", page.layouts());
      if (links.script() != null) {
        entry.put("script", links.script());
      }
      entry.put("preloads", links.preloads());
      entry.put("styles", links.styles());
      pages.put(page.name(), entry);
    }
    Map<String, Object> manifest = new LinkedHashMap<>();
    manifest.put("version", VERSION);
    manifest.put("shell", app.shell());
    manifest.put("pages", pages);
    return JsonText.of(manifest) + "\n";
  }
}
