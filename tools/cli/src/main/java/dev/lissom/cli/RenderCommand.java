package dev.lissom.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.build.internal.App;
import dev.lissom.build.internal.ServerCode;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Print the HTML of a component.")
final class RenderCommand extends CompilingCommand {
  @Parameters(paramLabel = "FILE", description = "A .svelte file.")
  String file = "";

  @Option(names = "--props", paramLabel = "JSON", description = "The props, as a JSON object.")
  String props = "{}";

  @Option(names = "--json", description = "Print the head and the body, as JSON.")
  boolean json;

  @Mixin Installs installs = new Installs();
  @Mixin Modes modes = new Modes();
  @Mixin Deprecations deprecations = new Deprecations();

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException {
    Path component = component(host);
    checkProps();
    Tooling tooling = installs.tooling(host, threadCount());
    Project project =
        project(host, rootOf(component), modes.invocation(tooling, /* isServing= */ false));
    String name = project.show(component);
    ServerCode result = new App(project).serverBundle(Map.of(name, component), tooling);
    for (Problem problem : deprecations.policy().condense(result.problems())) {
      host.err().print(problem.render(host.err().hasColor));
    }
    String bundle = result.text();
    return bundle == null ? FAULTS : Rendering.print(host, bundle, name, props, json);
  }

  private Path component(Host host) throws WrongCall, IOException {
    Path path = host.resolve(file);
    if (!Files.exists(path)) {
      throw new WrongCall("'" + file + "' does not exist. Check the path.");
    }
    if (!Files.isRegularFile(path) || !SourceFiles.isComponent(file)) {
      throw new WrongCall("'" + file + "' is not a component. Name a .svelte file.");
    }
    return path.toRealPath();
  }

  private void checkProps() throws WrongCall {
    String fault;
    try {
      ObjectMapper mapper =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
      if (mapper.readTree(props).isObject()) {
        return;
      }
      fault = "";
    } catch (JsonProcessingException e) {
      fault = e.getLocation() == null ? "" : " (see column " + e.getLocation().getColumnNr() + ")";
    }
    throw new WrongCall(
        "--props is not a JSON object" + fault + ". Write it as in --props '{\"name\": \"Ada\"}'.");
  }
}
