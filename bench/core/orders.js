import assert from 'node:assert/strict';
import { Decimal, Instant, Money, match, record, t } from '@annal/core';
import { Schema } from 'effect';
import * as SchemaJITCompiler from 'effect/schema/SchemaJITCompiler';
import { figures, ratio } from '../report.js';
import { MASK, nanoseconds, samples, sink } from './timing.js';

class Product extends record('Product', { id: t.string({ min: 1 }), name: t.string({ min: 1 }), price: Money }) {}
const line = { product: Product, quantity: t.int({ min: 1 }), discount: Decimal };
class Item extends record('Item', line) {}
class ItemAdded extends record('ItemAdded', line) {}
class Order extends record('Order', {
  id: t.string({ min: 1 }),
  placedAt: Instant,
  items: t.list(Item),
  total: Money,
}) {}

/** @param {boolean} compiled Whether to switch on Effect's own code generation, which is off by default. */
function effectCodec(compiled) {
  const Text = Schema.String.check(Schema.isMinLength(1));
  class EffectMoney extends Schema.Class('Money')({
    amount: Schema.BigDecimalFromString,
    currency: Schema.Literals(['EUR', 'GBP', 'USD']),
  }) {}
  class EffectProduct extends Schema.Class('Product')({ id: Text, name: Text, price: EffectMoney }) {}
  class EffectItem extends Schema.Class('Item')({
    product: EffectProduct,
    quantity: Schema.Int.check(Schema.isGreaterThanOrEqualTo(1)),
    discount: Schema.BigDecimalFromString,
  }) {}
  class EffectOrder extends Schema.Class('Order')({
    id: Text,
    placedAt: Schema.DateTimeUtcFromString,
    items: Schema.Array(EffectItem),
    total: EffectMoney,
  }) {}
  if (compiled) for (const { ast } of [EffectOrder, Schema.flip(EffectOrder)]) SchemaJITCompiler.enable(ast);
  return { decode: Schema.decodeUnknownSync(EffectOrder), encode: Schema.encodeSync(EffectOrder) };
}
const effect = effectCodec(false);
const compiledEffect = effectCodec(true);

const documents = samples((n) =>
  JSON.parse(
    JSON.stringify({
      id: `order-${n}`,
      placedAt: new Date(1_790_000_000_000 + n * 86_400_123).toISOString(),
      items: Array.from({ length: 10 }, (_, i) => ({
        product: { id: `p${n}-${i}`, name: `Product ${i}`, price: { amount: `${n + i}.99`, currency: 'USD' } },
        quantity: i + 1,
        discount: i % 2 ? '0.15' : '0',
      })),
      total: { amount: `${1000 + n}.45`, currency: 'USD' },
    }),
  ),
);

export function decode() {
  const times = nanoseconds({
    Annal(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = Order.decode(documents[i & MASK]);
    },
    'Effect Schema (not frozen)'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = effect.decode(documents[i & MASK]);
    },
    'Effect Schema, compiled'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = compiledEffect.decode(documents[i & MASK]);
    },
  });
  figures('Decode a ten-line order', 'ns', times);
  ratio('Effect Schema over Annal', times['Effect Schema (not frozen)'] / times.Annal, { atLeast: 3 });
  ratio('Effect Schema, compiled, over Annal', times['Effect Schema, compiled'] / times.Annal);
}

export function encode() {
  const orders = documents.map((json) => Order.decode(json));
  const effectOrders = documents.map((json) => effect.decode(json));
  const compiledOrders = documents.map((json) => compiledEffect.decode(json));
  assert.deepEqual(Order.encode(orders[7]), documents[7]);
  assert.deepEqual(effect.encode(effectOrders[7]), documents[7]);
  const times = nanoseconds({
    Annal(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = Order.encode(orders[i & MASK]);
    },
    'Effect Schema'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = effect.encode(effectOrders[i & MASK]);
    },
    'Effect Schema, compiled'(count) {
      for (let i = 0; i < count; i++) sink[i & MASK] = compiledEffect.encode(compiledOrders[i & MASK]);
    },
  });
  figures('Encode a ten-line order', 'ns', times);
  ratio('Effect Schema over Annal', times['Effect Schema'] / times.Annal, { atLeast: 3 });
  ratio('Effect Schema, compiled, over Annal', times['Effect Schema, compiled'] / times.Annal);
}

/** This package's share of replaying one event: decode it, match it, price the line, and copy an order of 0 to 9 lines. */
export function fold() {
  const one = Decimal.of(1);
  const empty = Order.decode({ ...documents[0], items: [] });
  /** @type {(order: Order, event: ItemAdded) => Order} */
  const evolve = (state, event) =>
    match([state, event])
      .when([Order, ItemAdded], ([order, { product, quantity, discount }]) => {
        const subtotal = product.price.multiply(quantity).multiply(one.subtract(discount)).round('half-up');
        const item = new Item({ product, quantity, discount });
        return order.with({ items: [...order.items, item], total: order.total.add(subtotal) });
      })
      .exhaustive();
  const times = nanoseconds({
    Annal(count) {
      let order = empty;
      for (let i = 0; i < count; i++) {
        order = evolve(i % 10 ? order : empty, ItemAdded.decode(documents[i & MASK].items[i % 10]));
      }
      sink[0] = order;
    },
  });
  figures('Decode an event and fold it into an order', 'ns', times);
}
