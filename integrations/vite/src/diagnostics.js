// Errors and warnings, in the shapes that Svelte's compiler gives them.
/** @import { Warning } from 'svelte/compiler' */
/** @import { Diagnostic, Position } from './types.js' */

const LINES_AROUND = 2;

/**
 * @param {string} source
 * @param {Position} start
 */
function frame(source, { line, column }) {
  const first = Math.max(line - LINES_AROUND, 1);
  const lines = source.split('\n', line + LINES_AROUND).slice(first - 1);
  const width = String(first + lines.length - 1).length;
  /** @param {string} text */
  const untabbed = (text) => text.replaceAll('\t', '  ');
  const shown = lines.map((text, index) => `${String(first + index).padStart(width)}: ${untabbed(text).trimEnd()}`);
  const indent = width + 2 + untabbed(lines[line - first]?.slice(0, column) ?? '').length;
  shown.splice(line - first + 1, 0, `${' '.repeat(indent)}^`);
  return shown.join('\n');
}

/** @this {Warning} */
function describe() {
  const place = this.start ? `${this.filename ?? ''}:${this.start.line}:${this.start.column}` : this.filename;
  return [`${this.code}: ${this.message}`, place, this.frame].filter(Boolean).join('\n');
}

/**
 * @param {Diagnostic} diagnostic
 * @param {string} source
 * @returns {Warning}
 */
export function compileWarning({ code, message, fix, filename, start, end = start }, source) {
  const warning = { name: 'CompileWarning', code, message: fix ? `${message}\n${fix}` : message, filename };
  if (start && end) {
    Object.assign(warning, { start, end, position: [start.character, end.character], frame: frame(source, start) });
  }
  return Object.defineProperty(warning, 'toString', { value: describe });
}

/**
 * @param {Diagnostic} diagnostic
 * @param {string} source
 */
export function compileError(diagnostic, source) {
  const error = Object.assign(new Error(), compileWarning(diagnostic, source), { name: 'CompileError' });
  error.stack = describe.call(error);
  return Object.defineProperty(error, 'toString', { value: describe });
}

/**
 * @param {unknown} error
 * @returns {error is Error & Warning}
 */
export function isCompileError(error) {
  return error instanceof Error && error.name === 'CompileError';
}

/**
 * An error that its message explains, so that a stack would only be noise.
 *
 * @param {string} message
 */
export function plainError(message) {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
