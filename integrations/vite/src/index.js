export { lissom } from './plugin.js';
export { lissomPreprocess } from './preprocess.js';
