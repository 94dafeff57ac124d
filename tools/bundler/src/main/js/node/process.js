// Node's `process`, as far as tools ask about it.

import { java, refused } from './java.js';

const { env, folder, platform } = JSON.parse(String(java.facts()));
const ignore = () => process;

/** @param {'log' | 'error'} level */
const stream = (level) => ({
  isTTY: false,
  write(/** @type {unknown} */ text) {
    console[level](String(text).trimEnd());
    return true;
  },
});

/** @type {(since?: number[]) => number[]} */
const hrtime = ([seconds, nanoseconds] = [0, 0]) => {
  const elapsed = performance.now() * 1e6 - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), Math.floor(elapsed % 1e9)];
};

/** @type {Record<string, unknown>} */
export const process = {
  env,
  platform,
  arch: 'x64',
  argv: ['node', 'lissom'],
  execArgv: [],
  pid: 1,
  // Tools choose their code by the version of Node.
  version: 'v22.12.0',
  versions: { node: '22.12.0' },
  release: { name: 'node' },
  features: {},
  stdout: stream('log'),
  stderr: stream('error'),
  cwd: () => folder,
  /** @type {(callback: Function, ...args: unknown[]) => void} */
  nextTick: (callback, ...args) => queueMicrotask(() => callback(...args)),
  hrtime: Object.assign(hrtime, { bigint: () => BigInt(Math.floor(performance.now() * 1e6)) }),
  uptime: () => performance.now() / 1000,
  emitWarning: (/** @type {unknown} */ warning) => console.warn(String(warning)),
  on: ignore,
  once: ignore,
  off: ignore,
  removeListener: ignore,
  chdir: refused('process.chdir', 'a tool has no process of its own'),
  exit: refused('process.exit', 'a tool has no process of its own'),
};
