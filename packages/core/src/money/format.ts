/**
 * Writes an amount, given in plain notation, as a locale writes money. Intl would round, so it lays out the whole
 * part only, and the fraction is put in digit by digit.
 */
export function formatAmount(amount: string, currency: string, locale: string | readonly string[] | undefined): string {
  const [whole = '', fraction = ''] = amount.split('.');
  const places = Math.min(fraction.length, 1);
  const layout = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  const partsOf = (value: number | bigint): Intl.NumberFormatPart[] => layout.formatToParts(value);
  const digits = [...fraction].map((digit) => partsOf(Number(digit)).find(({ type }) => type === 'integer')?.value);
  return partsOf(whole === '-0' ? -0 : BigInt(whole))
    .map(({ type, value }) => (type === 'fraction' ? digits.join('') : value))
    .join('');
}
