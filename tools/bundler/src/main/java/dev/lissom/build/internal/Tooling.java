package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.packages.Network;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller wants its jobs done.
 *
 * @param threads how many files are compiled at once
 * @param notices takes a line for the user, such as before an install
 */
public record Tooling(Network network, int threads, Consumer<String> notices) {
  /** With a thread for each core. */
  public Tooling(Network network, Consumer<String> notices) {
    this(network, Runtime.getRuntime().availableProcessors(), notices);
  }

  /** With the user's own proxies. */
  public static Tooling standard(Consumer<String> notices) {
    return new Tooling(Network.standard(/* offline= */ false), notices);
  }

  /** What a project is read for, with the process's variables. */
  public Invocation invocation(boolean isServing, @Nullable String mode) {
    return new Invocation(isServing, mode, System.getenv(), network, notices);
  }

  Bundler start(Project project) throws IOException {
    Path esbuild = project.app().binaries().get("esbuild");
    if (esbuild != null) {
      notices.accept(Packages.aboutToRun(esbuild, "esbuild"));
    }
    Bundler bundler = Bundler.start(project, project.tools(), threads);
    bundler.installWith(network, notices);
    return bundler;
  }
}
