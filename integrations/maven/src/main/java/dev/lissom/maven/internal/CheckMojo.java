package dev.lissom.maven.internal;

import dev.lissom.build.internal.JavaModule;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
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
  @Inject
  public CheckMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  void run(JavaModule module, Report report) throws IOException, MojoFailureException {
    JavaModule.Result result = module.check();
    report.print(result.problems());
    getLog().info("Checked " + Report.count(result.count(), "file"));
  }
}
