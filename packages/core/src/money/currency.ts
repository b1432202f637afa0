import { declare } from '../components/codec.js';
import { primitive } from '../components/primitives.js';
import type { Declared } from '../components/type.js';
import { CURRENCY_SCHEMA, parseCurrency } from './iso-4217.js';

/** The component type of an ISO 4217 currency code. Lower case is accepted, and stored as upper case. */
export const Currency: Declared<string> = /* @__PURE__ */ declare(
  /* @__PURE__ */ primitive({ kind: 'string', format: 'currency' }, CURRENCY_SCHEMA, parseCurrency),
);
