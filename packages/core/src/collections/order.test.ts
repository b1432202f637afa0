import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TYPES } from '../../test/every-type.js';
import { equal } from '../index.js';
import { arbitrary } from '../testing/index.js';
import { compare } from './order.js';

test('values of all types have one total order, in which only equal ones tie', () => {
  const anything = fc.oneof(...Object.values(TYPES).map((type) => arbitrary(type)));
  const sorted = fc
    .sample(anything, { seed: 1, numRuns: 400 })
    .map((value) => [value])
    .sort(compare);
  const wrong = sorted.flatMap((a, i) =>
    sorted.slice(i).filter((b) => {
      const order = equal(a, b) ? 0 : 1;
      return Math.sign(compare(b, a)) !== order || Math.sign(compare(a, b)) + order !== 0;
    }),
  );
  expect(wrong).toEqual([]);
});
