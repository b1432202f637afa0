import { expect, test } from 'vitest';
import { Money, record, t } from '../index.js';

const Box = record('Box', { value: t.json() });

test('any JSON round-trips, whatever its keys are named', () => {
  const text = '{"value":{"__proto__":{"polluted":true},"constructor":"1","toString":[null,1.5],"toJSON":true}}';
  const box = Box.decode(JSON.parse(text));
  expect(JSON.stringify(Box.encode(box))).toBe(text);
  expect(Object.getPrototypeOf(box.value)).toBe(Object.prototype);
  expect(box.equals(Box.decode(JSON.parse(text)))).toBe(true);
  expect(`${box}`).toBe('Box[value={__proto__={polluted=true}, constructor=1, toString=[null, 1.5], toJSON=true}]');
});

test('-0 is stored as 0', () => {
  expect(Box.of([-0]).value[0]).toBe(0);
});

test.for([Number.NaN, 1n, new Date(0), new Map(), () => 1, Symbol('s'), Money.zero('USD')])(
  'what JSON would change or lose is refused: %$',
  (value) => {
    expect(() => Box.of({ a: [value] })).toThrow('value.a[0]: must be JSON');
  },
);

test('undefined is refused, since it would not come back', () => {
  expect(() => Box.of({ a: undefined })).toThrow('value.a: is required');
});
