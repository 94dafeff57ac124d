/** @param {() => number} read */
export function halve(read) {
  const half = $derived.call(() => read() / 2);
  return () => half;
}
