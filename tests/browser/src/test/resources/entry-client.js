// Gives Tab.java its handle on the app, as `window.harness`.
import { hydrate, mount, tick, unmount } from 'svelte';
import { proxy } from 'svelte/internal/client';
import App from './App.svelte';

const target = document.getElementById('app');
let props;
let instance;

/** The app's markup without the comments that Svelte uses as anchors. */
function snapshot() {
  const copy = target.cloneNode(true);
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_COMMENT);
  const comments = [];
  while (walker.nextNode()) comments.push(walker.currentNode);
  for (const comment of comments) comment.remove();
  return copy;
}

function text() {
  const copy = snapshot();
  // Hydration moves their text into their value.
  for (const textarea of copy.querySelectorAll('textarea')) textarea.remove();
  return copy.textContent;
}

// The runtime reports a different structure, but repairs different text without a word.
function hydrateStrictly() {
  const before = text();
  instance = hydrate(App, { target, props, recover: false });
  const after = text();
  if (after !== before) console.error(`Hydration changed the text from "${before}" to "${after}"`);
}

/** Waits for pending updates, and then one task, in which unhandled rejections are reported. */
async function settle() {
  await tick();
  await new Promise((resolve) => setTimeout(resolve));
}

window.harness = {
  start(json, rendered) {
    props = proxy(JSON.parse(json));
    if (rendered) hydrateStrictly();
    else instance = mount(App, { target, props });
    return settle();
  },

  setProps(json) {
    Object.assign(props, JSON.parse(json));
    return settle();
  },

  async destroy() {
    if (instance) await unmount(instance);
    instance = undefined;
    return settle();
  },

  html: () => snapshot().innerHTML,
  settle,
};
