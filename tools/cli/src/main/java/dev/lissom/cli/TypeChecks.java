package dev.lissom.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.TypeSetup;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.language.internal.types.TypeChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Checks the types of a call's paths, each in its own project, while the compiler does its part.
 */
final class TypeChecks implements AutoCloseable {
  private static final List<String> ROOT_FILES = List.of("lissom.json", "package.json", "pom.xml");

  private final SourceCommand command;
  private final Host host;
  private final TypeChecker checker = new TypeChecker();

  TypeChecks(SourceCommand command, Host host) {
    this.command = command;
    this.host = host;
  }

  /** Whether a path names a file that only TypeScript checks. */
  static boolean isScript(Path path) {
    return Files.isRegularFile(path)
        && path.toString().matches("(?s).*\\.[cm]?[jt]sx?")
        && !SourceFiles.isModule(path.toString());
  }

  /** The folder of the project that a file or a folder is in. */
  static Path rootOf(Path path, Host host) {
    Path folder = Files.isDirectory(path) ? path : requireNonNull(path.getParent());
    for (Path above = folder; above != null; above = above.getParent()) {
      for (String name : ROOT_FILES) {
        if (Files.exists(above.resolve(name))) {
          return above;
        }
      }
    }
    return path.startsWith(host.directory()) ? host.directory() : folder;
  }

  /** Starts on a thread of its own. The result names files as from here. */
  Batch.Further start() throws WrongCall, SettingsException, IOException {
    Tooling tooling = command.installs.tooling(host, command.threadCount());
    Map<Path, List<Path>> byRoot = new LinkedHashMap<>();
    for (String given : command.paths) {
      Path path = host.resolve(given);
      byRoot.computeIfAbsent(rootOf(path, host), first -> new ArrayList<>()).add(path.toRealPath());
    }
    Map<TypeSetup, List<Path>> jobs = new LinkedHashMap<>();
    for (Map.Entry<Path, List<Path>> group : byRoot.entrySet()) {
      Project project =
          command.project(
              host, group.getKey().toString(), tooling.invocation(/* isServing= */ false, null));
      try {
        jobs.put(new TypeSetup(project, tooling), group.getValue());
      } catch (ProblemException e) {
        throw new SettingsException(e.problem());
      }
    }
    FutureTask<TypeChecker.Result> task = new FutureTask<>(() -> check(jobs));
    Thread thread = new Thread(task, "lissom-types");
    thread.setDaemon(true);
    thread.start();
    return () -> resultOf(task);
  }

  @Override
  public void close() {
    checker.close();
  }

  private TypeChecker.Result check(Map<TypeSetup, List<Path>> jobs)
      throws IOException, InterruptedException {
    Set<Path> files = new HashSet<>();
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<TypeSetup, List<Path>> job : jobs.entrySet()) {
      TypeChecker.Result result = checker.check(job.getKey(), job.getValue());
      files.addAll(result.files());
      for (Problem problem : result.problems()) {
        String name = problem.diagnostic().file();
        Path root = job.getKey().project().root();
        problems.add(
            name == null ? problem : problem.named(host.show(root.resolve(name).normalize())));
      }
    }
    return new TypeChecker.Result(files, problems);
  }

  private static Batch.Found resultOf(FutureTask<TypeChecker.Result> task)
      throws InterruptedException {
    try {
      TypeChecker.Result result = task.get();
      return new Batch.Found(
          (int) result.files().stream().filter(TypeChecks::isScript).count(), result.problems());
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      Problem problem =
          cause instanceof IOException
              ? Problem.error(
                  "typescript_failed",
                  "TypeScript could not check the project: " + cause.getMessage(),
                  "Check that Lissom's cache can be written to, and programs in it run.")
              : new Problem(Faults.unexpected(cause, null), null);
      return new Batch.Found(0, List.of(problem));
    }
  }
}
