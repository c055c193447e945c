const { writeFileSync } = require('node:fs');

/** Hands the counts to scripts/test.mjs, which adds up every suite. */
function CountReporter() {
  this.onRunComplete = (browsers, { success, failed }) => {
    const file = process.env.COUNT_FILE;
    if (file) writeFileSync(file, JSON.stringify({ passed: success, failed, skipped: 0 }));
  };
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
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 } },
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
