// Builds each app with Vite and with Lissom, and reports where the pages differ. See README.md.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { fingerprint, readApps, writeApp } = require('./apps.cjs');
const { surprises } = require('./baseline.cjs');
const { launch, observe, withFolder } = require('./browser.cjs');
const { lissomBuild, prepareLissom, viteBuild, withLissomDev } = require('./tools.cjs');

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: text, check: text, dir: text, out: text, base: text, lissom: text, jobs: text, keep: flag, ask: flag, baseline: flag },
});
const { only = '', check = 'build,dev', lissom = './lissom', jobs = Math.min(os.availableParallelism(), 8), keep, ask, baseline, ...settings } = flags;
const CACHE = process.env.PARITY_CACHE;
const CASES = path.join(__dirname, 'cases');
const rules = ['package-lock.json', 'apps.cjs', 'browser.cjs', 'tools.cjs'].map((file) => fs.readFileSync(path.join(__dirname, file)));
const outcomes = { passed: [], failed: [], skipped: [] };

function note(outcome, label, why) {
  outcomes[outcome].push(label);
  if (why) console.log(`${label}: ${why.split('\n')[0].slice(0, 240)}`);
}

async function inCopy(app, parent, use) {
  const folder = fs.mkdtempSync(path.join(parent, 'parity-'));
  try {
    return await use(writeApp(app, folder));
  } finally {
    if (keep) console.log(`kept ${folder}`);
    else fs.rmSync(folder, { recursive: true, force: true });
  }
}

const observeBuild = (browser, app, home) => withFolder(path.join(home, app.out), app.base, (origin) => observe(browser, app, origin));

/** What Vite's build shows. It is cached until the app or the way of looking changes. */
async function reference(browser, app) {
  const cached = path.join(CACHE, `${createHash('sha1').update(fingerprint(app) + rules + browser.version()).digest('hex')}.json`);
  if (fs.existsSync(cached)) return JSON.parse(fs.readFileSync(cached, 'utf8'));
  const facts = await inCopy(app, CACHE, async (home) => {
    await viteBuild(app, home);
    return observeBuild(browser, app, home);
  });
  // Another run may be reading the cache.
  fs.writeFileSync(`${cached}.${process.pid}`, JSON.stringify(facts));
  fs.renameSync(`${cached}.${process.pid}`, cached);
  return facts;
}

const CHECKS = {
  async build(browser, app, home) {
    await lissomBuild(path.resolve(lissom), app, home);
    return observeBuild(browser, app, home);
  },
  dev: (browser, app, home) => withLissomDev(path.resolve(lissom), app, home, (origin) => observe(browser, app, origin)),
};

function firstDifference(expected, actual) {
  const at = (expected.length > actual.length ? expected : actual).findIndex((_, index) => expected[index] !== actual[index]);
  return at < 0 ? undefined : `Vite: ${expected[at] ?? 'nothing more'} | Lissom: ${actual[at] ?? 'nothing more'}`;
}

async function compare(browser, app) {
  const expected = await reference(browser, app).catch((error) => note(app.folder ? 'skipped' : 'failed', app.name, `Vite cannot build it, ${error.message}`));
  if (!expected) return;
  if (ask) {
    console.log(`${app.name}\n  ${expected.filter((fact) => !/<\w+> \d+ (?!shows)/.test(fact)).join('\n  ')}`);
    return;
  }
  // Agreeing on an empty page says little.
  if (app.folder) console.log(`${app.name}: Vite's page has ${expected.filter((fact) => /^<\S+> \d+ display:/.test(fact)).length} elements`);
  await inCopy(app, os.tmpdir(), async (home) => {
    for (const name of app.checks.filter((each) => check.split(',').includes(each))) {
      const why = await CHECKS[name](browser, app, home).then((actual) => firstDifference(expected, actual), (error) => error.message);
      note(why ? 'failed' : 'passed', `${app.name}#${name}`, why);
    }
  });
}

async function main() {
  const places = positionals.length > 0 ? positionals : fs.readdirSync(CASES).map((file) => path.join(CASES, file));
  const apps = readApps(places, settings).filter(({ name }) => only.split(',').some((part) => name.includes(part)));
  if (!ask) await prepareLissom(path.resolve(lissom));
  const browser = await launch();
  // Each app has a folder, a port and a browser context of its own.
  await Promise.all(Array.from({ length: Number(jobs) }, async () => {
    while (apps.length > 0) await compare(browser, apps.shift());
  }));
  await browser.close();
  if (ask) return;
  const { passed, failed, skipped } = outcomes;
  const faults = baseline ? surprises(passed, failed) : failed;
  if (baseline) faults.forEach((fault) => console.log(fault));
  console.log(`parity: ${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped`);
  process.exitCode = faults.length > 0 || passed.length === 0 ? 1 : 0;
}

main();
