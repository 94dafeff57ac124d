package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.esbuild.Plugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a plugin that loads modules from memory, and runs the tools on a page's own styles. */
final class PageStylePlugin implements Plugin {
  private final Plugin memory;
  private final StylePlugin styles;

  PageStylePlugin(Plugin memory, StylePlugin styles) {
    this.memory = memory;
    this.styles = styles;
  }

  @Override
  public @Nullable String resolveFilter() {
    return memory.resolveFilter();
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    return memory.resolve(request, resolver);
  }

  @Override
  public Map<String, String> loadFilters() {
    return memory.loadFilters();
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    Loaded loaded = memory.load(module);
    Path page = loaded == null ? null : loaded.page();
    Loaded made =
        loaded == null || page == null ? null : styles.load(page, "css", loaded.contents());
    return made != null ? made : loaded;
  }
}
