import { expect, test } from 'vitest';
import { record, t } from '../index.js';

const box = (type) => record('Box', { value: type });

test.for([
  ['text like a number', t.string(), '007', '007'],
  ['text like a date', t.string(), '2026-12-21T09:30:00.000Z', '2026-12-21T09:30:00.000Z'],
  ['NUL and a lone surrogate', t.string(), '\0\ud800', '\0\ud800'],
  ['characters, not UTF-16 units', t.string({ min: 2, max: 2 }), '😀😀', '😀😀'],
  ['-0', t.number(), -0, 0],
  ['-0 as an integer', t.int(), -0, 0],
  ['-0 as a choice', t.enum([0, 1]), -0, 0],
  ['the bounds themselves', t.number({ min: 0.5, max: 0.5 }), 0.5, 0.5],
  ['a bigint', t.bigint(), 2n ** 80n, 2n ** 80n],
  ['a bigint from text', t.bigint(), '-12', -12n],
  ['a bigint from a number', t.bigint({ min: 0n }), 12, 12n],
  ['false', t.boolean(), false, false],
  ['null', t.literal(null), null, null],
])('%s is stored and comes back from JSON', ([, type, input, value]) => {
  const Box = box(type);
  expect(Box.of(input).value).toBe(value);
  expect(Box.decode(JSON.parse(JSON.stringify(Box.of(input)))).value).toBe(value);
});

test.for([
  ['must be a string, got 1', t.string(), 1],
  ['must be a string, got an instance of String', t.string(), Object('a')],
  ['must have at least 1 character, got ""', t.string({ min: 1 }), ''],
  ['must have at least 2 characters, got "😀"', t.string({ min: 2 }), '😀'],
  ['must have at most 2 characters, got "abc"', t.string({ max: 2 }), 'abc'],
  ['must match /^a/, got "ba"', t.string({ pattern: /^a/ }), 'ba'],
  ['must be a finite number, got NaN', t.number(), Number.NaN],
  ['must be a finite number, got Infinity', t.number(), Number.POSITIVE_INFINITY],
  ['must be a finite number, got "1"', t.number(), '1'],
  ['must be at most 1, got 1.5', t.number({ max: 1 }), 1.5],
  ['must be an integer, got 1.5', t.int(), 1.5],
  ['must be at least 1, got 0', t.int({ min: 1 }), 0],
  ['must be at most 9007199254740991, got 9007199254740992', t.int(), 2 ** 53],
  ['must be at most 5, got 6', t.bigint({ max: 5n }), 6n],
  ['must be an integer of at most 1000 digits', t.bigint(), '0x10'],
  ['must be an integer of at most 1000 digits', t.bigint(), 2 ** 53],
  ['must be an integer of at most 1000 digits', t.bigint(), '9'.repeat(1001)],
  ['must be true or false, got "true"', t.boolean(), 'true'],
  ['must be 1, got "1"', t.literal(1), '1'],
  ['must be one of "a", "b", got "c"', t.enum(['a', 'b']), 'c'],
  ['must be a string, got null', t.string(), null],
  ['is required', t.boolean(), undefined],
])('a value is refused: %s', ([message, type, input]) => {
  expect(() => box(type).of(input)).toThrow(`Invalid Box: value: ${message}`);
});

test('a global pattern keeps no state between values', () => {
  const Box = box(t.string({ pattern: /a/g }));
  expect(['a', 'a', 'a'].map((text) => Box.of(text).value)).toEqual(['a', 'a', 'a']);
});

test('a choice needs values that JSON can hold', () => {
  for (const declare of [() => t.enum([]), () => t.enum([Number.NaN]), () => t.literal({})]) {
    expect(declare).toThrow('need strings, finite numbers, booleans or null');
  }
});
