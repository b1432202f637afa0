import { expect, test } from 'vitest';
import { Duration } from '../index.js';

test.for([
  ['PT90M', 5_400_000, 'PT1H30M'],
  ['P1DT0.5S', 86_400_500, 'PT24H0.5S'],
  ['-PT0.001S', -1, '-PT0.001S'],
  ['-PT0S', 0, 'PT0S'],
  [{ minutes: 1, seconds: -1, hours: undefined }, 59_000, 'PT59S'],
])('%j is %d ms, written %s', ([input, millis, text]) => {
  expect([Duration.of(input).millis, Duration.of(input).toJSON()]).toEqual([millis, text]);
});

test.for(['P', 'PT', 'P1DT', 'P1M', 'P1Y', 'PT0.0001S', '5s', 5000, { weeks: 1 }, { hours: 0.5 }, `PT${2 ** 53}S`])(
  '%j is refused',
  (input) => {
    expect(() => Duration.of(input)).toThrow('Invalid Duration');
  },
);

test('it has arithmetic and an order', () => {
  const second = Duration.ofMillis(1000);
  const results = [second.plus('PT1S'), second.minus({ millis: 1 }), second.multiply(1.1), second.negate()];
  expect(results.map(({ millis }) => millis)).toEqual([2000, 999, 1100, -1000]);
  expect(['PT0S', 'PT1S', 'PT1M'].map((other) => second.compareTo(other))).toEqual([1, 0, -1]);
  expect(() => second.multiply(1 / 3)).toThrow('must be a whole number of milliseconds');
});
