package dev.lissom.maven.internal;

import dev.lissom.build.internal.JavaModule;
import dev.lissom.build.internal.TypeSetup;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.language.internal.types.TypeChecker;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/**
 * Reports the errors and warnings of every component, whether a page imports it or not, and those
 * of bundling. It leaves the classes folder as it is.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends LissomMojo {
  /** Checks types too, with TypeScript, and against the module's compiled records. */
  @Parameter(property = "lissom.checkTypes", defaultValue = "false")
  private boolean checkTypes;

  @Inject
  public CheckMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  void run(JavaModule module, Report report) throws IOException, MojoFailureException {
    JavaModule.Result result = module.check();
    // Faulty settings are found by both checks.
    Set<Problem> problems = new LinkedHashSet<>(result.problems());
    int count = result.count();
    if (checkTypes) {
      TypeChecker.Result typed = checkTypes(module);
      problems.addAll(typed.problems());
      count = Math.max(count, typed.files().size());
    }
    report.print(problems);
    getLog().info("Checked " + Report.count(count, "file") + (checkTypes ? ", with types" : ""));
  }

  private TypeChecker.Result checkTypes(JavaModule module) throws IOException {
    try (TypeChecker checker = new TypeChecker()) {
      TypeSetup setup = module.typeSetup(types(), warning -> getLog().warn(warning));
      return checker.check(setup, List.of(setup.project().root()));
    } catch (ProblemException e) {
      return new TypeChecker.Result(Set.of(), List.of(e.problem()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while checking types");
    }
  }
}
