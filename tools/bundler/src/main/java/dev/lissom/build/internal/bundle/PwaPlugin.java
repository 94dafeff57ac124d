package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the modules of vite-plugin-pwa, as they are for an app with no service worker. */
final class PwaPlugin implements Plugin {
  private static final String NAMESPACE = "pwa";
  private static final String PREFIX = "virtual:pwa-";

  private static final Map<String, String> MODULES =
      Map.of(
          "register",
          "export const registerSW = () => async () => {};",
          "register/svelte",
          """
          import { writable } from 'svelte/store';
          export const useRegisterSW = () => ({
            needRefresh: writable(false),
            offlineReady: writable(false),
            updateServiceWorker: async () => {},
          });""",
          "info",
          "export const pwaInfo = undefined;",
          "assets/head",
          "export const pwaAssetsHead = { links: [] };");

  private final Project project;
  private final Harvest harvest;

  PwaPlugin(Project project, Harvest harvest) {
    this.project = project;
    this.harvest = harvest;
  }

  @Override
  public String resolveFilter() {
    return "^" + PREFIX;
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) {
    String name = request.specifier().substring(PREFIX.length());
    return MODULES.containsKey(name) ? Resolved.in(NAMESPACE, name) : null;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(NAMESPACE, "^");
  }

  @Override
  public Loaded load(Resolved module) {
    harvest.warnings.add(
        Problem.warning(
                "needs_node",
                "`" + PREFIX + module.path() + "` does nothing, so the app has no service worker",
                "To work offline, put a worker and a manifest in `public/`, and register it.")
            .advisory());
    return new Loaded(MODULES.getOrDefault(module.path(), ""), "js", project.root());
  }
}
