/**
 * The options for `render`, `hydrate` or `mount` that a page's data stands for.
 * @param {string} text
 * @returns {{ props: Record<string, any>, context: Map<string, any> }}
 */
export function revive(text) {
  const data = JSON.parse(text);
  if (data.version !== 1) {
    throw new Error(`This page's data has version ${data.version}. Build its scripts again.`);
  }
  for (const path of data.bigints ?? []) {
    const key = path.pop();
    let owner = data;
    for (const step of path) owner = owner[step];
    owner[key] = BigInt(owner[key]);
  }
  return { props: data.props, context: new Map(Object.entries(data.context)) };
}

/**
 * One component that is the last of these inside the others, outermost first: what
 * `<Layout {...props}><Page {...props} /></Layout>` compiles to, on the server and the client.
 * @param {any[]} components
 * @returns {any}
 */
export function nest(components) {
  return components.reduceRight(
    (Inner, Layout) => (/** @type {unknown} */ target, /** @type {object} */ props) =>
      Layout(target, {
        ...props,
        children: (/** @type {unknown} */ place) => Inner(place, props),
        $$slots: { default: true },
      }),
  );
}
