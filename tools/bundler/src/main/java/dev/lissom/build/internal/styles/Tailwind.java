package dev.lissom.build.internal.styles;

import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.tailwind.ClassScanner;
import dev.lissom.build.internal.tailwind.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/**
 * Runs Tailwind 4. The compiler of a sheet with utilities stays on the engine, so that a new class
 * costs only its own rule.
 */
final class Tailwind {
  private static final String TOOL = "tailwind";

  /** A compiler on the engine, and what it has been given. */
  private static final class Warm {
    final NodeHost host;
    final String text;
    final Stamps inputs = new Stamps();
    final List<Source> sources = new ArrayList<>();
    final Set<String> candidates = new HashSet<>();
    String css = "";
    @Nullable DecodedMap map;

    Warm(NodeHost host, String text) {
      this.host = host;
      this.text = text;
    }
  }

  private final Setup setup;
  private final Toolbox toolbox;
  private final Scripts scripts;
  private final ClassScanner scanner = new ClassScanner();
  private final Map<Path, Warm> compilers = new HashMap<>();
  private volatile @Nullable Path home;
  private volatile boolean isOld;

  Tailwind(Setup setup, Toolbox toolbox, Scripts scripts) {
    this.setup = setup;
    this.toolbox = toolbox;
    this.scripts = scripts;
  }

  /** Whether the project has Tailwind 3 or older, which is a plugin of PostCSS. */
  boolean isOld() throws IOException {
    if (setup.listed().contains("tailwindcss")) {
      home();
    }
    return isOld;
  }

  /** Whether it may have something to do here. */
  boolean wants(String css) throws IOException {
    return TailwindRules.areIn(css, setup.hasTailwind()) && !isOld();
  }

  /** Loads its code, which takes as long as its first sheet. */
  void load(Sheet sheet) throws IOException {
    synchronized (scripts) {
      Scripts.call(host(), sheet, TOOL, "load", Sheet.name(home()));
    }
  }

  /** Unless the sheet says otherwise, the classes are those in the folder. */
  Sheet compile(Sheet sheet, Path folder) throws IOException {
    synchronized (scripts) {
      NodeHost host = host();
      String file = Sheet.name(sheet.file);
      Warm warm = compilers.get(sheet.file);
      if (warm == null || !isCurrent(warm, host, sheet)) {
        compilers.remove(sheet.file);
        Map<?, ?> reply =
            Scripts.call(
                host,
                sheet,
                TOOL,
                "compile",
                Sheet.name(home()),
                file,
                sheet.text,
                Sheet.name(folder));
        if (!reply.containsKey("sources")) {
          return reply.containsKey("css") ? Scripts.output(sheet, reply) : sheet;
        }
        warm = new Warm(host, sheet.text);
        warm.inputs.addAll(host.stamps());
        for (Object item : Scripts.listAt(reply, "sources")) {
          warm.sources.add(source((Map<?, ?>) item));
        }
        compilers.put(sheet.file, warm);
      }
      sheet.inputs.addAll(warm.inputs);
      return build(warm, sheet);
    }
  }

  private Sheet build(Warm warm, Sheet sheet) throws IOException {
    Set<String> fresh = scanner.scan(warm.sources, sheet.inputs);
    fresh.removeAll(warm.candidates);
    DecodedMap map = warm.map;
    if (map == null || !fresh.isEmpty()) {
      // If it fails, the compiler has kept the class at fault.
      compilers.remove(sheet.file);
      String names = String.join(" ", new TreeSet<>(fresh));
      Map<?, ?> reply =
          Scripts.call(warm.host, sheet, TOOL, "build", Sheet.name(sheet.file), names);
      compilers.put(sheet.file, warm);
      warm.candidates.addAll(fresh);
      if (map == null || reply.containsKey("css")) {
        warm.css = String.valueOf(reply.get("css"));
        map = DecodedMap.of(reply.get("map"), name -> name);
        warm.map = map;
      }
    }
    return sheet.next(warm.css, map);
  }

  @SuppressWarnings("ReferenceEquality") // A new host has none of the old one's compilers.
  private static boolean isCurrent(Warm warm, NodeHost host, Sheet sheet) {
    return warm.host == host && warm.text.equals(sheet.text) && warm.inputs.areCurrent();
  }

  private static Source source(Map<?, ?> json) {
    return new Source(
        Path.of(String.valueOf(json.get("base"))),
        String.valueOf(json.get("pattern")),
        Boolean.TRUE.equals(json.get("negated")));
  }

  private NodeHost host() throws IOException {
    Path folder = home();
    NodeHost host = scripts.current();
    host.allowPackage(folder);
    return host;
  }

  private Path home() throws IOException {
    Path folder = home;
    if (folder == null) {
      toolbox.installFor(setup.hasTailwind() ? setup.listed() : List.of());
      folder = toolbox.find("tailwindcss");
      Semver version = Toolbox.versionOf(folder);
      isOld = version != null && version.getMajor() > 0 && version.getMajor() < 4;
      home = folder;
    }
    return folder;
  }
}
