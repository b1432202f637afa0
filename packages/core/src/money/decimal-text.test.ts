import { expect, test } from 'vitest';
import { Decimal } from '../index.js';

test.for([
  ['-0.05', '-0.05'],
  ['+1.50', '1.5'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['007', '7'],
  ['1.5e3', '1500'],
  ['15E-9', '0.000000015'],
  ['0e999999999', '0'],
  ['10000000000000000.50', '10000000000000000.5'],
  [19.99, '19.99'],
  [1e-7, '0.0000001'],
  [999_999_999_999_999, '999999999999999'],
  [-(10n ** 20n), '-100000000000000000000'],
])('%s reads as %s', ([input, text]) => {
  expect(`${Decimal.of(input)}`).toBe(text);
});

test.for([
  '',
  '-',
  '.',
  '-.',
  '1.2.3',
  '1,5',
  ' 1',
  '1\n',
  '0x10',
  '1e',
  '--1',
  '١',
  'NaN',
  Number.NaN,
  null,
  true,
  {},
])('%j is not a decimal', (input) => {
  expect(() => Decimal.of(input)).toThrow('Invalid Decimal: must be a decimal number');
});

test.for([0.1 + 0.2, 1e15, 2 ** 53])('the number %d may have lost digits, and is refused', (input) => {
  expect(() => Decimal.of(input)).toThrow('must be a string, because a number of more than 15 digits is not exact');
});
