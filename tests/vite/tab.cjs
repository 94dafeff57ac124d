const assert = require('node:assert/strict');
const { launch } = require('../parity/browser.cjs');
const { eventually } = require('./app.cjs');

/** Opens a page in Chromium for the length of the test `t`. `problems` gathers its errors and warnings. */
async function open(t, url) {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const tab = {
    page,
    problems: [],
    loads: 0,
    expectTexts: (selector, texts) => eventually(async () => assert.deepEqual(await page.locator(selector).allInnerTexts(), texts)),
    expectColor: (selector, color) => eventually(async () => {
      assert.equal(await page.locator(selector).first().evaluate((element) => globalThis.getComputedStyle(element).color), color);
    }),
  };
  page.on('load', () => tab.loads++);
  page.on('pageerror', (error) => tab.problems.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && tab.problems.push(message.text()));
  await page.goto(url);
  return tab;
}

module.exports = { open };
