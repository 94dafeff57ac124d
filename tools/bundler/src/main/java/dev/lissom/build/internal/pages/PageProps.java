package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.Lissom;
import dev.lissom.compiler.internal.syntax.DeclaredProps;
import dev.lissom.pages.internal.format.WantedProps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the props that pages want. It reads each component once, until its text changes. */
public final class PageProps {
  /** A layout gets this from the page inside it, whatever the model has. */
  private static final String CHILDREN = "children";

  private final Consumer<Problem> warnings;
  private final Map<String, Known> known = new HashMap<>();

  private record Known(String source, DeclaredProps props) {}

  /** Warns of a component that takes the rest: once, and again only if it stops and starts anew. */
  public PageProps(Consumer<Problem> warnings) {
    this.warnings = warnings;
  }

  /**
   * What the page and its layouts declare, as their files are now.
   *
   * @throws ProblemException if one of them has an error that hides its props
   */
  public synchronized WantedProps of(Page page, Project project) {
    Set<String> names = new HashSet<>();
    boolean takesRest = false;
    for (String component : page.components()) {
      DeclaredProps props = declaredBy(PagesApp.pathOf(component), project);
      for (String name : props.names()) {
        if (component.equals(page.name()) || !name.equals(CHILDREN)) {
          names.add(name);
        }
      }
      takesRest |= props.rest() != null;
    }
    return new WantedProps(Set.copyOf(names), takesRest);
  }

  private DeclaredProps declaredBy(String file, Project project) {
    String source = TextFiles.read(project.root().resolve(file), file);
    Known before = known.get(file);
    if (before != null && before.source.equals(source)) {
      return before.props;
    }
    DeclaredProps props = DeclaredProps.of(source);
    if (props == null) {
      throw errorIn(file, source, project).raise();
    }
    known.put(file, new Known(source, props));
    DeclaredProps.Rest rest = props.rest();
    if (rest != null && (before == null || before.props.rest() == null)) {
      Problem warning =
          Problem.warning(
                  "page_takes_all_props",
                  "This takes every prop, so the page gets the whole model, whatever it holds",
                  "Name the props that it reads: `let { title } = $props()`.")
              .at(file, source, rest.start(), rest.end());
      project.settings().ignored().removeFrom(List.of(warning)).forEach(warnings);
    }
    return props;
  }

  private static Problem errorIn(String file, String source, Project project) {
    try {
      Lissom.compile(
          source, project.settings().compilerOptions().toBuilder().filename(file).build());
    } catch (CompileException e) {
      return new Problem(e.diagnostic(), source);
    }
    return Problem.error(
            "page_props_unreadable",
            "This compiles only with the project's own options, so its props are unknown",
            "Move its code into a component in `lib`, and pass that its props by name.")
        .in(file);
  }
}
