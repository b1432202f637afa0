import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, Money } from '../index.js';
import { arbitrary } from '../testing/index.js';

const shares = (amount, ratios, currency = 'USD') =>
  Money.of(amount, currency)
    .allocate(ratios)
    .map((share) => share.toJSON().amount);

test('what is left over goes to those who lost most, and never to a ratio of zero', () => {
  expect(shares('0.05', [0, 7, 3])).toEqual(['0.00', '0.04', '0.01']);
  expect(shares('-0.05', [0, 7, 3])).toEqual(['0.00', '-0.04', '-0.01']);
  expect(shares(100, [1, 1, 1], 'JPY')).toEqual(['34', '33', '33']);
  expect(shares(1, ['0.333', '0.667'])).toEqual(['0.33', '0.67']);
  expect(shares('0.003', [1, 1])).toEqual(['0.002', '0.001']);
});

test('shares add up, each is within a minor unit of exact, and a refund mirrors its charge', () => {
  const ratios = fc.array(fc.nat(10_000), { minLength: 1, maxLength: 8 }).filter((all) => all.some(Boolean));
  const property = fc.property(arbitrary(Decimal), ratios, (amount, hundredths) => {
    const parts = hundredths.map((n) => Decimal.of(`${n}e-2`));
    const money = Money.of(amount, 'USD');
    const result = money.allocate(parts);
    const whole = parts.reduce((sum, part) => sum.add(part));
    expect(result.reduce((sum, share) => sum.add(share))).toEqual(money);
    result.forEach((share, i) => {
      const error = share.amount.multiply(whole).subtract(amount.multiply(parts[i])).abs();
      expect(error.compareTo(whole.multiply('0.01'))).toBe(-1);
    });
    expect(money.negate().allocate(parts)).toEqual(result.map((share) => share.negate()));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('negative, empty and all-zero ratios are refused', () => {
  expect(() => shares(1, [2, -1])).toThrow('Cannot allocate by a negative ratio');
  expect(() => shares(1, [])).toThrow('Cannot allocate without a ratio above zero');
  expect(() => shares(1, [0, 0])).toThrow('Cannot allocate without a ratio above zero');
});
