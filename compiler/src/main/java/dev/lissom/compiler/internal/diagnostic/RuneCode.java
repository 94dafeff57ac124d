package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in the use of runes. */
public enum RuneCode implements Code {
  BINDABLE_INVALID_LOCATION(
      error(
          "`$bindable()` is not the default of a prop here",
          "Write it as in `let { value = $bindable() } = $props()`.")),
  DERIVED_INVALID_AWAIT(
      error(
          "The pattern that takes a derived value apart cannot await",
          "Await inside `$derived(…)`, or in a derived value of its own.")),
  EFFECT_INVALID_PLACEMENT(
      error("`%1(…)` has no value that could be used", "Make it a statement of its own.")),
  HOST_INVALID_PLACEMENT(
      error(
          "`$host()` has no custom element to refer to here",
          "Use it in the instance of a component that has the `customElement` option.")),
  INSPECT_INVALID_PLACEMENT(
      error("`$inspect(…)` has no value that could be used", "Make it a statement of its own.")),
  INSPECT_TRACE_GENERATOR(
      error(
          "A generator cannot be traced",
          "Move `$inspect.trace(…)` into an ordinary function that the generator calls.")),
  INSPECT_TRACE_INVALID_PLACEMENT(
      error(
          "`$inspect.trace(…)` does not open a function",
          "Make it the first statement of the function that you want to trace.")),
  PROPS_DUPLICATE(
      error("`%1()` is called a second time", "Take all that you need from the first call.")),
  PROPS_ID_INVALID_PLACEMENT(
      error(
          "`$props.id()` does not initialise a top-level variable of the instance",
          "Write `const id = $props.id()` at the top level of the instance script.")),
  PROPS_ILLEGAL_NAME(
      error("A prop whose name starts with `$$` is reserved for Svelte", "Choose another name.")),
  PROPS_INVALID_IDENTIFIER(
      error(
          "Props cannot be taken apart as an array",
          "Write `let { a, b } = $props()` or `let props = $props()`.")),
  PROPS_INVALID_PATTERN(
      error(
          "A prop cannot have a computed name or a nested pattern",
          "Take the prop by its name, and take it apart with `$derived`.")),
  PROPS_INVALID_PLACEMENT(
      error(
          "`$props()` does not initialise a top-level declaration of the instance",
          "Write `let { … } = $props()` at the top level of the instance script.")),
  RUNE_INVALID_ARGUMENTS(error("`%1` takes no arguments", "Write `%1()`.")),
  RUNE_INVALID_ARGUMENTS_LENGTH(error("`%1` has the wrong number of arguments", "Give it %2.")),
  RUNE_INVALID_COMPUTED_PROPERTY(
      error(
          "A rune cannot be part of a computed access",
          "Spell out its name with a dot, as in `$state.raw`.")),
  RUNE_INVALID_NAME(error("There is no rune `%1`", "Check its spelling.")),
  RUNE_INVALID_SPREAD(error("The arguments of `%1` cannot be spread", "Write each of them out.")),
  RUNE_INVALID_USAGE(
      error(
          "`%1` is a rune, but this component is not in runes mode",
          "Rename the variable that `%1` subscribes to, or use a plain variable.")),
  RUNE_MISSING_PARENTHESES(error("The rune `%1` is a keyword, not a value", "Call it: `%1(…)`.")),
  RUNE_REMOVED(
      error(
          "The rune `%1` no longer exists",
          "Compare the values with `===`, or compare their `$state.snapshot`s.")),
  RUNE_RENAMED(error("The rune `%1` has a new name", "Write `%2`.")),
  STATE_FIELD_DUPLICATE(
      error(
          "The state field `%1` is already declared",
          "Keep one declaration, and assign a plain value elsewhere.")),
  STATE_FIELD_INVALID_ASSIGNMENT(
      error(
          "The state field `%1` is assigned before it is declared",
          "Move this after the assignment that declares it.")),
  STATE_INVALID_PLACEMENT(
      error(
          "`%1` cannot stand here",
          "Use it to initialise a variable or a class field, or in the first assignment to a field at the top of a constructor.")),
  CUSTOM_ELEMENT_PROPS_IDENTIFIER(
      warning(
          "The custom element cannot tell which props to expose from this",
          "Name each prop in the pattern, or list them in `customElement.props`.")),
  NON_REACTIVE_UPDATE(
      warning(
          "`%1` is reassigned, but the markup will not follow it", "Declare it with `$state(…)`.")),
  STATE_REFERENCED_LOCALLY(
      warning(
          "This reads `%1` once, and will not follow its changes",
          "Read it inside `$derived(…)` or a function."));

  private final Wording wording;

  RuneCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
