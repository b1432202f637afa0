import { reaction } from '@annal/events';
import { CustomerDeleted, customers } from './customers.js';
import { CancelOrder, orders } from './orders.js';
import { orderSummaries } from './views.js';

export const cancelUnpaidOrders = reaction({
  name: 'cancel-unpaid-orders',
  from: [customers],
  on: [CustomerDeleted],
  async handle(_event, { aggregateId: customerId, query, execute }) {
    // Cancelled orders drop out of the query, so asking again gives the next ones.
    for (;;) {
      const { items } = await query(orderSummaries, { where: { customerId, status: 'Created' } });
      if (items.length === 0) return;
      for (const { key, value } of items) {
        // If the order is paid in this very moment, its version differs: the attempt fails, and the next leaves it be.
        await execute(orders, key, new CancelOrder({ reason: 'the customer was deleted' }), {
          expectedVersion: value.version,
        });
      }
    }
  },
});
