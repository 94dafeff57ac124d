package dev.lissom.browser.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import dev.lissom.browser.harness.Twins;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/**
 * Holds {@code {#range}} against a model that walks in exact decimals, and so needs no tolerance.
 */
class RangeModelTest {
  /** A step that is absent is left out. Literals are written in the tag, and others computed. */
  record Range(
      BigDecimal from,
      BigDecimal to,
      BigDecimal step,
      String dots,
      boolean characters,
      boolean literal) {
    String markup() {
      String head = operand(bound(from)) + dots + operand(bound(to));
      if (step != null) {
        head += " step " + operand(step.toPlainString());
      }
      String shown = characters ? "n.codePointAt(0)" : "+n.toFixed(6)";
      return "<p>{#range " + head + " as n, i}{i}={" + shown + "};{:else}none{/range}</p>";
    }

    String expected() {
      BigDecimal by =
          step != null ? step : BigDecimal.valueOf(literal && to.compareTo(from) < 0 ? -1 : 1);
      StringBuilder text = new StringBuilder();
      int index = 0;
      for (BigDecimal n = from; isWithin(n, by); n = n.add(by)) {
        text.append(index++).append('=').append(n.stripTrailingZeros().toPlainString()).append(';');
      }
      return index == 0 ? "none" : text.toString();
    }

    private boolean isWithin(BigDecimal n, BigDecimal by) {
      int side = n.compareTo(to) * by.signum();
      return side < 0 || (side == 0 && dots.equals(".."));
    }

    private String bound(BigDecimal value) {
      return characters
          ? "'\\u{" + Integer.toHexString(value.intValue()) + "}'"
          : value.toPlainString();
    }

    private String operand(String code) {
      return literal ? code : "same(" + code + ")";
    }
  }

  // Bundling is what takes time, so each try is a page of ranges.
  @Property(tries = 4, seed = "51", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void givesTheValuesOfTheModel(@ForAll("pages") List<Range> ranges) {
    Twins.both("RangeModelTest.givesTheValuesOfTheModel", () -> compare(ranges));
  }

  private static void compare(List<Range> ranges) {
    App app =
        App.of(
            "<script>const same = (value) => value;</script>"
                + ranges.stream().map(Range::markup).collect(Collectors.joining()));

    // Hydration fails if the server's text differs from the browser's.
    try (Tab tab = app.hydrate(Mode.PRODUCTION)) {
      List<String> shown = tab.page().locator("p").allTextContents();
      for (int i = 0; i < ranges.size(); i++) {
        assertThat(shown.get(i)).as(ranges.get(i).markup()).isEqualTo(ranges.get(i).expected());
      }
    }
  }

  @Provide
  Arbitrary<List<Range>> pages() {
    return Arbitraries.oneOf(
            ranges(-20, 20, 0, false),
            ranges(-20, 20, 1, false),
            ranges(-40, 40, 2, false),
            ranges('a', 'z', 0, true),
            ranges(0xFFF8, 0x10008, 0, true))
        .list()
        .ofSize(150);
  }

  private static Arbitrary<Range> ranges(int least, int most, int decimals, boolean characters) {
    Arbitrary<BigDecimal> bounds =
        Arbitraries.integers().between(least, most).map(n -> BigDecimal.valueOf(n, decimals));
    Arbitrary<BigDecimal> steps =
        Arbitraries.of(-7, -3, -2, -1, 1, 2, 3, 7)
            .map(n -> BigDecimal.valueOf(n, decimals))
            .injectNull(0.3);
    return Combinators.combine(
            bounds, bounds, steps, Arbitraries.of("..", "...", "..<"), Arbitraries.of(true, false))
        .as(
            (from, to, step, dots, literal) ->
                new Range(from, to, step, dots, characters, literal));
  }
}
