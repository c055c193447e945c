/** A reporter for `node --test` that writes the counts for scripts/test.mjs to add up. */
export default async function* count(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:fail') counts.failed++;
    if (type === 'test:pass') counts[data.skip ? 'skipped' : 'passed']++;
  }
  yield JSON.stringify(counts);
}
