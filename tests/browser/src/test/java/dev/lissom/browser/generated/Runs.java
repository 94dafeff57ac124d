package dev.lissom.browser.generated;

import java.util.List;

/** Makes the function of an async rune, which gathers in {@code seen} what it has computed. */
final class Runs {
  /** {@code #} stands for an expression, {@code @} for statements and {@code ~} for a new name. */
  private static final List<String> STATEMENTS =
      List.of(
          "if (#) { @ } else { @ }",
          "for (let ~ = # % 2; ~ < # % 3; ~ += # % 1 + 1) { @ }",
          "for (const ~ of list(#)) { @ }",
          "for await (const ~ of stream(#)) { @ if (#) break; }",
          "for await (const { k: ~ = # } of [{}, later({ k: # })]) { @ }",
          "do { @ } while (# < 0);",
          "switch (# % 2) { case # % 2: { @ } default: { @ } }",
          "try { if (#) await fails(#); } catch (~) { @ } finally { seen.push(#); }",
          "{ const [~ = #] = []; @ }",
          "{ let { k: ~ = # } = $state({}); @ }");

  private final Dice dice;
  private final Expressions expressions;

  Runs(Dice dice) {
    this.dice = dice;
    expressions = new Expressions(dice);
  }

  String function(Place around, String last) {
    boolean awaits = !dice.oneIn(4);
    Place place = new Place(around.numbers(), awaits, true);
    return """
        async () => {
            const seen = [], cache = { on: 1 }, deep = $state({ k: 0 });
            let own = $state(0);
            %s
            %s
            %s
            seen.push(own, deep.k);
            %s
          }"""
        .formatted(statement(place, 2), awaits ? "await 0;" : "", statement(place, 1), last);
  }

  private String statement(Place place, int depth) {
    if (depth == 0 || dice.oneIn(3)) {
      return expressions.fill("seen.push(#);", place);
    }
    String form = dice.of(STATEMENTS);
    if (form.contains("await") && !place.mayAwait()) {
      return statement(place, depth);
    }
    String name = dice.name("v");
    Place inside = form.contains("~") ? place.with(name) : place;
    String code = expressions.fill(form, place).replace("~", name);
    while (code.contains("@")) {
      int at = code.indexOf('@');
      code = code.substring(0, at) + statement(inside, depth - 1) + code.substring(at + 1);
    }
    return code;
  }
}
