import { expect, test } from 'vitest';
import { record, t, ValidationError } from '../index.js';

test('the message says what was wrong, and where', () => {
  const issues = [
    { path: ['items', 2, 'quantity'], message: 'must be at least 1, got 0' },
    { path: ['a b', 'größe'], message: 'is required' },
    { path: [], message: 'is empty' },
  ];
  expect(new ValidationError('Order', issues).message).toBe(
    'Invalid Order: items[2].quantity: must be at least 1, got 0; ["a b"].größe: is required; is empty',
  );
});

test('the message counts the issues beyond the tenth', () => {
  const error = new ValidationError('List', Array(12).fill({ path: [], message: 'x' }));
  expect([error.message, error.issues.length]).toEqual([`Invalid List: ${'x; '.repeat(10)}and 2 more`, 12]);
});

test('input is quoted short, with its control characters escaped', () => {
  const Count = record('Count', { n: t.int() });
  expect(() => Count.of('x'.repeat(1e6))).toThrow(/got "x{60}…"$/);
  expect(() => Count.decode({ n: '\u001b[2J', '\n': 1 })).toThrow('got "\\u001b[2J"; ["\\n"]: is not a component');
});

test('instanceof holds for it alone, and a subclass keeps the ordinary test', () => {
  class Special extends ValidationError {}
  const values = [new Special('A', []), new ValidationError('A', []), new Error(), null];
  expect(values.map((value) => value instanceof ValidationError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Special)).toEqual([true, false, false, false]);
});
