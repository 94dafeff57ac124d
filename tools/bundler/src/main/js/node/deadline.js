// The engine can stop a script, but cannot say where it was. So the user's loops watch the clock.

import { fault } from './java.js';

const now = Date.now;
let deadline = Infinity;
let turns = 0;

/** @param {number} milliseconds */
export function allow(milliseconds) {
  deadline = now() + milliseconds;
}

export function tick() {
  if (++turns % 64 === 0 && now() > deadline) throw fault('ERR_TIME_LIMIT', 'The time is up');
  return true;
}
