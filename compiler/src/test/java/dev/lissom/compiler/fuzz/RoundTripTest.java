package dev.lissom.compiler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.print.Printer;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.source.Source;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The programs here have every bracket that is allowed, and the printer must keep those that are
 * needed. No public method shows a tree, so this test uses the parser and the printer directly.
 */
class RoundTripTest {
  private static final Set<String> NOT_SYNTAX = Set.of("start", "end", "binding");

  private static final String ATOMS =
      """
      a ¦ async ¦ of ¦ this ¦ null ¦ true ¦ 1 ¦ 0.5 ¦ 1e21 ¦ 0x1F ¦ 7n ¦ 'it\\'s' ¦ "\\"\\n\\0\\u2028"
      '\\ud83d é' ¦ /[/]\\//g ¦ `\\`\\${` ¦ {} ¦ [] ¦ [,] ¦ import.meta ¦ new.target ¦ yield
      function () {} ¦ async function* g() {} ¦ class {} ¦ () => {} ¦ a++ ¦ --a ¦ ++a ¦ {a}
      """;

  private static final String EXPRESSIONS =
      """
      X + Y ¦ X - Y ¦ X * Y ¦ X / Y ¦ X ** Y ¦ X << Y ¦ X < Y ¦ X > Y ¦ X === Y ¦ X in Y ¦ X & Y
      X instanceof Y ¦ X | Y ¦ X ^ Y ¦ X && Y ¦ X || Y ¦ X ?? Y ¦ X ? Y : X ¦ X, Y ¦ a = X ¦ a ??= X
      X.b += Y ¦ [a = X, ...Y.b] = a ¦ {a = X, [Y]: b} = a ¦ -X ¦ +X ¦ !X ¦ typeof X ¦ void X
      delete X.b ¦ X.b++ ¦ --X.b ¦ await X ¦ yield X ¦ yield* X ¦ X.b ¦ X[Y] ¦ X?.b ¦ X?.[Y].c
      X(Y) ¦ X?.(...Y) ¦ new X ¦ new X(Y) ¦ X`a${Y}` ¦ `${X}` ¦ import(X) ¦ [X, , ...Y]
      {b: X, ...Y} ¦ {[X]: Y, get b() {}} ¦ class extends X { static [Y] = 1; #p() {} }
      a => {a} ¦ a => ({}).b ¦ async a => (a, a) ¦ async function* () { return X; }
      """;

  private static final String STATEMENTS =
      """
      X; ¦ X; ¦ return X; ¦ throw X; ¦ { let v = X, [w] = X; S } ¦ if (X) S ¦ if (X) S else T
      while (X) S ¦ do S while (X); ¦ for (X; X; X) S ¦ for (let v = X; ; ) S ¦ for (X.b of X) S
      for ((async) of X) S ¦ for (const v in X) S ¦ for await (const v of X) S
      try { S } catch { T } finally {} ¦ switch (X) { case X: S default: T }
      """;

  @Property(seed = "4", tries = 3_000)
  void printingThenParsingGivesTheSameTree(@ForAll("statements") String statement)
      throws ReflectiveOperationException {
    String source = "async function* f() { " + statement + " }";
    Program tree = parse(source);
    String printed = Printer.print(tree, new Source(source), List.of()).code();

    assertThat(describe(parse(printed))).as(printed).isEqualTo(describe(tree));
  }

  @Provide
  Arbitrary<String> statements() {
    Arbitrary<String> expressions =
        Arbitraries.recursive(
            () -> forms(ATOMS),
            inner ->
                Combinators.combine(forms(EXPRESSIONS), inner, inner)
                    .as((form, x, y) -> bracket(bracket(form, "X", x), "Y", y)),
            0,
            3);
    return Arbitraries.recursive(
        () -> expressions.map(x -> "(" + x + ");"),
        inner ->
            Combinators.combine(forms(STATEMENTS), expressions, inner, inner)
                .as((form, x, s, t) -> bracket(form, "X", x).replace("S", s).replace("T", t)),
        0,
        2);
  }

  private static Arbitrary<String> forms(String table) {
    return Arbitraries.of(table.split(" ¦ |\n"));
  }

  private static String bracket(String form, String hole, String expression) {
    return form.replace(hole, "(" + expression + ")");
  }

  private static Program parse(String source) {
    return JsParser.parseModule(new Unit(source, true), false, new ArrayList<>());
  }

  private static String describe(Object value) throws ReflectiveOperationException {
    List<String> parts = new ArrayList<>();
    if (value instanceof List<?> list) {
      for (Object item : list) {
        parts.add(describe(item));
      }
      return parts.toString();
    }
    if (!(value instanceof Node)) {
      return String.valueOf(value);
    }
    for (Field field : value.getClass().getFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !NOT_SYNTAX.contains(field.getName())) {
        parts.add(field.getName() + "=" + describe(field.get(value)));
      }
    }
    return value.getClass().getSimpleName() + parts;
  }
}
