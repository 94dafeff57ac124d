// Runs a command as a whole process, and sums up samples.
const { spawnSync } = require('node:child_process');

const TIME = '/usr/bin/time';
const PEAK = process.platform === 'darwin'
  ? { flag: '-l', pattern: /(\d+)\s+maximum resident set size/, perMebibyte: 2 ** 20 }
  : { flag: '-v', pattern: /Maximum resident set size \(kbytes\): (\d+)/, perMebibyte: 2 ** 10 };

/** A command that fails has not done the work, so it ends the benchmark. */
function measure(command) {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(TIME, [PEAK.flag, ...command], { encoding: 'utf8', maxBuffer: Infinity });
  const milliseconds = performance.now() - start;
  if (error) throw new Error(`${TIME} measures the peak memory: install the package "time" (${error.code})`);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr.slice(-4000)}`);
  return { milliseconds, mebibytes: PEAK.pattern.exec(stderr)[1] / PEAK.perMebibyte, stdout };
}

function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, least: sorted[0], most: sorted.at(-1) };
}

module.exports = { measure, summarize };
