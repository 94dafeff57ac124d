package dev.lissom.cli;

import dev.lissom.build.internal.app.EntryPage;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.AppSite;
import dev.lissom.dev.internal.session.DevHost;
import dev.lissom.dev.internal.session.DevSession;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "dev", description = "Serve an app, and update its open pages as it is edited.")
final class DevCommand extends CompilingCommand {
  private static final int USUAL_PORT = 5173;

  @Mixin Serving serving = new Serving();
  @Mixin Installs installs = new Installs();

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    Map<String, URI> backEnds = serving.backEnds(host);
    Path root = project(host, serving.directory).root();
    if (!Files.isRegularFile(root.resolve(EntryPage.NAME))) {
      throw new WrongCall(
          "There is no index.html in "
              + host.show(root)
              + ". Name the app's folder, or make an app with 'lissom new DIR'.");
    }
    DevHost terminal = new Terminal(host, threadCount());
    try (WebServer server = serving.listen(USUAL_PORT);
        DevSession session = DevSession.open(terminal, "")) {
      // A signal does not unwind the stack, and the session owns other processes.
      Thread hook = new Thread(session::close);
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        AppSite site = new AppSite(session);
        server.serve(site, backEnds, terminal::log);
        serving.announce(host, "Developing " + host.show(root), server, site);
        // The modules are then ready by the time that a browser asks.
        site.page();
        server.await();
      } finally {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    }
    return SUCCESS;
  }

  private final class Terminal implements DevHost {
    private final Host host;
    private final int threadCount;

    Terminal(Host host, int threadCount) {
      this.host = host;
      this.threadCount = threadCount;
    }

    @Override
    public Project project() throws IOException, SettingsException {
      try {
        return DevCommand.this.project(host, serving.directory);
      } catch (WrongCall e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public Bundler startBundler(Project project) throws IOException {
      Bundler bundler = Bundler.start(project, project.tools(), threadCount);
      bundler.installWith(installs.network(), this::log);
      return bundler;
    }

    @Override
    public void report(Problem problem) {
      host.err().print(problem.render(host.err().hasColor) + "\n");
    }

    @Override
    public void log(String line) {
      host.out().print(line + "\n");
    }
  }
}
