package dev.lissom.build.internal.pages;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.pages.internal.format.Mode;
import dev.lissom.pages.internal.format.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The pages of a project as they were when it was read. The project's root is the source folder,
 * such as {@code src/main/svelte}.
 *
 * @param pages by name
 * @param shell the HTML around every page
 */
public record PagesApp(Project project, SortedMap<String, Page> pages, Shell shell) {
  /** Holds the pages, in the project's root. */
  public static final String FOLDER = "pages";

  private static final String EXTENSION = ".svelte";
  private static final String LAYOUT = "+layout";

  /**
   * The project of a source folder. Its {@code $lib} is {@code lib/} there, and its base is left to
   * the server.
   */
  public static Project projectIn(Path sources, Invocation invocation)
      throws IOException, SettingsException {
    Project project = Project.read(sources, invocation);
    String lib = project.root().resolve("lib").toString();
    AppSettings app = project.app().withDefaultAlias("$lib", lib).withBase("/");
    return project.with(project.settings().with(app));
  }

  /**
   * Finds the pages and reads what they declare, which compiles nothing.
   *
   * @throws ProblemException if a name, a declaration or the shell is at fault
   */
  public static PagesApp read(Project project) throws IOException {
    Map<String, PageOptions> declared = new TreeMap<>();
    for (String name : componentNames(project)) {
      checkName(name);
      String shown = pathOf(name);
      String source = TextFiles.read(project.root().resolve(shown), shown);
      declared.put(name, PageOptions.read(shown, source));
    }
    SortedMap<String, Page> pages = new TreeMap<>();
    for (String name : declared.keySet()) {
      if (!lastName(name).equals(LAYOUT)) {
        pages.put(name, page(name, declared));
      }
    }
    return new PagesApp(project, pages, ShellFile.read(project));
  }

  /** The names that {@link #read} would give pages, whatever faults their files have. */
  public static List<String> pageNames(Project project) throws IOException {
    return componentNames(project).stream().filter(name -> !lastName(name).equals(LAYOUT)).toList();
  }

  /** The path of a page or a layout, from the project's root. */
  public static String pathOf(String component) {
    return FOLDER + "/" + component + EXTENSION;
  }

  /** What the server bundle holds, by name. A client-only page may need a browser even to load. */
  public Map<String, Path> serverComponents() {
    Map<String, Path> components = new TreeMap<>();
    for (Page page : pages.values()) {
      if (page.mode() != Mode.CLIENT) {
        for (String component : page.components()) {
          components.put(component, project.root().resolve(pathOf(component)));
        }
      }
    }
    return components;
  }

  private static List<String> componentNames(Project project) throws IOException {
    List<String> names = new ArrayList<>();
    Path folder = project.root().resolve(FOLDER);
    for (Path file : Files.isDirectory(folder) ? FileTrees.files(folder) : List.<Path>of()) {
      String shown = project.show(file);
      if (shown.endsWith(EXTENSION) && !shown.contains("/.")) {
        names.add(shown.substring(FOLDER.length() + 1, shown.length() - EXTENSION.length()));
      }
    }
    return names;
  }

  private static Page page(String name, Map<String, PageOptions> declared) {
    List<String> layouts = new ArrayList<>();
    PageOptions options = PageOptions.NONE;
    int folderEnd = 0;
    do {
      String layout = name.substring(0, folderEnd) + LAYOUT;
      PageOptions own = declared.get(layout);
      if (own != null) {
        layouts.add(layout);
        options = own.inside(options);
      }
      folderEnd = name.indexOf('/', folderEnd) + 1;
    } while (folderEnd > 0);
    Mode mode = requireNonNull(declared.get(name)).inside(options).mode(pathOf(name));
    return new Page(name, List.copyOf(layouts), mode);
  }

  private static void checkName(String name) {
    if (lastName(name).startsWith("+") && !lastName(name).equals(LAYOUT)) {
      throw Problem.error(
              "page_name_invalid",
              "Only `+layout.svelte` may start with `+`",
              "Name the file as the controller names its view, such as `List.svelte`.")
          .in(pathOf(name))
          .raise();
    }
    if (name.contains("?") || name.contains("#") || name.contains("\n")) {
      throw Problem.error(
              "page_name_invalid",
              "A module cannot be imported by a path with `?`, `#` or a line break",
              "Rename it.")
          .in(pathOf(name))
          .raise();
    }
  }

  private static String lastName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
