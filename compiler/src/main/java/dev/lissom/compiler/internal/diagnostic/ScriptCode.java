package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in JavaScript that is well formed, runes aside. */
public enum ScriptCode implements Code {
  CONSTANT_ASSIGNMENT(
      error(
          "`%1` is %2, and cannot be assigned",
          "Keep the changing value in a variable declared with `let`.")),
  CONSTANT_BINDING(
      error(
          "`%1` is %2, and cannot be bound",
          "Bind a variable declared with `let`, or a property.")),
  DECLARATION_DUPLICATE_MODULE_IMPORT(
      error("`%1` is already imported by the module script", "Rename the variable or the import.")),
  DERIVED_INVALID_EXPORT(
      error("The derived value `%1` cannot be exported", "Export a function that returns it.")),
  DUPLICATE_CLASS_FIELD(
      error("The class already has a member `%1`", "Rename or remove one of them.")),
  EACH_ITEM_INVALID_ASSIGNMENT(
      error(
          "In runes mode, the item `%1` of an each block cannot be assigned or bound",
          "Write to the collection, as in `items[i]`.")),
  EXPERIMENTAL_ASYNC(
      error(
          "An `await` in the markup, in `$derived` or at the top of a component needs asynchronous mode",
          "Turn on the option `experimental.async`, or move it into an async function.")),
  EXPORT_UNDEFINED(
      error(
          "The module script has no `%1` to export",
          "Declare it in the module script, or remove the export.")),
  ILLEGAL_AWAIT_EXPRESSION(
      error(
          "This is evaluated at a time when it cannot await",
          "Await it in `$derived(…)` or an async function, and use the result here.")),
  IMPORT_SVELTE_INTERNAL_FORBIDDEN(
      error(
          "`%1` is private to Svelte, and may change in any release",
          "Import from one of Svelte's public modules.")),
  INVALID_ARGUMENTS_USAGE(
      error(
          "`arguments` stands outside any function that has them",
          "Use a rest parameter, or read the props.")),
  MODULE_ILLEGAL_DEFAULT_EXPORT(
      error("The default export of this file is the component itself", "Give this export a name.")),
  SNIPPET_INVALID_EXPORT(
      error(
          "The snippet `%1` needs an instance of the component, so it cannot be exported",
          "Declare it at the top level, and pass what it uses of the instance as parameters.")),
  SNIPPET_PARAMETER_ASSIGNMENT(
      error(
          "The snippet parameter `%1` cannot be assigned or bound",
          "Pass an object and change its property, or pass a callback.")),
  STATE_INVALID_EXPORT(
      error(
          "The state `%1` is reassigned, which importers would not see",
          "Export an object and change its properties, or export a function that returns the value.")),
  BIDIRECTIONAL_CONTROL_CHARACTERS(
      warning(
          "This has invisible characters that change the direction of text, and can make code look unlike what it does",
          "Remove them, unless they are meant.")),
  PERF_AVOID_INLINE_CLASS(
      warning(
          "This makes a new class each time that it runs",
          "Declare the class once, at the top level.")),
  PERF_AVOID_NESTED_CLASS(
      warning(
          "This class is declared anew each time that the code around it runs",
          "Move it to the top level.")),
  LEGACY_CODE(warning("`%1` is the old name of a warning", "Write `%2`.")),
  UNKNOWN_CODE(
      warning(
          "There is no warning `%1` to ignore",
          "Check its spelling. Codes are separated by commas, and an explanation follows the last without one."));

  private final Wording wording;

  ScriptCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
