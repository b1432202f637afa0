import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../index.js';

const nearTheSafeLimit = fc
  .tuple(fc.constantFrom(2n ** 53n, -(2n ** 53n)), fc.constantFrom(1n, 2n, 10n, 1000n, 94_906_267n), fc.bigInt(-9n, 9n))
  .map(([limit, divisor, offset]) => limit / divisor + offset);
const scaled = fc.record({
  units: fc.oneof(fc.bigInt(-9999n, 9999n), nearTheSafeLimit, fc.bigInt(-(10n ** 30n), 10n ** 30n)),
  scale: fc.oneof(fc.nat(3), fc.nat(20)),
});
const decimal = (units, scale) => Decimal.of(`${units}e-${scale}`);

test('sums, products and order are those of bigint, on both sides of the safe integers', () => {
  const property = fc.property(scaled, scaled, (a, b) => {
    const [x, y] = [a, b].map(({ units, scale }) => decimal(units, scale));
    const [p, q] = [a, b].map(({ units, scale }) => units * 10n ** BigInt(20 - scale));
    expect(x.add(y)).toEqual(decimal(p + q, 20));
    expect(x.subtract(y)).toEqual(decimal(p - q, 20));
    expect(x.multiply(y)).toEqual(decimal(p * q, 40));
    expect(x.compareTo(y)).toBe(Math.sign(Number(p - q)));
    expect(Decimal.of(`${x}`)).toEqual(x);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
