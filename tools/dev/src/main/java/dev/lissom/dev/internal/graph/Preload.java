package dev.lissom.dev.internal.graph;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.modules.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * The modules that a page starts with, as one script. A browser spends longer on a request than on
 * the module in it, so the script maps each module's address to its text.
 */
public final class Preload {
  public static final String PATH = "@lissom/preload.js";

  /** Fewer modules load about as soon one by one. */
  private static final int FEWEST_MODULES = 50;

  /** Encoding a longer module as an address takes more than its request. */
  private static final int LONGEST_MODULE = 64 * 1024;

  private final Linker linker;
  private final List<Node> modules = new ArrayList<>();

  /**
   * Finds what the roots import statically.
   *
   * @param entries are left out: no import map applies to the {@code src} of a script, so a module
   *     that imported one would run it again
   */
  Preload(Linker linker, List<Source> roots, Set<Node> entries, Function<Source, Node> nodeOf) {
    this.linker = linker;
    Set<Node> seen = new HashSet<>();
    for (Deque<Source> next = new ArrayDeque<>(roots); !next.isEmpty(); ) {
      Node node = nodeOf.apply(next.remove());
      if (node.script != null && seen.add(node)) {
        next.addAll(node.script.eagerModules());
        if (!entries.contains(node) && node.script.isMovable()) {
          modules.add(node);
        }
      }
    }
  }

  public boolean isWorthwhile() {
    return modules.size() >= FEWEST_MODULES;
  }

  /** A plain script, to run before any module. */
  public String script() throws IOException {
    // Only the browser knows by which name and scheme it has come.
    String origin = UUID.randomUUID().toString();
    Map<String, String> codes = new LinkedHashMap<>();
    for (Node node : modules) {
      String code = linker.code(node, origin);
      if (code != null && code.length() <= LONGEST_MODULE) {
        codes.put(linker.url(node.source), code);
      }
    }
    String function = ClientScript.read(PATH).replace("export function", "function");
    return "'use strict';{%spreload(%s, %s);}"
        .formatted(function, JsonText.of(origin), JsonText.of(codes));
  }
}
