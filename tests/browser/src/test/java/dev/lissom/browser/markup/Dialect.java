package dev.lissom.browser.markup;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Lets one source, written with runes, be tested as a legacy component too. */
enum Dialect {
  RUNES,
  LEGACY;

  App app(String source) {
    return App.of(component(source));
  }

  String component(String source) {
    if (this == RUNES) {
      return "<svelte:options runes={true} />" + source;
    }
    return "<svelte:options runes={false} />"
        + source
            .replaceAll("let \\{ (.*) \\} = \\$props\\(\\);", "export let $1;")
            .replaceAll("\\$(state|state\\.raw|bindable)\\(", "(");
  }

  static Stream<Arguments> withModes() {
    return Stream.of(values())
        .flatMap(dialect -> Stream.of(Mode.values()).map(mode -> Arguments.of(dialect, mode)));
  }
}
