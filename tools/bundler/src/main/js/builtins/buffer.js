import * as buffer from 'buffer';

export default { ...buffer, atob: (/** @type {string} */ text) => atob(text), constants: {} };
