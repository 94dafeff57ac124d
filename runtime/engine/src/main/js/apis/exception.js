import DOMException from 'core-js-pure/stable/dom-exception/index.js';

export default () => ({ DOMException });
