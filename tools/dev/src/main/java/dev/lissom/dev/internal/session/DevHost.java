package dev.lissom.dev.internal.session;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.watch.Changes;
import java.io.IOException;

/** The program that runs a session. Its methods are called on any thread. */
public interface DevHost {
  /** Reads the project: at the start, and whenever a file of its settings has changed. */
  Project project() throws IOException, SettingsException;

  /** Takes each error and warning when it first appears. */
  void report(Problem problem);

  /** How deprecations come to {@link #report}: by default, in one line for each code. */
  default WarningPolicy warningPolicy() {
    return new WarningPolicy(
        WarningPolicy.FailOn.ERRORS, false, "`lissom check --list-deprecations`");
  }

  /** Takes a line about what the session has done. */
  void log(String line);

  /** What stands for the origin that the settings name, which a flag may have made wrong. */
  default String originFor(String named) {
    return named;
  }

  /** Starts a bundler for the session, which closes it. */
  default LiveBundler startBundler(Project project) throws IOException {
    return LiveBundler.forApp(project, Tooling.standard(this::log));
  }

  /**
   * Hears of each change before any page does, so that what a page asks for next is current. Pages
   * wait for it, so it should only note that there is work to do. No lock is held.
   */
  default void filesChanged(Changes changes) {}
}
