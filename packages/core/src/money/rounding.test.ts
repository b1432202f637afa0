import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../index.js';

const d = Decimal.of;
const INPUTS = ['2.01', '2.05', '2.06', '2.15', '-2.01', '-2.05', '-2.06', '-2.15'];
const MODES = {
  up: [2.1, 2.1, 2.1, 2.2, -2.1, -2.1, -2.1, -2.2],
  down: [2, 2, 2, 2.1, -2, -2, -2, -2.1],
  ceiling: [2.1, 2.1, 2.1, 2.2, -2, -2, -2, -2.1],
  floor: [2, 2, 2, 2.1, -2.1, -2.1, -2.1, -2.2],
  'half-up': [2, 2.1, 2.1, 2.2, -2, -2.1, -2.1, -2.2],
  'half-down': [2, 2, 2.1, 2.1, -2, -2, -2.1, -2.1],
  'half-even': [2, 2, 2.1, 2.2, -2, -2, -2.1, -2.2],
};

test.for(Object.entries(MODES))('%s has Java’s meaning, and leaves zero alone', ([mode, results]) => {
  expect(INPUTS.map((input) => d(input).round(1, mode).toNumber())).toEqual(results);
  expect([d(0).round(1, mode), d(0).round(-1, mode), d(0).divide(-3, 1, mode)]).toEqual([d(0), d(0), d(0)]);
});

test('round and divide agree with Intl, which rounds decimal text exactly', () => {
  const INTL = ['expand', 'trunc', 'ceil', 'floor', 'halfExpand', 'halfTrunc', 'halfEven'];
  const units = fc.oneof(
    fc.bigInt(-999n, 999n),
    fc.bigInt(-(2n ** 54n), 2n ** 54n),
    fc.bigInt(-(10n ** 25n), 10n ** 25n),
  );
  const property = fc.property(units, fc.nat(18), fc.nat(6), fc.nat(6), (digits, places, scale, index) => {
    const value = d(`${digits}e-${places}`);
    const mode = Object.keys(MODES)[index];
    const options = { roundingMode: INTL[index], maximumFractionDigits: scale, useGrouping: false };
    const expected = d(new Intl.NumberFormat('en', options).format(`${value}`));
    expect(value.round(scale, mode)).toEqual(expected);
    expect(value.multiply('-0.7').divide('-0.7', scale, mode)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a quotient stops at its scale, and a negative scale rounds to tens', () => {
  expect(`${d(2).divide(3, 4, 'half-up')}`).toBe('0.6667');
  expect(`${d(1250).round(-2, 'half-even')}`).toBe('1200');
});

test('a wrong mode, scale or divisor is refused, even with nothing to round', () => {
  expect(() => d(1).round(2, 'HALF_UP')).toThrow('A rounding mode is up, down');
  expect(() => d(1).round(2)).toThrow('got undefined');
  expect(() => d(1).round(0.5, 'up')).toThrow('A scale is an integer');
  expect(() => d(1).divide(3, 1e9, 'up')).toThrow('A scale is an integer from -1000 to 1000');
  expect(() => d(1).divide('0.0', 2, 'up')).toThrow('Cannot divide by zero');
});
