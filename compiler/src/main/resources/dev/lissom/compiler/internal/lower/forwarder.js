/**
 * An object whose every property is read and written through the two functions.
 *
 * @param {(key: PropertyKey) => unknown} get
 * @param {(key: PropertyKey, value: unknown) => void} set
 */
export function forwarder(get, set) {
  return new Proxy(
    {},
    {
      get: (_, key) => get(key),
      set(_, key, value) {
        set(key, value);
        return true;
      },
    },
  );
}
