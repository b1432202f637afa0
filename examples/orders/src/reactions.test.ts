import { open, sqlite } from '@annal/events';
import { expect, onTestFinished, test } from 'vitest';
import { customers, DeleteCustomer } from './customers.js';
import { seed } from './demo.js';
import shop from './domain.js';
import { CreateOrder, orders } from './orders.js';
import { orderSummaries } from './views.js';

test('deleting a customer cancels their unpaid orders, however many, and no others', async () => {
  const app = await open(shop, sqlite(':memory:'));
  onTestFinished(() => app.close());
  await seed(app);
  const create = (customerId) => app.create(orders, new CreateOrder({ currency: 'USD', customerId }));
  const [{ id: spared }] = await Promise.all(['night-bakery', ...Array(120).fill('corner-cafe')].map(create));

  await app.execute(customers, 'corner-cafe', new DeleteCustomer({ reason: 'closed down' }));
  await app.settled();

  const keys = async (where) => (await app.query(orderSummaries, { where, limit: 1000 })).items.map(({ key }) => key);
  expect(await keys({ customerId: 'corner-cafe', status: 'Cancelled' })).toHaveLength(121);
  expect(await keys({ status: 'Created' })).toEqual([spared]);
  expect(await keys({ status: 'Paid' })).toEqual(['1004']);
});
