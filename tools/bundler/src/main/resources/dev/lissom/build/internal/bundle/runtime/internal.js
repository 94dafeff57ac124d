// Takes the place of `svelte/internal`, which Svelte 4's apps and libraries import and Svelte 5
// lacks. SvelteInternal adds the names that are not here.

import { getAllContexts, tick } from 'svelte';
// @ts-expect-error It is there once this file lies in the runtime.
import { component_context } from './client/context.js';

export { afterUpdate, beforeUpdate, createEventDispatcher, flushSync as flush, getAllContexts, getContext } from 'svelte';
export { hasContext, onDestroy, onMount, setContext, tick } from 'svelte';
export { get as get_store_value } from 'svelte/store';

/** @typedef {(this: unknown, event: any) => unknown} Listener */

/** @type {WeakMap<object, object>} */
const components = /* @__PURE__ */ new WeakMap();

/** Libraries ask for it to reach its listeners, so those and its context are all that it has. */
export function get_current_component() {
  if (!component_context) return asComponent({}, new Map());
  if (!components.has(component_context)) {
    components.set(component_context, asComponent(component_context.s.$$events ?? {}, getAllContexts()));
  }
  return components.get(component_context);
}

/**
 * @param {Record<string, any>} callbacks one listener or a list, by type
 * @param {Map<unknown, unknown>} context
 */
function asComponent(callbacks, context) {
  for (const type of Object.keys(callbacks)) callbacks[type] = [callbacks[type]].flat();
  /** @type {(type: string, listener: Listener) => unknown} */
  let on = (type, listener) => {
    (callbacks[type] ??= []).push(listener);
    return () => (callbacks[type] = callbacks[type].filter((/** @type {Listener} */ other) => other !== listener));
  };
  return {
    $$: { callbacks, context },
    get $on() {
      return on;
    },
    // A parent used to add its listeners through this, after the child's script had run.
    set $on(replacement) {
      on = replacement;
      for (const [type, listeners] of Object.entries(callbacks)) {
        delete callbacks[type];
        for (const listener of listeners) on.call(this, type, listener);
      }
    },
  };
}

/** @type {(component: any, event: Event) => void} */
export const bubble = (component, event) => {
  for (const listener of [...(component.$$.callbacks[event.type] ?? [])]) listener.call(component, event);
};

/** @type {(target: EventTarget, type: string, listener: Listener, options?: object) => () => void} */
export const listen = (target, type, listener, options) => {
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
};

/** @type {(admits: (event: Event, target: unknown) => unknown) => (listener: Listener) => Listener} */
const modifier = (admits) => (listener) =>
  function (event) {
    return admits(event, this) === false ? undefined : listener.call(this, event);
  };

export const prevent_default = /* @__PURE__ */ modifier((event) => event.preventDefault());
export const stop_propagation = /* @__PURE__ */ modifier((event) => event.stopPropagation());
export const stop_immediate_propagation = /* @__PURE__ */ modifier((event) => event.stopImmediatePropagation());
export const self = /* @__PURE__ */ modifier((event, target) => event.target === target);
export const trusted = /* @__PURE__ */ modifier((event) => event.isTrusted);

/** @type {(type: string, detail?: unknown, options?: EventInit) => CustomEvent} */
export const custom_event = (type, detail, options) => new CustomEvent(type, { ...options, detail });

/** @type {(store: any, ...callbacks: Function[]) => () => void} */
export const subscribe = (store, ...callbacks) => {
  const end = store?.subscribe(...callbacks) ?? noop;
  return end.unsubscribe ? () => end.unsubscribe() : end;
};

/** @type {(callback: () => void) => void} */
export const add_render_callback = (callback) => void tick().then(callback);

export const is_client = typeof window !== 'undefined';
export const globals = globalThis;
export const noop = () => {};
export const now = () => performance.now();
export const blank_object = () => Object.create(null);
export const raf = (/** @type {FrameRequestCallback} */ callback) => globalThis.requestAnimationFrame?.(callback);
export const identity = (/** @type {unknown} */ value) => value;
export const run = (/** @type {Function} */ callback) => callback();
export const run_all = (/** @type {Function[]} */ callbacks) => callbacks.forEach((callback) => callback());
export const is_function = (/** @type {unknown} */ value) => typeof value === 'function';
export const is_promise = (/** @type {any} */ value) => typeof value?.then === 'function';
export const is_empty = (/** @type {object} */ value) => Object.keys(value).length === 0;
export const null_to_empty = (/** @type {unknown} */ value) => value ?? '';
export const to_number = (/** @type {unknown} */ value) => (value === '' ? null : Number(value));

/** @type {(target: object, source: object) => object} */
export const assign = (target, source) => Object.assign(target, source);

/** @type {(holder: object, key: string) => boolean} */
export const has_prop = (holder, key) => Object.hasOwn(holder, key);

/** @type {(one: unknown, other: unknown) => boolean} */
export const not_equal = (one, other) => one !== other && !Object.is(one, other);

/** @type {(one: unknown, other: unknown) => boolean} */
export const safe_not_equal = (one, other) => not_equal(one, other) || Object(one) === one;

export const element = (/** @type {string} */ name) => document.createElement(name);
export const text = (/** @type {string} */ data) => document.createTextNode(data);
export const space = () => text(' ');
export const empty = () => text('');
export const detach = (/** @type {ChildNode} */ node) => node.remove();

/** @type {(parent: Node, node: Node) => void} */
export const append = (parent, node) => void parent.appendChild(node);

/** @type {(parent: Node, node: Node, anchor?: Node) => void} */
export const insert = (parent, node, anchor) => void parent.insertBefore(node, anchor ?? null);

/** @type {(node: Element, name: string, value?: string | null) => void} */
export const attr = (node, name, value) => (value == null ? node.removeAttribute(name) : node.setAttribute(name, value));

/** @type {(node: Element, name: string, isOn: unknown) => void} */
export const toggle_class = (node, name, isOn) => void node.classList.toggle(name, !!isOn);

/** @type {(node: HTMLElement, name: string, value: string | null, isImportant?: boolean) => void} */
export const set_style = (node, name, value, isImportant) => node.style.setProperty(name, value ?? '', isImportant ? 'important' : '');
