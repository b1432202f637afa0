import { Decimal, Instant, Money, match, record, sealed, t } from '@annal/core';
import { sink } from './timing.js';

/** Puts a dozen other record types to work, so that the library's shared call sites have seen many shapes. */
export function useOtherRecords() {
  const kinds = [
    { type: t.string({ min: 1 }), json: 'text' },
    { type: t.int({ min: 0 }), json: 7 },
    { type: t.number(), json: 1.5 },
    { type: t.boolean(), json: true },
    { type: t.list(t.string()), json: ['a', 'b'] },
    { type: t.optional(t.string()), json: 'note' },
    { type: t.of(Money, { min: 0 }), json: { amount: '1.50', currency: 'EUR' } },
    { type: t.of(Decimal, { default: 0 }), json: '0.25' },
    { type: Instant, json: '2026-01-02T03:04:05Z' },
    { type: t.enum(['a', 'b']), json: 'b' },
  ];
  const others = Array.from({ length: 12 }, (_, n) => {
    const parts = [...kinds, ...kinds].slice(n % kinds.length).slice(0, 2 + (n % 4));
    const components = Object.fromEntries(parts.map(({ type }, i) => [`part${n}_${i}`, type]));
    const Other = class extends record(`Other${n}`, { ...components, count: t.int() }) {};
    const Holder = class extends record(`Holder${n}`, { all: t.list(Other) }) {};
    const json = { ...Object.fromEntries(parts.map((part, i) => [`part${n}_${i}`, part.json])), count: 0 };
    return { Other, Holder, json };
  });
  const Union = sealed(
    'Union',
    others.map(({ Other }) => Other),
  );
  const table = Object.fromEntries(others.map(({ Other }, n) => [Other.typeName, () => n]));

  for (let count = 0; count < 5000; count++) {
    for (const { Other, Holder, json } of others) {
      const value = Other.decode(json);
      const copy = value.with({ count });
      const held = Holder.encode(new Holder({ all: [value, copy] }));
      const chained = match([value, copy])
        .when([Other, Union], () => 1)
        .otherwise(() => 0);
      sink[0] = [copy.equals(value), Union.decode(Union.encode(copy)), held, match(copy, table), chained];
    }
  }
}
