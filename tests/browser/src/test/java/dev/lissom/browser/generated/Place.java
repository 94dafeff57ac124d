package dev.lissom.browser.generated;

import java.util.ArrayList;
import java.util.List;

/**
 * What code may use where it stands.
 *
 * @param numbers the expressions in scope, each a whole number that is not negative
 * @param mayAssign whether this is the body of a {@link Runs run}, with variables of its own
 */
record Place(List<String> numbers, boolean mayAwait, boolean mayAssign) {
  Place with(String... names) {
    List<String> all = new ArrayList<>(numbers);
    // Twice, so that what is nearest is read most.
    all.addAll(List.of(names));
    all.addAll(List.of(names));
    return new Place(all, mayAwait, mayAssign);
  }

  Place withAwait() {
    return new Place(numbers, true, false);
  }

  Place withoutAwait() {
    return new Place(numbers, false, false);
  }
}
