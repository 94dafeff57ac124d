// Draws the rows of the comparison as bars, in SVG.
const COLOURS = { Official: '#9aa0a6', rsvelte: '#d9822b', Lissom: '#2f6fed' };
const WIDTH = 720;
const LEFT = 90;
const LONGEST_BAR = 520;
const LINE = 22;

/** Each row is `{ title, unit, medians }`, with a median for some of the compilers. */
function drawChart(rows) {
  const parts = [];
  let y = 8;
  for (const { title, unit, medians } of rows) {
    y += LINE;
    parts.push(`<text x="12" y="${y}" font-weight="600">${title}</text>`);
    const longest = Math.max(...Object.values(medians));
    for (const [name, value] of Object.entries(medians)) {
      y += LINE;
      const length = Math.max(1, Math.round(LONGEST_BAR * value / longest));
      parts.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${length}" height="16" rx="3" fill="${COLOURS[name]}"/>`,
        `<text x="${LEFT + length + 8}" y="${y}">${Math.round(value).toLocaleString('en')} ${unit}</text>`,
      );
    }
    y += LINE / 2;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 8}" font-family="sans-serif" font-size="14" fill="#202124">`,
    '<title>Time and memory of each compiler; shorter is better</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}

module.exports = { drawChart };
