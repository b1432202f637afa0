import { CURRENCY_SCHEMA, parseCurrency } from '../money/currencies.js';
import { primitive } from './primitives.js';
import { refine } from './refine.js';
import type { Built, DefaultFor, Options } from './type.js';

/** An ISO 4217 currency code. Lower case is accepted, and stored as upper case. */
export function currency<Default extends DefaultFor<string> = never>(
  options?: Options<string, Default>,
): Built<string, string, Default> {
  return refine(primitive({ kind: 'string', format: 'currency' }, CURRENCY_SCHEMA, parseCurrency), options);
}
