// What a component's projection calls. None of it exists at run time.

declare namespace $$L {
  type Svelte = import('svelte/elements').SvelteHTMLElements;
  type Absent = null | undefined;
  type IsAny<T> = 0 extends 1 & T ? true : false;
  type Flat<T> = { [K in keyof T]: T[K] } & {};
  type Returned<F> = F extends () => Promise<infer R> ? R : never;

  const any: any;
  const number: number;
  const string: string;
  const symbol: symbol;
  function both<A, B>(a: A, b: B): A & B;
  function present<T>(value: T): NonNullable<T>;

  // A component, as its importers see it.

  interface Surface {
    props: any;
    exports: any;
    bindings: any;
    slots: any;
    events: any;
  }
  type SurfaceOf<Body extends () => Promise<Surface>> = Returned<Body>;
  type Options<Props extends Record<string, any>> = import('svelte').ComponentConstructorOptions<Props>;
  type Exports<S extends Surface> = ReturnType<import('svelte').Component<S['props'], S['exports']>>;
  type Instance<S extends Surface> = import('svelte').SvelteComponent<S['props'], S['events'], S['slots']> & {
    $$bindings?: S['bindings'];
  } & S['exports'];
  interface LegacyComponent<S extends Surface> {
    new (options: Options<S['props']>): Instance<S>;
    (internals: unknown, props: S['props']): Exports<S>;
    element?: typeof HTMLElement;
    z_$$bindings?: S['bindings'];
  }
  function component<S extends Surface>(body: () => Promise<S>): import('svelte').Component<S['props'], S['exports'], S['bindings']>;
  function classLike<S extends Surface>(body: () => Promise<S>): LegacyComponent<S>;

  const noProps: Record<string, never>;
  const anyProps: Record<string, any>;
  const children: { children?: any };
  function listed<Required, Optional, Either>(
    required: Required,
    optional: Optional,
    either: Either,
  ): Flat<Required & Partial<Optional & Either> & { [K in keyof Either as undefined extends Either[K] ? never : K]: Either[K] }>;
  function readonly<Props>(props: Props): Readonly<Props>;
  function oneOf<Name extends string>(...names: Name[]): Name;

  // Legacy slots and events. The markup returns one value for each that it offers.

  interface Slot<Name, Props> {
    slot: Name;
    props: Props;
  }
  interface Forwarded<Name, Value> {
    event: Name;
    value: Value;
  }
  type NativeEvents = HTMLElementEventMap & WindowEventMap & DocumentEventMap;
  type EventName<C extends { $$events_def: any }> = keyof C['$$events_def'] & string;
  const anyEvents: { [name: string]: CustomEvent<any> };
  function filled<Name extends string = never>(...names: Name[]): Record<Name, boolean>;
  function slot<Name extends string, Props>(name: Name, props: Props): Slot<Name, Props>;
  function slotOf<R, Name extends string>(markup: () => Promise<R>, name: Name): Extract<R, Slot<Name, any>>['props'];
  function forwardNative<Name extends string>(name: Name): Forwarded<Name, Name extends keyof NativeEvents ? NativeEvents[Name] : any>;
  function forward<C extends { $$events_def: any }, Name extends EventName<C>>(instance: C, name: Name): Forwarded<Name, C['$$events_def'][Name]>;
  function eventOf<R, Name extends string>(markup: () => Promise<R>, name: Name): Extract<R, Forwarded<Name, any>>['value'];
  function dispatchedBy<Details extends Record<string, any>>(
    dispatch: import('svelte').EventDispatcher<Details>,
  ): { [Name in keyof Details]: CustomEvent<Details[Name]> };
  function on<C extends { $$events_def: any }, Name extends EventName<C>>(
    instance: C,
    name: Name,
    handler: ((event: C['$$events_def'][Name]) => unknown) | Absent,
  ): void;

  // The use of a component.

  type AnyComponent = (new (options: any) => any) | ((internals: any, props: any) => any);
  type AnyConstructor = new (options: { target: any; props: any }) => any;
  interface Mounted<Props, Bindings> {
    $$prop_def: Props;
    $$events_def: any;
    $$slot_def: any;
    $$bindings?: Bindings;
  }
  type BindingsOf<C> = 'z_$$bindings' extends keyof C ? C['z_$$bindings'] : string;
  type Constructor<C> = C extends new (options: any) => any
    ? C
    : C extends (internals: any, props: infer Props) => infer Exports
      ? new (options: { target: any; props: Props }) => Exports & Mounted<Props, BindingsOf<C>>
      : never;
  function constructorOf<C extends AnyComponent | Absent>(
    component: C,
  ): IsAny<C> extends true ? AnyConstructor : [C] extends [Absent] ? AnyConstructor : AnyComponent extends C ? AnyConstructor : Constructor<C>;
  function bind<C extends { $$bindings?: any }>(instance: C, name: C['$$bindings']): void;
  function accessors<T>(get: (() => T) | Absent, set: (value: T) => unknown): T;
  function receive<T>(value: T, set: (value: NoInfer<T>) => unknown): void;

