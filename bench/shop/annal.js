import { Money } from '@annal/core';
import { domain, open } from '@annal/events';
import shop from '../../examples/orders/dist/domain.js';
import { AddItem, CreateOrder, orders, PayOrder, ShipOrder } from '../../examples/orders/dist/orders.js';
import { Product } from '../../examples/orders/dist/values.js';
import { drive, LINES } from './load.js';

export const product = new Product({ id: 'beans', name: 'Espresso beans, 1 kg', price: Money.of('24.50', 'USD') });
const total = product.price.multiply(2 * LINES);

/** The sample shop without its views and its reaction. */
export const aggregatesOnly = domain({ aggregates: shop.aggregates });

/** @param {number} step */
export function commandAt(step) {
  if (step === 0) return new CreateOrder({ currency: 'USD' });
  if (step <= LINES) return new AddItem({ product, quantity: 2 });
  return step === LINES + 1 ? new PayOrder({ amount: total, reference: 'card 0001' }) : new ShipOrder();
}

/**
 * The sample shop, with default options.
 * @param {import('@annal/events').Store} store
 * @param {'aggregates' | 'whole shop'} parts The whole shop also runs two views and a reaction.
 * @returns {Promise<import('./load.js').Contender>}
 */
export async function startAnnal(store, parts) {
  const app = await open(parts === 'whole shop' ? shop : aggregatesOnly, store);
  return {
    async measure(load) {
      const start = performance.now();
      const rate = await drive((order, step) => app.execute(orders, order, commandAt(step)), load);
      const driven = performance.now() - start;
      // The time that views need to catch up counts too.
      await app.settled();
      return (rate * driven) / (performance.now() - start);
    },
    close: () => app.close(),
  };
}
