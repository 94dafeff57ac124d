import js from '@eslint/js';
import globals from 'globals';

// JavaScript that is shipped, or that stands for a user's app, runs in a browser.
const BROWSER = ['**/src/main/resources/**', '*/*/src/main/js/**', 'examples/**', 'tests/browser/src/test/resources/**'];
const RUNES = ['$state', '$derived', '$effect', '$inspect'];

export default [
  { ignores: ['**/target/', '**/dist/', 'out/', 'tests/stored/'] },
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  { ignores: BROWSER, languageOptions: { globals: globals.node } },
  { files: BROWSER.map((folder) => `${folder}/*.js`), languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.svelte.js'],
    languageOptions: { globals: Object.fromEntries(RUNES.map((rune) => [rune, 'readonly'])) },
  },
];
