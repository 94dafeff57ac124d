// The runes that Lissom adds to Svelte's.

/** Declares a prop, which is required unless its type allows `undefined`. */
declare function $prop<T = any>(): T;
/** Declares a prop with a default, which is used when the prop is `undefined`. */
declare function $prop<T>(fallback: T): T;

declare namespace $prop {
  /** Declares a prop that a parent may `bind:` to. */
  function bindable<T = any>(): T;
  function bindable<T>(fallback: T): T;
  /** All the props that no declaration names. */
  function rest<T = Record<string, any>>(): T;
}

/** A derived value that stays as it was while `equal(previous, next)` is true. */
declare function $derived<T>(expression: T, options: { equal?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown }): T;

declare namespace $derived {
  function by<T>(fn: () => T, options: { equal?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown }): T;
  /** The same as `$derived.by`. */
  function call<T>(fn: () => T, options?: { equal?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown }): T;
  /** As `$derived.by`, and the function receives its previous result. */
  function fn<T>(fn: (previous: T) => T, initial: T): T;
  function fn<T = any, Result extends T = T>(fn: (previous: T | undefined) => Result): Result;
  /** Holds the awaited result. What the function reads after an `await` is a dependency too. */
  function async<T>(fn: () => PromiseLike<T>): T;
}

declare namespace $effect {
  /** An effect that may await. A run ends at its current `await` when a dependency changes. */
  function async(fn: () => PromiseLike<void | (() => void)>): void;
}
