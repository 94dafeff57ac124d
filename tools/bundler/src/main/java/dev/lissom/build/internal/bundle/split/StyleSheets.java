package dev.lissom.build.internal.bundle.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.files.ContentHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Gives each root of a split bundle the styles that it imports statically and that the page does
 * not have yet. esbuild's own sheet for a root also holds the rules of all that it may load later,
 * so where those differ the sheets are made as further entry points.
 */
public final class StyleSheets {
  private final Predicate<String> isScoped;
  private final Detours detours;

  /** The name in the metafile of each further entry point, by the styles that it imports. */
  private Map<List<String>, String> sheets = Map.of();

  /** Those names, by each root of the last run whose sheets are not esbuild's own. */
  private final Map<String, List<String>> byRoot = new HashMap<>();

  /** The names of the options' entry points that are style sheets. */
  private final Set<String> ownSheets = new HashSet<>();

  /** Takes the test of whether a style's rules reach only its own component's elements. */
  public StyleSheets(Predicate<String> isScoped, Detours detours) {
    this.isScoped = isScoped;
    this.detours = detours;
  }

  /** The further entry points: the name of each one's output, and its specifier. */
  public List<Map.Entry<String, String>> entries() {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    // esbuild would write one file for two that have the same name and text.
    Set<String> taken = new HashSet<>(ownSheets);
    for (String sheet : sheets.values()) {
      String stem = sheet.substring(sheet.lastIndexOf('/') + 1);
      String name = stem;
      for (int n = 2; !taken.add(name); n++) {
        name = stem + n;
      }
      entries.add(Map.entry(name, detours.exactly(sheet)));
    }
    return entries;
  }

  /** The outputs that a root of the last run needs, in order. */
  public List<String> of(String root, Metafile metafile) {
    List<String> sources = byRoot.get(root);
    if (sources == null) {
      String own = metafile.output(root).css();
      return own == null ? List.of() : List.of(own);
    }
    return sources.stream().map(metafile::outputFor).toList();
  }

  /**
   * Looks at a run, and returns whether another is needed.
   *
   * @param unused components whose styles the next run will leave out
   */
  public boolean revise(Roots roots, Set<String> unused) {
    for (String sheet : roots.sheets) {
      ownSheets.add(stem(sheet));
    }
    Set<String> styles = styles(roots.metafile, unused);
    Map<String, List<String>> imported = new HashMap<>();
    for (String root : roots.all) {
      imported.put(root, only(styles, roots.sourceOrder(root)));
    }
    Map<String, Set<String>> there = roots.alreadyThere(imported);
    Map<String, List<String>> lazy = new LinkedHashMap<>();
    Map<String, List<List<String>>> wanted = new LinkedHashMap<>();
    for (String root : roots.all) {
      List<String> needed = new ArrayList<>(requireNonNull(imported.get(root)));
      needed.removeAll(requireNonNull(there.get(root)));
      if (!roots.entries.contains(root)) {
        lazy.put(root, needed);
      } else if (!needed.equals(only(styles, roots.walk(root, /* followsLazy= */ true)))) {
        wanted.put(root, needed.isEmpty() ? List.of() : List.of(needed));
      }
    }
    wanted.putAll(StyleGroups.of(lazy, isScoped));

    Map<List<String>, String> before = sheets;
    sheets = new LinkedHashMap<>();
    byRoot.clear();
    for (Map.Entry<String, List<List<String>>> root : wanted.entrySet()) {
      List<String> names = new ArrayList<>();
      for (List<String> group : root.getValue()) {
        String known = before.get(group);
        names.add(
            sheets.computeIfAbsent(
                group, key -> known != null ? known : sheet(group, root.getKey())));
      }
      byRoot.put(root.getKey(), names);
    }
    return !before.keySet().containsAll(sheets.keySet());
  }

  /** It is named after the first root that needs it. */
  private String sheet(List<String> styles, String root) {
    StringBuilder imports = new StringBuilder();
    for (String style : styles) {
      String specifier = detours.exactly(style).replace("\\", "\\\\").replace("\"", "\\\"");
      imports.append("@import \"").append(specifier).append("\";\n");
    }
    ContentHash hash = new ContentHash().add(imports.toString().getBytes(UTF_8));
    return detours.module("styles/" + hash + "/" + stem(root), imports.toString(), "css");
  }

  private static String stem(String output) {
    return output.substring(output.lastIndexOf('/') + 1, output.lastIndexOf("-~"));
  }

  private static Set<String> styles(Metafile metafile, Set<String> unused) {
    Set<String> styles = new HashSet<>();
    for (Map.Entry<String, Metafile.Output> output : metafile.outputs.entrySet()) {
      if (output.getKey().endsWith(".css")) {
        styles.addAll(output.getValue().inputs());
      }
    }
    for (String component : unused) {
      styles.remove(component + Specifiers.STYLE_SUFFIX);
    }
    return styles;
  }

  private static List<String> only(Set<String> styles, List<String> modules) {
    return modules.stream().filter(styles::contains).toList();
  }
}
