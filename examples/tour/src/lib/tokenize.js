const KINDS = {
  comment: /\/\/ .*/,
  string: /'[^'\n]*'|"[^"\n]*"/,
  extension: /[#/](?:range|for|with|switch)\b|:(?:finally|case|default)\b|@debug|\bthis\b|\$prop(?:\.\w+)?|\$(?:derived|effect)\.(?:fn|call|async)|\$inspect/,
  keyword: /[#/:](?:each|if|await|then|catch|else)\b|\$(?:state|derived)|\b(?:import|from|let|const|async|await|return|new)\b/,
  tag: /<\/?[\w:]+/,
};
const TOKEN = new RegExp(Object.values(KINDS).map(({ source }) => `(${source})`).join('|'), 'g');

/**
 * Splits source text into pieces, and names the kind of those that get a colour.
 * @param {string} source
 */
export function* tokenize(source) {
  let end = 0;
  for (const match of source.matchAll(TOKEN)) {
    yield { text: source.slice(end, match.index) };
    yield { text: match[0], kind: Object.keys(KINDS)[match.indexOf(match[0], 1) - 1] };
    end = match.index + match[0].length;
  }
  yield { text: source.slice(end) };
}
