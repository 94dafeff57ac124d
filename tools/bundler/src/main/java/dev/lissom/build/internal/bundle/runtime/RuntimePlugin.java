package dev.lissom.build.internal.bundle.runtime;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.toolchain.SvelteRuntime;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Leads every import of {@code svelte}, a package's too, to the one embedded copy. */
public final class RuntimePlugin implements Plugin {
  private final String folder;

  /** Every component has these imports, and the runtime never changes. */
  private final Map<String, Resolved> known = new ConcurrentHashMap<>();

  public RuntimePlugin(PreparedRuntime runtime) {
    folder = runtime.folder().toString();
  }

  @Override
  public String resolveFilter() {
    return "^svelte(/|$)";
  }

  @Override
  public Resolved resolve(Import request, Resolver resolver) throws IOException {
    String specifier = request.specifier();
    Resolved found = known.get(specifier);
    if (found == null) {
      found = resolver.next(new Import(specifier, "", folder, "import-statement"));
      if (found == null) {
        throw Problem.error(
                "import_unresolved",
                "Svelte "
                    + SvelteRuntime.version()
                    + "'s runtime has no module `"
                    + specifier
                    + "`",
                specifier.equals("svelte/compiler")
                    ? "Lissom holds no compiler for JavaScript to call: compile at build time."
                    : "Check the spelling. If it holds only types, write `import type`.")
            .raise();
      }
      known.put(specifier, found);
    }
    return found;
  }
}
