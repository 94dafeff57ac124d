package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Resolves an {@code @import} that has no extension: to a style sheet beside the importer, or to
 * what a package names with the condition or the field {@code style}.
 */
final class CssImportPlugin implements Plugin {
  private final Bundler bundler;
  private final BundleOptions options;

  CssImportPlugin(Bundler bundler, BundleOptions options) {
    this.bundler = bundler;
    this.options = options;
  }

  @Override
  public String resolveFilter() {
    return "(^|/)[^./:]+$";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    if (!request.kind().equals("import-rule") || Specifiers.isUrl(request.specifier())) {
      return null;
    }
    Path sheet = bundler.styles(options).find(request.specifier(), Path.of(request.directory()));
    return sheet == null ? null : Resolved.file(sheet);
  }
}
