import { Duration, Money, record, sealed, t } from '@annal/core';
import { expect, test } from 'vitest';
import { shapeOf } from '../test/shapes.js';
import { columnsOf, compareBy } from './columns.js';

test('a union has a column for each component of any variant, and for each index that reaches inside one', () => {
  const Open = record('Open', { total: Money, place: record('Place', { city: t.string() }) });
  const Shut = record('Shut', { total: Money, why: t.string() });
  const indexes = ['type', 'total.amount', 'place.city'].map((name) => ({ name }));
  const columns = columnsOf(shapeOf(sealed('Till', [Open, Shut])), indexes);
  expect(columns.map(({ label, index }) => [label, index])).toEqual([
    ['Type', 'type'],
    ['Total', 'total.amount'],
    ['Place', undefined],
    ['Place city', 'place.city'],
    ['Why', undefined],
  ]);
});

test.each([
  [t.bigint(), ['-1', '9007199254740992', '9007199254740993', '10000000000000000']],
  [Duration, ['PT9M', 'PT10M', 'PT1H']],
  [Money, ['9.00', '10.00'].map((amount) => ({ amount, currency: 'USD' }))],
])('a column sorts by what its values mean (%#)', (type, values) => {
  const [column] = columnsOf(shapeOf(record('Row', { part: t.optional(type) })));
  const rows = [{}, ...values.map((part) => ({ part }))];
  expect(rows.toReversed().sort(compareBy(column))).toEqual(rows);
});
