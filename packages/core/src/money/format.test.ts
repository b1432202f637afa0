import { expect, test } from 'vitest';
import { Money } from '../index.js';

test.for([
  ['19.99', 'USD', 'en-US', '$19.99'],
  ['-0.05', 'USD', 'en-US', '-$0.05'],
  ['0.001', 'USD', 'en-US', '$0.001'],
  ['10000000000000000.50', 'USD', 'en-US', '$10,000,000,000,000,000.50'],
  ['1e-25', 'USD', 'en-US', '$0.0000000000000000000000001'],
  ['1234', 'JPY', 'en-US', '¥1,234'],
  ['1', 'IQD', 'en-US', 'IQD 1.000'],
  ['-1234.5', 'EUR', 'de-DE', '-1.234,50 €'],
])('%s %s in %s is %s', ([amount, currency, locale, text]) => {
  expect(Money.of(amount, currency).format(locale).replace(/\s/g, ' ')).toBe(text);
});

test('the fraction is in the locale’s own digits', () => {
  const intl = new Intl.NumberFormat('ar-EG', { style: 'currency', currency: 'EGP' });
  expect(Money.of('1234.56', 'EGP').format('ar-EG')).toBe(intl.format(1234.56));
});
