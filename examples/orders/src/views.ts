import { Instant, Money, match, record, t } from '@annal/core';
import { view } from '@annal/events';
import { OrderCancelled, OrderCreated, OrderPaid } from './order-events.js';
import { orders } from './orders.js';

export class OrderSummary extends record('OrderSummary', {
  status: t.enum(['Created', 'Paid', 'Shipped', 'Delivered', 'Cancelled']),
  customerId: t.optional(t.string()),
  total: Money,
  createdAt: Instant,
  version: t.int({ description: 'The version of the order that this row reflects' }),
}) {}

export const orderSummaries = view({
  name: 'order-summaries',
  from: [orders],
  value: OrderSummary,
  indexes: ['status', 'customerId', 'total.amount', 'createdAt'],
  key: (_event, { aggregateId }) => aggregateId,
  evolve(summary, event, { timestamp, version }) {
    if (OrderCreated.is(event)) {
      const { customerId, currency } = event;
      return new OrderSummary({
        status: 'Created',
        customerId,
        total: Money.zero(currency),
        createdAt: timestamp,
        version,
      });
    }
    return match(event, {
      ItemAdded: ({ item }) => summary?.with({ version, total: summary.total.add(item.subtotal()) }),
      ItemRemoved: ({ amount }) => summary?.with({ version, total: summary.total.subtract(amount) }),
      OrderPaid: () => summary?.with({ version, status: 'Paid' }),
      OrderShipped: () => summary?.with({ version, status: 'Shipped' }),
      OrderDelivered: () => summary?.with({ version, status: 'Delivered' }),
      OrderCancelled: () => summary?.with({ version, status: 'Cancelled' }),
    });
  },
});

export class Sales extends record('Sales', { orders: t.int({ min: 0 }), revenue: Money }) {
  add({ orders, revenue }: { orders: number; revenue: Money }): Sales {
    return this.with({ orders: this.orders + orders, revenue: this.revenue.add(revenue) });
  }
}

/** Paid orders by currency, less those that were cancelled afterwards. */
export const sales = view({
  name: 'sales',
  from: [orders],
  value: Sales,
  indexes: ['orders', 'revenue.amount'],
  key: (event) =>
    match(event)
      .when(OrderPaid, ({ payment }) => payment.amount.currency)
      .when(OrderCancelled, ({ refund }) => refund?.currency)
      .otherwise(() => undefined),
  evolve: (sum, event, _info, currency) => {
    const before = sum ?? new Sales({ orders: 0, revenue: Money.zero(currency) });
    return match(event)
      .when(OrderPaid, ({ payment }) => before.add({ orders: 1, revenue: payment.amount }))
      .when(OrderCancelled, ({ refund }) => (refund ? before.add({ orders: -1, revenue: refund.negate() }) : sum))
      .otherwise(() => sum);
  },
});
