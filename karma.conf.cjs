const { writeFileSync } = require('node:fs');

/** Hands the counts to scripts/test.mjs, which adds up every suite. */
function CountReporter() {
  this.onRunComplete = (browsers, { success, failed }) => {
    const file = process.env.COUNT_FILE;
    if (file) writeFileSync(file, JSON.stringify({ passed: success, failed, skipped: 0 }));
  };
}

/** The seed of the property tests, from `SEED`. Without one they run the same cases each time. */
function propertySeed() {
  const { SEED } = process.env;
  if (!SEED) return undefined;
  const seed = SEED === 'random' ? Math.floor(Math.random() * 2 ** 31) : Number(SEED);
  if (!Number.isInteger(seed))
    throw new Error(`SEED must be a whole number or "random", not "${SEED}".`);
  return seed;
}

module.exports = async (config) => {
  const { chromiumFlags, requireProgram } = await import('./scripts/programs.mjs');
  process.env.CHROME_BIN = requireProgram('chromium');
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'reporter:count': ['type', CountReporter] },
    ],
    client: {
      seed: propertySeed(),
      jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 },
    },
    reporters: ['dots', 'count'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: chromiumFlags } },
    browserNoActivityTimeout: 180_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
  });
};
