import { Duration } from '@annal/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from './format.js';

test('a duration reads back as it is shown', () => {
  const duration = fc.maxSafeInteger().map((millis) => Duration.of({ millis }));
  const readsBack = (given) => Duration.of(parseDuration(formatDuration(String(given)))).equals(given);
  fc.assert(fc.property(duration, readsBack), { seed: 1 });
});

test.each(['', '5', '1 2h', '1.5h', '1m 1h', 'PT5M'])('%j is left for the server to judge', (text) => {
  expect(parseDuration(text)).toBe(text);
});
