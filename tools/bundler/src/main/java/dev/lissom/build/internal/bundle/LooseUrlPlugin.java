package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * As under Vite, an image or font in CSS that names no file stays as it is written: the server that
 * hosts the app may have it.
 */
final class LooseUrlPlugin implements Plugin {
  private final Project project;
  private final Harvest harvest;

  LooseUrlPlugin(Project project, Harvest harvest) {
    this.project = project;
    this.harvest = harvest;
  }

  @Override
  public String resolveFilter() {
    return "(?i)^/|\\.(" + Assets.EXTENSIONS + ")([?#]|$)";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    String url = request.specifier();
    if (!request.kind().equals("url-token") || Specifiers.isUrl(url)) {
      return null;
    }
    Resolved found = resolver.next(request);
    if (found != null) {
      return found;
    }
    Problem warning =
        Problem.warning(
            "asset_missing",
            "There is no file `" + url + "`, so the URL is left as it is",
            "Check the path. One that starts with `/` is looked for in `public`.");
    Path importer = Path.of(request.importer());
    if (Files.isRegularFile(importer)) {
      String shown = project.show(importer);
      String text = new String(Files.readAllBytes(importer), UTF_8);
      int at = text.indexOf(url);
      warning = at < 0 ? warning.in(shown) : warning.at(shown, text, at, at + url.length());
    }
    harvest.warnings.add(warning);
    return Resolved.external(url);
  }
}
