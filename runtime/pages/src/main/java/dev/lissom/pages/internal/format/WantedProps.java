package dev.lissom.pages.internal.format;

import java.util.Set;

/**
 * The props that a page and its layouts can read, which are all that it is sent.
 *
 * @param rest whether one of them takes whatever there is
 */
public record WantedProps(Set<String> names, boolean rest) {
  public static final WantedProps ALL = new WantedProps(Set.of(), true);

  public boolean includes(String name) {
    return rest || names.contains(name);
  }
}
