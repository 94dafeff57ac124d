package dev.lissom.build.internal.modules;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which updates a module takes without its importers, by its calls of {@code import.meta.hot}.
 *
 * @param imports the ids of the modules whose updates it takes, by specifier
 */
record Acceptance(boolean itself, Map<String, String> imports) {
  // esbuild has printed the code, so its spacing and its quotes are known.
  private static final Pattern CALL =
      Pattern.compile("import\\.meta\\.hot\\??\\.accept\\(\\s*(\"[^\"]*\"|\\[[^]]*])?");
  private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export (?:\\*|\\{(?!\\s*\\S+ as default\\s*}))");

  static Acceptance of(Source source, String code, Imports imports) {
    boolean itself = false;
    Map<String, String> accepted = new TreeMap<>();
    for (Matcher call = CALL.matcher(code); call.find(); ) {
      itself |= call.group(1) == null;
      for (Matcher name = STRING.matcher(requireNonNullElse(call.group(1), "")); name.find(); ) {
        String id = imports.ids.get(name.group(1));
        if (id != null) {
          accepted.put(name.group(1), id);
        }
      }
    }
    // Svelte swaps the component alone: importers would keep the old values of its other exports.
    boolean sharesMore = source.id().endsWith(".svelte") && EXPORT.matcher(code).find();
    return new Acceptance(itself && !sharesMore, accepted);
  }
}
