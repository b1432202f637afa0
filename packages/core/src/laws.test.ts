import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Everything, TYPES } from '../test/every-type.js';
import { equal, record, ValueSet } from './index.js';
import { arbitrary } from './testing/index.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });
const deeplyFrozen = (value) =>
  Object(value) !== value || (Object.isFrozen(value) && Object.values(value).every(deeplyFrozen));

describe.for([...Object.entries(TYPES), ['every type at once', Everything]])('a record of %s', ([, type]) => {
  class Box extends record('Box', { value: type }) {}
  const boxes = arbitrary(Box);

  test('is equal to itself rebuilt or read back, with the same hash', () => {
    holds(boxes, (box) => {
      const stored = JSON.parse(JSON.stringify(Box.encode(box)));
      for (const copy of [new Box({ ...box }), Box.of(...box.components()), Box.decode(stored)]) {
        expect([copy.equals(box), box.equals(copy), deeplyFrozen(copy)]).toEqual([true, true, true]);
        expect(copy.hashCode()).toBe(box.hashCode());
        expect(Box.encode(copy)).toEqual(Box.encode(box));
        expect(box.with({ ...copy })).toBe(box);
      }
    });
  });

  test('is equal to another just when their JSON is, and a set agrees', () => {
    holds(boxes, boxes, (a, b) => {
      const same = equal(Box.encode(a), Box.encode(b));
      expect([a.equals(b), b.equals(a), ValueSet.of([a, b]).size === 1]).toEqual([same, same, same]);
    });
  });

  test('becomes another through with, and through update', () => {
    holds(boxes, boxes, (a, b) => {
      expect(a.with({ ...b }).equals(b)).toBe(true);
      b.update((source) => {
        expect(a.update((draft) => Object.assign(draft, { value: source.value })).equals(b)).toBe(true);
      });
    });
  });

  test('reads any JSON, or refuses it with issues', () => {
    holds(fc.jsonValue({ maxDepth: 3 }), (value) => {
      const result = Box['~standard'].validate({ value });
      expect(result.issues ? result.issues[0].path[0] === 'value' : Box.is(result.value)).toBe(true);
    });
  });
});
