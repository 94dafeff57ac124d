package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.advisory;
import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Misuses of the extensions of the markup. */
public enum BlockExtensionCode implements Code {
  EACH_AMBIGUOUS_ANNOTATION(
      warning(
          "In TypeScript `%2` is the type of `%1`, so it does not declare the `%3` that the block reads",
          "To loop over the properties of an object, write `{#for %1: %2 in %4}`.")),
  FINALLY_INVALID_BINDING(
      error(
          "`{:finally}` receives no value",
          "Write `{:finally}` alone, and name the result in `{:then value}` or `{:catch error}`.")),
  FINALLY_INVALID_PLACEMENT(
      error(
          "`{:finally}` must be the last branch of an `{#await}` block, and have a tag of its own",
          "Write `{#await promise}…{:then value}…{:catch error}…{:finally}…{/await}`.")),
  FOR_IN_INVALID_BINDING(
      error(
          "`{#for … in …}` starts with a plain name for the key",
          "Write `{#for key in object}` or `{#for key: value in object}`, where the value may be a pattern.")),
  FOR_IN_INVALID_KEY(
      error(
          "`{#for … in …}` is always keyed by the name of the property",
          "Remove this key, or write `{#each object as key:value (id)}`.")),
  FOR_INVALID_SYNTAX(
      error(
          "`{#for}` takes a name or a pattern, then `of` or `in`, then an expression",
          "Write `{#for item of items}` or `{#for key in object}`, with no `const` and no parentheses.")),
  FOR_MISTAKEN_INDEX(
      advisory(
          "`%2` follows a comma, so it is the index, and counts 0, 1, 2",
          "For keys and values, write `{#for %1: %2 in object}`, or `{#for [%1, %2] of map}`.")),
  FOR_MISTAKEN_SUBJECT(advisory("This loop shows %1", "Write `%2`.")),
  FOR_OF_INVALID_BINDING(
      error(
          "`key: value` names the properties of an object, and `of` loops over an iterable",
          "Write `{#for key: value in object}`, or for a map `{#for [key, value] of map}`.")),
  LOOP_INVALID_ASSIGNMENT(
      error(
          "`%1` belongs to the loop, so a new value for it would be lost",
          "Change what the loop is made from, as in `object[key] = …`, or copy it with `{#with copy = %1}`.")),
  LOOP_INVALID_RANGE(
      error(
          "A range is not a value that this block can loop over",
          "Use a block of its own: `{#range 1..5 as n}…{/range}`.")),
  LOOP_MISTAKEN_RANGE(
      advisory(
          "`%1` is a property of a number, and is `undefined`",
          "For a range, use a block of its own, with no brackets: `{#range %1 as n}`.")),
  LOOP_MISSING_VALUE(
      error(
          "A name or a pattern for the value must follow the colon",
          "Write `{#each object as key:value}`, or for the keys alone `{#for key in object}`.")),
  RANGE_EMPTY(advisory("This range has no values%1", "Write `{#range %2}`.")),
  RANGE_INVALID_BINDING(
      error(
          "The value of a range is a number or a character, and takes a plain name",
          "Write `{#range 1..5 as n}`.")),
  RANGE_INVALID_BOUND(
      error(
          "`%1` cannot be a bound of this range",
          "Use two finite numbers or two single characters: `{#range 1..5}`, `{#range 'a'..'e'}`.")),
  RANGE_INVALID_KEY(
      error(
          "A range is always keyed by its values", "Remove the key: `{#range 1..5 as n, index}`.")),
  RANGE_INVALID_STEP(
      error(
          "`%1` cannot be the step of this range",
          "Use a finite number other than zero, and a whole one between characters: `{#range 0..10 step 2}`.")),
  RANGE_INVALID_SYNTAX(
      error(
          "`{#range}` takes a count or two bounds, then any names, and one step before or after those",
          "Write `{#range count as n}` or `{#range first..last step size as n, index}`.")),
  RANGE_MISTAKEN_BOUNDS(
      advisory(
          "This is not the range that it seems: %1",
          "Put two dots between the bounds, and the name last: `{#range %2}`.")),
  RANGE_TOO_LARGE(
      error(
          "This range has more than 1,000,000 values",
          "Use a larger `step`, or show one part at a time: `{#range first..first + 99 as n}`.")),
  SWITCH_CASE_AFTER_DEFAULT(
      error("`{:default}` must be the last branch of its `{#switch}`", "Move this case above it.")),
  SWITCH_DUPLICATE_CASE(
      advisory(
          "`%1` is a case already, so it never matches here",
          "Remove one of the two, or correct the value.")),
  SWITCH_EMPTY_CASE(
      advisory(
          "This case shows nothing, since no case falls through to the next",
          "To share a branch, write `{:case %1, %2}`. If it is meant to be empty, put a comment in it.")),
  SWITCH_INVALID_BRANCH(
      error(
          "The branches of `{#switch}` are `{:case}` and `{:default}`",
          "Write `{:case value}`, or `{:default}` for all other values.")),
  SWITCH_INVALID_CASE(
      error(
          "`{:case}` takes one or more expressions, with commas between them",
          "Write `{:case 'a'}` or `{:case 'a', 'b'}`, or `{:default}` for all other values.")),
  SWITCH_INVALID_CONTENT(
      error(
          "Only white space and comments may stand before the first branch of `{#switch}`",
          "Move this above the block, or into a `{:case value}` or `{:default}`.")),
  SWITCH_INVALID_PLACEMENT(
      error(
          "`{:%1}` must stand directly inside `{#switch}`",
          "Write `{#switch value}{:case 1}…{:default}…{/switch}`, and close what a branch opens before the next. Other blocks have `{:else}`.")),
  SWITCH_INVALID_SYNTAX(
      error(
          "`{#switch}` takes one expression, and each case has a tag of its own",
          "Write `{#switch value}{:case 1}…{:default}…{/switch}`.")),
  SWITCH_MISTAKEN_CASE(
      advisory(
          "`%1` is one value, which is compared with `===`, so it does not match what it lists",
          "For one of several values, write `{:case a, b}`. For a test, write `{#switch true}{:case test}`.")),
  THIS_INVALID_ASSIGNMENT(
      error(
          "`this` holds the component's props, which it cannot change",
          "Declare the prop to change it: `let value = $prop.bindable()`, or `export let value`.")),
  WITH_INVALID_ASSIGNMENT(
      error(
          "`%1` is derived from the expression before `as`, and is read-only",
          "For a name that can be assigned and bound, write `{#with %1 = initial}`.")),
  WITH_INVALID_RUNE(
      error(
          "The name in `{#with}` is reactive already, so it takes no `%1`",
          "Write `{#with name = initial}` for state, or `{#with expression as name}` for a derived value.")),
  WITH_INVALID_SYNTAX(
      error(
          "`{#with}` declares one derived pattern or one writable name",
          "Write `{#with expression as pattern}`, `{#with name = initial}` or `{#with name}`."));

  private final Wording wording;

  BlockExtensionCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