  // Elements.

  type Also<Attributes, More> = keyof More extends never ? Attributes : Omit<Attributes, keyof More> & More;
  type Attributes<Tag extends string> = string extends Tag
    ? Also<import('svelte/elements').HTMLAttributes<any>, svelteHTML.HTMLAttributes<any>>
    : Tag extends keyof svelteHTML.IntrinsicElements
      ? svelteHTML.IntrinsicElements[Tag]
      : Also<Svelte[Tag], Tag extends keyof HTMLElementTagNameMap ? svelteHTML.HTMLAttributes<any> : Tag extends keyof SVGElementTagNameMap ? svelteHTML.SVGAttributes<any> : svelteHTML.HTMLAttributes<any>>;
  interface Nodes extends HTMLElementTagNameMap {
    'svelte:window': Window;
    'svelte:document': Document;
    'svelte:body': HTMLElement;
  }
  type NodeOf<Tag> = Tag extends keyof Nodes ? Nodes[Tag] : Tag extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Tag] : any;
  type Added<Results> = Results extends [infer First, ...infer Rest] ? First & Added<Rest> : unknown;
  function tag<Tag extends string>(name: Tag | Absent): IsAny<Tag> extends true ? string : Tag;
  function node<Tag extends string>(tag: Tag): NodeOf<Tag>;
  function element<Tag extends string>(tag: Tag, attributes: NoInfer<Attributes<Tag>>): void;
  function enhanced<Tag extends string, Results extends unknown[]>(tag: Tag, actions: [...Results], attributes: NoInfer<Attributes<Tag> & Added<Results>>): void;
  function observed<Tag extends string>(tag: Tag): { [Name in keyof Attributes<Tag>]-?: NonNullable<Attributes<Tag>[Name]> };
  function boundary(props: Svelte['svelte:boundary']): Svelte['svelte:boundary'];
  function action<R extends import('svelte/action').ActionReturn<any, any> | Absent | void | (() => unknown) | Promise<void>>(
    result: R,
  ): IsAny<R> extends true ? {} : Extract<R, object> extends infer Own ? ('$$_attributes' extends keyof Own ? ([Own] extends [never] ? {} : NonNullable<Own['$$_attributes']>) : {}) : {};
  function attach<Node extends EventTarget>(node: Node, attachment: import('svelte/attachments').Attachment<NoInfer<Node>> | false | Absent): void;
  function style(value: string | number | Absent): void;
  type Transition = import('svelte/transition').TransitionConfig;
  function transition(result: Transition | ((options: { direction: 'in' | 'out' }) => Transition)): void;
  const move: { from: DOMRect; to: DOMRect };
  function animation(result: import('svelte/animate').AnimationConfig): void;

  // Blocks and tags.

  type Rendered = ReturnType<import('svelte').Snippet>;
  const rendered: Rendered;
  function render(result: Rendered | Absent): void;
  function list<List extends ArrayLike<unknown> | Iterable<unknown>>(
    list: List | Absent,
  ): IsAny<List> extends true ? any[] : List extends Iterable<unknown> ? List : List extends ArrayLike<infer Item> ? Item[] : never;
  type KeyOf<T> = [keyof T] extends [never] ? string : Extract<keyof T, string> | `${Extract<keyof T, number>}`;
  type Entry<T> = T extends readonly (infer Item)[] ? [string, Item] : [KeyOf<T>, [keyof T] extends [never] ? unknown : T[keyof T]];
  function entries<T extends object>(object: T | Absent): IsAny<T> extends true ? [string, any][] : Entry<T>[];
  type Bound<T> = IsAny<T> extends true ? any : T extends string ? string : number;
  function range<T extends number | string = number>(from: T | Absent, to: NoInfer<Bound<T>> | Absent, step?: number | Absent): Bound<T>;

  // Scripts.

  interface Store<T> {
    subscribe(run: (value: T) => void, ...rest: any[]): unknown;
  }
  function subscribe<T>(store: Store<T>): T;
  function subscribe<S extends Store<any> | Absent>(store: S): IsAny<S> extends true ? any : S extends Store<infer T> ? T : undefined;
  function computed<T>(compute: () => T): T;
}

/** Any legacy component. Projects use this name without importing it, since Svelte's editor tools know it. */
type ConstructorOfATypedSvelteComponent = new (options: any) => import('svelte').SvelteComponent<any, any, any>;

/** Where a project of Svelte 4's time declares its own elements and attributes. */
declare namespace svelteHTML {
  interface IntrinsicElements {}
  interface HTMLAttributes<T> {}
  interface SVGAttributes<T> {}
}
