// Prints measurements as the rows of a Markdown table.
const { summarize } = require('./measure.cjs');

const COMPILERS = ['Official', 'rsvelte', 'Lissom'];

function cell(samples, unit) {
  if (!samples) return '';
  const { median, least, most } = summarize(samples);
  const round = (value) => Math.round(value).toLocaleString('en');
  return `${round(median)} ${unit} (${round(least)}–${round(most)})`;
}

const ratio = (slower, faster) => summarize(slower).median / summarize(faster).median;

function printHead(title) {
  console.log(`\n| ${title} | ${COMPILERS.join(' | ')} | Gain | Required |\n|---|--:|--:|--:|--:|--:|`);
}

/** The gain is Lissom's over `baseline`, which is the official compiler unless it is given. */
function printRow({ title, unit, samples, required, baseline = samples.Official }) {
  const gain = ratio(baseline, samples.Lissom);
  const verdict = `${required}×${gain >= required ? '' : ', missed'}`;
  console.log(`| ${title} | ${COMPILERS.map((name) => cell(samples[name], unit)).join(' | ')} | ${gain.toFixed(2)}× | ${verdict} |`);
}

function printFloors(floors) {
  console.log('\n| Reading, scanning and writing the same bytes | Floor | Lissom ÷ floor |\n|---|--:|--:|');
  for (const { title, floor, lissom } of floors) {
    console.log(`| ${title} | ${cell(floor, 'ms')} | ${ratio(lissom, floor).toFixed(1)}× |`);
  }
}

module.exports = { cell, printFloors, printHead, printRow };
