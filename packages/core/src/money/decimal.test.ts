import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Decimal } from '../index.js';

const d = Decimal.of;

test('it is exact, and has one form for each number', () => {
  expect(d('0.1').add('0.2')).toStrictEqual(d('0.3'));
  expect(d('1.50')).toStrictEqual(d('1.5'));
  expect(d('1.50').hashCode()).toBe(d(1.5).hashCode());
  expect([d(15).equals(d('1.5')), d(1).equals(1)]).toEqual([false, false]);
  expect(d('9007199254740993').subtract(2)).toStrictEqual(d('9007199254740991'));
});

test('zero has no sign, however it comes about', () => {
  const zeros = [d(-0), d('-0.00'), d(0).negate(), d(-1).multiply(0), d('-0.001').round(2, 'down'), d(-1).add(1)];
  for (const zero of zeros) expect(zero).toStrictEqual(d(0));
});

test('it knows its sign, its scale and its order', () => {
  const value = d('-1.250');
  expect([value.isNegative(), value.isZero(), value.isPositive(), value.scale]).toEqual([true, false, false, 2]);
  expect([value.abs().toNumber(), value.negate().isPositive()]).toEqual([1.25, true]);
  expect(['9', '10.0', '11'].map((other) => d(10).compareTo(other))).toEqual([1, 0, -1]);
});

test('it is text in JSON, and refuses to act as a number', () => {
  expect([JSON.stringify(d('1.50')), inspect(d('1.50'))]).toEqual(['"1.5"', 'Decimal(1.5)']);
  expect(() => d(9) < d(10)).toThrow('Decimal is not a number: use compareTo');
});

test('it cannot be built or changed round its checks', () => {
  expect(() => new Decimal(undefined, { units: 0.5, scale: -1 })).toThrow('Use Decimal.of');
  expect(() => Object.assign(d(1), { scale: 2 })).toThrow(TypeError);
  expect(() => d(Object.create(Decimal.prototype))).toThrow('Invalid Decimal');
});
