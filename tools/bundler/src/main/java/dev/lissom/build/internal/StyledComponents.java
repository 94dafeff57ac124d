package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.Compiled;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.styles.Styles;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks and compiles single components whose styles are in another language, as a build of their
 * project would. Any thread may call it. Problems name files from the project's root.
 */
public final class StyledComponents implements AutoCloseable {
  /** The sources of both maps start from the component's folder. */
  public record Result(
      CompileResult.Output js, CompileResult.@Nullable Output css, List<Problem> warnings) {}

  private final Bundler bundler;
  private final BundleOptions bundle;

  /** These options replace the project's own. */
  public StyledComponents(Project project, CompileOptions options, Tooling tooling)
      throws IOException {
    ProjectSettings settings = project.settings();
    bundler =
        tooling.start(
            project.with(new ProjectSettings(options, settings.app(), settings.ignored())));
    boolean isServer = options.generate() == CompileOptions.Generate.SERVER;
    bundle =
        new BundleOptions(
                isServer ? BundleOptions.Target.SERVER : BundleOptions.Target.CLIENT,
                Objects.equals(options.get("dev"), true)
                    ? BundleOptions.Mode.DEVELOPMENT
                    : BundleOptions.Mode.PRODUCTION)
            .hmr(Objects.equals(options.get("hmr"), true));
  }

  /** Whether a component's style is in Sass or the like. */
  public static boolean isOne(String source) {
    return Styles.needsPreprocessor(source);
  }

  public Path root() {
    return bundler.project().root();
  }

  public List<Problem> check(Path file) throws IOException {
    return bundler.check(file, bundle);
  }

  /**
   * Compiles a file as it is now.
   *
   * @throws ProblemException if it has an error
   */
  public Result compile(Path file) throws IOException {
    Compiled compiled = bundler.compile(file, bundle);
    return new Result(compiled.js(), compiled.css(), compiled.warnings());
  }

  @Override
  public void close() {
    bundler.close();
  }
}
