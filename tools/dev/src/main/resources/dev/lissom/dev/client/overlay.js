// Shows faults over the page. Nothing here is parsed as HTML, so the user's text stays text.

/**
 * @typedef {object} Line A line of the source.
 * @property {number} number
 * @property {string} text
 * @property {[number, number]} [mark] The columns that are at fault.
 *
 * @typedef {object} Problem
 * @property {string} code
 * @property {string} message
 * @property {string} [fix]
 * @property {string} [file] With the line and the column, if they are known.
 * @property {Line[]} [lines]
 */

// A sheet that is made by script needs no nonce under a content security policy.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { all: initial; }
  * { box-sizing: border-box; margin: 0; }
  dialog {
    --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
    width: min(56rem, 100vw - 32px); max-width: none; max-height: calc(100vh - 96px);
    margin: 48px auto auto; padding: 0; overflow: auto; outline: none; direction: ltr;
    border: 1px solid #34343f; border-radius: 14px; box-shadow: 0 24px 80px #0009;
    background: #1a1a21; color: #ececf1; color-scheme: dark;
    font: 15px/1.55 system-ui, sans-serif;
  }
  dialog::backdrop { background: #0c0c10b8; backdrop-filter: blur(3px); }
  section { padding: 24px 28px; border-bottom: 1px solid #2b2b35; }
  header {
    display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px; font: 13px var(--mono);
  }
  .code { padding: 3px 9px; border-radius: 6px; background: #ff6b6b26; color: #ff9494; }
  .file { color: #a9a9b8; overflow-wrap: anywhere; }
  h1 { margin-top: 14px; font-size: 19px; font-weight: 600; line-height: 1.4; }
  h1, .fix { white-space: pre-wrap; overflow-wrap: anywhere; }
  code { padding: 1px 5px; border-radius: 5px; background: #ffffff17; font: 0.88em var(--mono); }
  pre {
    display: grid; margin-top: 18px; padding: 12px 0; overflow-x: auto; tab-size: 2;
    border-radius: 9px; background: #101015; color: #9b9baa; font: 13px/1.75 var(--mono);
  }
  .line { padding-right: 16px; border-left: 3px solid transparent; }
  .line::before {
    content: attr(data-number); display: inline-block; min-width: 5ch; margin-right: 2ch;
    text-align: right; color: #686878;
  }
  .line:has(mark) { border-color: #ff6b6b; background: #ff6b6b14; color: #ececf1; }
  mark {
    background: none; color: #ff9494; text-decoration: underline wavy #ff6b6b;
    text-underline-offset: 4px; text-decoration-skip-ink: none;
  }
  .fix { margin-top: 18px; color: #d3d3dd; }
  .fix::before { content: 'Fix'; margin-right: 10px; color: #6fdca2; font-weight: 600; }
  footer {
    position: sticky; bottom: 0; display: flex; align-items: center; justify-content: space-between;
    gap: 16px; padding: 12px 28px; background: #1a1a21; color: #9494a4; font-size: 13px;
  }
  button {
    padding: 5px 12px; border: 1px solid #3d3d4a; border-radius: 7px; white-space: nowrap;
    background: none; color: #d3d3dd; font: inherit; cursor: pointer;
  }
  button:hover { background: #ffffff12; }
`);

/** @type {HTMLElement | undefined} */
let overlay;

/**
 * Replaces the overlay, or takes it away if there are no problems.
 *
 * @param {Problem[]} problems
 */
export function showProblems(problems) {
  overlay?.remove();
  if (problems.length === 0) return;

  const host = (overlay = document.createElement('lissom-overlay'));
  const close = element('button', '', 'Close (Esc)');
  const advice = element('span', '', 'Fix the source and save: the page updates by itself.');
  const footer = element('footer', '', advice, close);
  const dialog = element('dialog', '', ...problems.map(section), footer);
  dialog.ariaLabel = 'Errors';
  dialog.tabIndex = -1;
  close.onclick = dialog.onclose = () => host.remove();

  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);
  // Outside the body, where no app mounts or hydrates; modal, so above the app's own dialogs.
  document.documentElement.append(host);
  dialog.showModal();
  dialog.focus();
}

/** @param {Problem} problem */
function section({ code, message, fix, file, lines }) {
  return element(
    'section',
    '',
    element('header', '', element('span', 'code', code), element('span', 'file', file ?? '')),
    element('h1', '', ...prose(message)),
    lines?.length ? element('pre', '', ...lines.map(sourceLine)) : '',
    fix ? element('p', 'fix', ...prose(fix)) : '',
  );
}

/** @param {Line} line */
function sourceLine({ number, text, mark }) {
  const parts = mark
    ? [text.slice(0, mark[0]), element('mark', '', text.slice(...mark) || ' '), text.slice(mark[1])]
    : [text];
  const line = element('div', 'line', ...parts);
  line.dataset.number = String(number);
  return line;
}

/**
 * Messages quote code in backticks.
 *
 * @param {string} text
 */
function prose(text) {
  return text.split(/`([^`\n]+)`/).map((part, i) => (i % 2 ? element('code', '', part) : part));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}
