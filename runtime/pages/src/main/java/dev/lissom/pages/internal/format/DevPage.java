package dev.lissom.pages.internal.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A page as the dev server has it now. It crosses into the app's class loader as a map of the JDK's
 * types, and perhaps into another release.
 *
 * @param scripts the modules' addresses
 * @param styles CSS, by the {@code data-lissom-id} of its element
 * @param serverBundle the same string for as long as nothing changes
 */
public record DevPage(
    Mode mode,
    List<String> layouts,
    WantedProps props,
    Shell shell,
    List<String> scripts,
    Map<String, String> styles,
    String serverBundle) {

  /** What crosses in place of a page whose files have errors. */
  public static Map<String, Object> failure(String errors) {
    return Map.of("failure", errors);
  }

  /**
   * The page that has crossed.
   *
   * @throws SourceException if it is a {@link #failure}
   */
  @SuppressWarnings("unchecked") // The bridge's version vouches for the types.
  public static DevPage read(Map<String, Object> map) throws IOException {
    if (map.get("failure") instanceof String errors) {
      throw new SourceException(errors);
    }
    // The first release's dev server does not list them.
    WantedProps props =
        map.get("props") instanceof Set<?> names
            ? new WantedProps((Set<String>) names, (Boolean) requireNonNull(map.get("rest")))
            : WantedProps.ALL;
    return new DevPage(
        Mode.of((String) requireNonNull(map.get("mode"))),
        (List<String>) requireNonNull(map.get("layouts")),
        props,
        new Shell((String) requireNonNull(map.get("shell"))),
        (List<String>) requireNonNull(map.get("scripts")),
        (Map<String, String>) requireNonNull(map.get("styles")),
        (String) requireNonNull(map.get("serverBundle")));
  }

  public Map<String, Object> toMap() {
    return Map.of(
        "mode",
        mode.label(),
        "layouts",
        layouts,
        "props",
        props.names(),
        "rest",
        props.rest(),
        "shell",
        shell.html(),
        "scripts",
        scripts,
        "styles",
        styles,
        "serverBundle",
        serverBundle);
  }

  /** Errors in the sources, as the compiler prints them. */
  public static final class SourceException extends IOException {
    private static final long serialVersionUID = 1L;

    SourceException(String errors) {
      super(errors);
    }
  }
}
