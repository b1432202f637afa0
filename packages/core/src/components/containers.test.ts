import { expect, test } from 'vitest';
import { Money, record, t, ValueMap, ValueSet } from '../index.js';

const box = (type) => record('Box', { value: type });
const json = (type, input) => JSON.stringify(box(type).of(input).toJSON().value);

test('a set takes any collection, drops equal items, and is a sorted array in JSON', () => {
  for (const input of [[10, 9, 10], new Set([10, 9]), ValueSet.of([9, 10])]) {
    expect(box(t.set(t.int())).of(input).value).toStrictEqual(ValueSet.of([9, 10]));
    expect(json(t.set(t.int()), input)).toBe('[9,10]');
  }
  expect(json(t.set(Money), [Money.of(1, 'USD'), { amount: '1.0', currency: 'usd' }])).toBe(
    '[{"amount":"1.00","currency":"USD"}]',
  );
});

test('a map is an object in JSON if its keys are text, and otherwise a list of pairs', () => {
  for (const input of [{ a: 1 }, [['a', 1]], new Map([['a', 1]]), ValueMap.of([['a', 1]])]) {
    expect(json(t.map(t.string(), t.int()), input)).toBe('{"a":1}');
  }
  expect(json(t.map(t.enum(['a', 'b']), t.int()), { b: 1 })).toBe('{"b":1}');
  expect(json(t.map(t.int(), t.bigint()), [[1, 2n]])).toBe('[[1,"2"]]');
});

test('map keys that every object has round-trip, and change no prototype', () => {
  const Box = box(t.map(t.string(), t.json()));
  const text = '{"value":{"__proto__":{"polluted":true},"constructor":2,"toString":3}}';
  const read = Box.decode(JSON.parse(text));
  expect(JSON.stringify(read)).toBe(text);
  expect([read.value.get('constructor'), read.value.get('valueOf'), {}.polluted]).toEqual([2, undefined, undefined]);
});

test.for([
  ['value: must be a list, got "ab"', t.list(t.string()), 'ab'],
  ['value: must be a list or a set, got "ab"', t.set(t.string()), 'ab'],
  ['value[1]: is required', t.list(t.optional(t.int())), [1, undefined]],
  ['value[0]: is required', t.list(t.int()), Array(1)],
  ['value: must have at least 1 item, got 0', t.list(t.int(), { min: 1 }), []],
  ['value: must have at most 2 items, got 3', t.list(t.int(), { max: 2 }), [1, 2, 3]],
  ['value: must have at least 2 items, got 1', t.set(t.int(), { min: 2 }), [1, 1]],
  ['value: must have at most 0 items, got 1', t.map(t.string(), t.int(), { max: 0 }), { a: 1 }],
  ['value["a b"]: must be an integer', t.map(t.string(), t.int()), { 'a b': 'x' }],
  ['value.c: must be one of "a", "b"', t.map(t.enum(['a', 'b']), t.int()), { c: 1 }],
  ['value[0][0]: must be an integer', t.map(t.int(), t.int()), [['1', 1]]],
  ['value[0]: must be a pair', t.map(t.int(), t.int()), [[1]]],
  ['value: must be a list of pairs or a map', t.map(t.int(), t.int()), { 1: 1 }],
  ['value: must not have a key twice', t.map(t.bigint(), t.int()), [1, '01'].map((key) => [key, 1])],
])('a collection is refused: %s', ([message, type, input]) => {
  expect(() => box(type).of(input)).toThrow(`Invalid Box: ${message}`);
});

test('checking a huge bad list stops at 100 issues', () => {
  let checks = 0;
  const Box = box(t.list(t.int({ check: () => ++checks < 0 })));
  expect(() => Box.of(Array(100_000).fill(1))).toThrow(
    expect.objectContaining({ issues: expect.objectContaining({ length: 100 }) }),
  );
  expect(checks).toBe(100);
});
