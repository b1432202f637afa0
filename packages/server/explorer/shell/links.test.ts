import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkTo, parseRoute } from './links.js';

test('any id and any filter survive a link', () => {
  const text = fc.string({ unit: fc.constantFrom(...'/?#%&=+ .\né😀a'), minLength: 1 });
  fc.assert(
    fc.property(text, text, (id, value) => {
      const { hash } = new URL(linkTo(['aggregates', id], { 'total.amount[gte]': value }), 'http://localhost/');
      expect(parseRoute(hash)).toEqual({ path: ['aggregates', id], query: { 'total.amount[gte]': value } });
    }),
    { seed: 1 },
  );
});
