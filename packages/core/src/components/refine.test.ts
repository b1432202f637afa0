import { expect, test } from 'vitest';
import { Decimal, record, t } from '../index.js';

const box = (type) => record('Box', { value: type });

test('a fixed default is checked and copied when it is declared', () => {
  const given = [1];
  const Box = box(t.list(t.int(), { default: given }));
  given.push(2);
  expect([new Box().value, Box.decode({}).value]).toEqual([[1], [1]]);
  expect(() => t.int({ min: 1, default: 0 })).toThrow('Invalid default: must be at least 1, got 0');
});

test('a computed default runs once for each record, is checked, and is kept by copies', () => {
  let next = 0;
  const Ticket = record('Ticket', { id: t.int({ max: 2, default: () => ++next }), seat: t.int({ default: 0 }) });
  expect([new Ticket().id, new Ticket().with({ seat: 1 }).id]).toEqual([1, 2]);
  expect(() => new Ticket()).toThrow('id: must be at most 2, got 3');
});

test('only undefined takes the default', () => {
  expect(box(t.int({ default: 5 })).of(0).value).toBe(0);
  expect(box(t.nullable(t.int(), { default: 5 })).of(null).value).toBe(null);
  expect(() => box(t.int({ default: 5 })).of(null)).toThrow('must be an integer, got null');
});

test('a check passes only with true, and may give its own message', () => {
  const checked = (verdict) => () => box(t.int({ check: () => verdict })).of(1).value;
  expect(checked(true)()).toBe(1);
  expect(checked('must be even')).toThrow('value: must be even');
  for (const verdict of [false, undefined, '', 1]) expect(checked(verdict)).toThrow('must pass its check, got 1');
  expect(checked(Promise.resolve(true))).toThrow('cannot be async');
});

test('a check sees only a value of its type', () => {
  const Box = box(t.optional(t.string(), { check: (text) => text.startsWith('a') }));
  expect(new Box().value).toBeUndefined();
  expect(() => Box.of(1)).toThrow('must be a string');
  expect(() => Box.of('b')).toThrow('must pass its check');
});

test('a ValidationError inside a check is an issue of its component, and keeps a secret', () => {
  const Numeric = t.string({ check: (text) => Decimal.of(text).isPositive() });
  const Card = record('Card', { limit: Numeric, pin: t.secret(Numeric) });
  expect(() => Card.of('x', 'hunter2')).toThrow(
    /^Invalid Card: limit: must be a decimal number, got "x"; pin: must be a decimal number$/,
  );
});
