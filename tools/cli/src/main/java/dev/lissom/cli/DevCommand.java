package dev.lissom.cli;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.ServerSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.DevServer;
import dev.lissom.dev.internal.session.DevHost;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "dev", description = "Serve an app, and update its open pages as it is edited.")
final class DevCommand extends AppCommand {
  private static final int USUAL_PORT = 5173;

  @Mixin Serving serving = new Serving();

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--port" -> serving.port = parser.value();
      case "--host" -> serving.address = parser.value();
      case "--proxy" -> serving.proxies.add(parser.value());
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    Map<String, URI> backEnds = serving.backEnds();
    Terminal terminal = new Terminal(host, threadCount());
    Project project = terminal.first();
    String root = host.show(project.root());
    if (!new App(project).hasInput()) {
      throw new WrongCall(
          "There is no index.html in "
              + root
              + ". Name the app's folder, or make an app with 'lissom new DIR'.");
    }
    try (DevServer server = serving.listen(project.app().server(), USUAL_PORT)) {
      terminal.ownOrigin = server.origin();
      server.develop(terminal, backEnds);
      Serving.announce(host, "Developing " + root, server);
      server.await();
    }
    return SUCCESS;
  }

  private final class Terminal implements DevHost {
    private final Host host;
    private final Tooling tooling;
    private @Nullable Project unclaimed;
    private String ownOrigin = "";

    Terminal(Host host, int threadCount) {
      this.host = host;
      tooling = installs.tooling(threadCount, this::log);
    }

    /** Reads the project, and keeps it for the session: a config may take long to run. */
    Project first() throws WrongCall, IOException, SettingsException {
      unclaimed = read();
      return unclaimed;
    }

    private Project read() throws WrongCall, IOException, SettingsException {
      return DevCommand.this.project(
          host, folder.path, modes.invocation(tooling, /* isServing= */ true));
    }

    @Override
    public Project project() throws IOException, SettingsException {
      Project kept = unclaimed;
      unclaimed = null;
      try {
        return kept != null ? kept : read();
      } catch (WrongCall e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public String originFor(String named) {
      return serving.port != null && named.matches(ServerSettings.LOCAL_ORIGINS)
          ? ownOrigin
          : named;
    }

    @Override
    public LiveBundler startBundler(Project project) throws IOException {
      return LiveBundler.forApp(project, tooling);
    }

    @Override
    public void report(Problem problem) {
      host.err().print(problem.render(host.err().hasColor) + "\n");
    }

    @Override
    public WarningPolicy warningPolicy() {
      return deprecations.policy();
    }

    @Override
    public void log(String line) {
      host.out().print(line + "\n");
    }
  }
}
