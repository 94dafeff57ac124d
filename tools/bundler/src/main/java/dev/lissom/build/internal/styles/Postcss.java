package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.CssSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the project's PostCSS plugins, and Tailwind 4 in its place among them. */
final class Postcss {
  private static final String TOOL = "postcss";

  /** What {@code postcss.js} calls the stage that is Tailwind's. */
  private static final String TAILWIND = "tailwind";

  private final Project project;
  private final Setup setup;
  private final Toolbox toolbox;
  private final Scripts scripts;
  private final Tailwind tailwind;
  private @Nullable Path home;

  Postcss(Project project, Setup setup, Toolbox toolbox, Scripts scripts, Tailwind tailwind) {
    this.project = project;
    this.setup = setup;
    this.toolbox = toolbox;
    this.scripts = scripts;
    this.tailwind = tailwind;
  }

  /** Tailwind 3 needs no config to be run. */
  boolean isInUse() throws IOException {
    return setup.postcss() != null || tailwind.isOld();
  }

  boolean runsTailwind(Sheet sheet) throws IOException {
    return stages(sheet).contains(TAILWIND);
  }

  Sheet process(Sheet input) throws IOException {
    Sheet sheet = input;
    List<?> stages = stages(input);
    for (int stage = 0; stage < stages.size(); stage++) {
      if (stages.get(stage).equals(TAILWIND)) {
        sheet = tailwind.wants(sheet.text) ? tailwind.compile(sheet, setup.home()) : sheet;
      } else {
        sheet = run(stage, sheet);
      }
    }
    return sheet;
  }

  /** Loads the config, whose plugins are divided where Tailwind 4 comes between them. */
  private List<?> stages(Sheet sheet) throws IOException {
    if (!isInUse()) {
      return List.of();
    }
    toolbox.installFor(setup.listed());
    synchronized (scripts) {
      NodeHost host = scripts.current();
      Path config = setup.postcss();
      Object stages =
          host.call(
              config != null ? config : sheet.file, "lissom:" + TOOL, "stages", List.of(config()));
      sheet.inputs.addAll(host.stamps());
      return (List<?>) requireNonNull(stages);
    }
  }

  private Sheet run(int stage, Sheet sheet) throws IOException {
    synchronized (scripts) {
      Path folder = home();
      NodeHost host = scripts.current();
      host.allowPackage(folder);
      String file = Sheet.name(sheet.file);
      return Scripts.output(
          sheet,
          Scripts.call(
              host, sheet, TOOL, "run", Sheet.name(folder), config(), stage, file, sheet.text));
    }
  }

  private String config() {
    CssSettings.Postcss stated = project.app().css().postcss();
    if (stated != null && stated.module() != null) {
      return Scripts.INLINE_CONFIG;
    }
    Path file = setup.postcss();
    return file == null ? "" : Sheet.name(file);
  }

  /** Projects often leave it to Vite or to a plugin to bring it. */
  private Path home() throws IOException {
    if (home == null) {
      Path installed = project.root().resolve("node_modules/postcss");
      home = Files.isDirectory(installed) ? installed.toRealPath() : toolbox.find(TOOL);
    }
    return home;
  }
}
