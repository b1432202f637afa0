import { expect, test, vi } from 'vitest';
import { record, t } from '../index.js';

class Range extends record(
  'Range',
  { start: t.int(), end: t.int() },
  {
    compact({ start, end }, fail) {
      if (start > end) fail('start is after end');
    },
  },
) {}
class Code extends record(
  'Code',
  { text: t.string({ min: 1 }) },
  { compact: ({ text }) => ({ text: text.trim().toUpperCase() }) },
) {}

const PATHS = {
  new: (valid, changes) => new valid.constructor({ ...valid, ...changes }),
  of: (valid, changes) => valid.constructor.of(...Object.values({ ...valid, ...changes })),
  with: (valid, changes) => valid.with(changes),
  update: (valid, changes) => valid.update((draft) => Object.assign(draft, changes)),
  decode: (valid, changes) => valid.constructor.decode({ ...valid, ...changes }),
  'a record around it': (valid, changes) =>
    record('Holder', { inner: valid.constructor }).of({ ...valid, ...changes }).inner,
};

test.for(Object.entries(PATHS))('the compact constructor checks and normalises through %s', ([, build]) => {
  expect(() => build(Range.of(1, 5), { start: 6 })).toThrow('start is after end');
  expect(build(Code.of('A'), { text: ' b ' }).text).toBe('B');
  expect(() => build(Code.of('A'), { text: ' ' })).toThrow('text: must have at least 1 character');
});

test('it runs only when every component has passed', () => {
  const compact = vi.fn();
  expect(() => record('One', { n: t.int() }, { compact }).of('1')).toThrow('n: must be an integer');
  expect(compact).not.toHaveBeenCalled();
});

test('it can blame one component', () => {
  const Even = record('Even', { n: t.int() }, { compact: ({ n }, fail) => void (n % 2 && fail('is odd', 'n')) });
  expect(() => record('Holder', { all: t.list(Even) }).decode({ all: [{ n: 1 }] })).toThrow('all[0].n: is odd');
});

test('a change that is normalised away gives the same reference', () => {
  const code = Code.of('A');
  expect(code.with({ text: 'a ' })).toBe(code);
});

test('replacements are copied and frozen, and an unknown one is refused', () => {
  const Sorted = record('Sorted', { all: t.list(t.int()) }, { compact: ({ all }) => ({ all: all.toSorted() }) });
  expect(Sorted.of([2, 1]).all).toEqual([1, 2]);
  expect(Object.isFrozen(Sorted.of([2, 1]).all)).toBe(true);
  expect(() => record('One', { n: t.int() }, { compact: () => ({ m: 1 }) }).of(1)).toThrow('m: is not a component');
});

test('normalising that is not idempotent is refused, as is an async constructor', () => {
  const one = (compact) => record('One', { n: t.int() }, { compact });
  expect(() => one(({ n }) => ({ n: n + 1 })).of(1)).toThrow('normalising must be idempotent');
  expect(() => one(async () => {}).of(1)).toThrow('cannot be async');
});

test('a fault in the constructor is not taken for bad input', () => {
  const fault = new RangeError('a bug');
  const compact = () => {
    throw fault;
  };
  expect(() => record('Holder', { one: record('One', {}, { compact }) }).decode({ one: {} })).toThrow(fault);
});

test.for([false, true, 'must be positive', new Error('no')])('returning %s does not let a value pass', (verdict) => {
  const Count = record('Count', { n: t.int() }, { compact: () => verdict });
  expect(() => Count.of(-1)).toThrow('The compact constructor of Count must return an object or call fail');
});
