// Replacing a sheet that has layers, as Tailwind's does, makes the browser style the whole page anew.
// So such a sheet that has only grown gets just its new rules.

/** @type {WeakMap<HTMLStyleElement, string>} What each grown sheet holds, which its text does not show. */
const grown = new WeakMap();

/**
 * @param {HTMLStyleElement} element
 * @param {string} css
 */
export function setCss(element, css) {
  const old = grown.get(element) ?? element.textContent ?? '';
  if (old === css) return;
  if (old.includes('@layer') && !css.includes('@import') && hasAllLines(css, old) && grow(element.sheet, css)) {
    grown.set(element, css);
  } else {
    grown.delete(element);
    element.replaceChildren(css);
  }
}

/**
 * @param {string} text
 * @param {string} part
 */
function hasAllLines(text, part) {
  const wanted = part.split('\n');
  let found = 0;
  for (const line of text.split('\n')) if (line === wanted[found]) found++;
  return found === wanted.length;
}

/**
 * False if the sheet must be replaced after all.
 *
 * @param {CSSStyleSheet | null} sheet
 * @param {string} css
 */
function grow(sheet, css) {
  try {
    const next = new CSSStyleSheet();
    next.replaceSync(css);
    return sheet !== null && addRules(sheet, next);
  } catch {
    return false;
  }
}

/**
 * @param {CSSStyleSheet | CSSLayerBlockRule} target
 * @param {CSSStyleSheet | CSSLayerBlockRule} source
 * @returns {boolean} whether the two are now alike
 */
function addRules(target, source) {
  for (const [index, rule] of [...source.cssRules].entries()) {
    const present = target.cssRules[index];
    if (present?.cssText === rule.cssText) continue;
    if (present instanceof CSSLayerBlockRule && rule instanceof CSSLayerBlockRule && present.name === rule.name) {
      if (!addRules(present, rule)) return false;
    } else if (rule.cssText.includes(': ;')) {
      // A shorthand with a variable does not survive being written out.
      return false;
    } else {
      target.insertRule(rule.cssText, index);
    }
  }
  return target.cssRules.length === source.cssRules.length;
}
