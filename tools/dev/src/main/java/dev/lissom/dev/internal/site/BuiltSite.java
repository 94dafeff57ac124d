package dev.lissom.dev.internal.site;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.ServerSettings;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The output of a build. */
public record BuiltSite(Path folder, String base, ServerSettings settings) implements Site {
  /** A project's last build, below the base that it was built for. */
  public static BuiltSite of(Project project) throws IOException {
    App app = new App(project);
    String path = Urls.pathOfBase(app.builtBase());
    return new BuiltSite(
        app.outputFolder(),
        requireNonNullElse(Urls.decodePath(path), path),
        project.app().preview());
  }

  @Override
  public @Nullable Resource find(String path, String query) {
    Path file = GuardedFiles.find(folder, path);
    return file == null ? null : new Resource.OnDisk(file);
  }
}
