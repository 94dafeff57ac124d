// These packages ship no types. Each stands in for a standard API, so the standard types fit.

declare module 'core-js-pure/stable/atob.js' {
  export default globalThis.atob;
}
declare module 'core-js-pure/stable/btoa.js' {
  export default globalThis.btoa;
}
declare module 'core-js-pure/stable/dom-exception/index.js' {
  export default globalThis.DOMException;
}
declare module 'core-js-pure/stable/url/index.js' {
  export default globalThis.URL;
}
declare module 'core-js-pure/stable/url-search-params/index.js' {
  export default globalThis.URLSearchParams;
}
declare module '@ungap/structured-clone' {
  export default globalThis.structuredClone;
}
declare module 'event-target-shim' {
  export const Event: typeof globalThis.Event;
  export const EventTarget: typeof globalThis.EventTarget;
}
