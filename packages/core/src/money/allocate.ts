import { fromBig, type Scaled, unitsAt } from './arithmetic.js';

/**
 * Splits an amount into shares of `scale` decimal places that add up to it. Each share is first rounded towards zero;
 * the units left over go to the shares that lost most, and to the earlier of two that lost the same.
 */
export function allocate(amount: Scaled, ratios: readonly Scaled[], scale: number): Scaled[] {
  if (ratios.some(({ units }) => units < 0)) throw new RangeError('Cannot allocate by a negative ratio');
  const ratioScale = ratios.reduce((most, ratio) => Math.max(most, ratio.scale), 0);
  const weights = ratios.map((ratio) => unitsAt(ratio, ratioScale));
  const sum = weights.reduce((total, weight) => total + weight, 0n);
  if (sum === 0n) throw new RangeError('Cannot allocate without a ratio above zero');

  const sign = amount.units < 0 ? -1n : 1n;
  const whole = unitsAt(amount, scale) * sign;
  const shares = weights.map((weight) => ({ units: (whole * weight) / sum, lost: (whole * weight) % sum }));
  const left = shares.reduce((rest, share) => rest - share.units, whole);
  for (const share of shares.toSorted((a, b) => Number(b.lost - a.lost)).slice(0, Number(left))) share.units++;
  return shares.map((share) => fromBig(share.units * sign, scale));
}
