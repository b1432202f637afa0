import { expect, test } from 'vitest';
import { startSeeded } from '../test/setup.js';

test('an order is placed, and shows in its state, its history, the log and the views', async () => {
  const { get, post } = await startSeeded();
  const price = { amount: '19.99', currency: 'GBP' };
  const created = await post('/api/orders/create-order', { currency: 'GBP' });
  expect(created.status).toBe(201);
  const order = created.headers.location;
  await post(`${order}/add-item`, { product: { id: 'tea', name: 'Tea', price }, quantity: 1 });
  expect((await post(`${order}/ship-order`)).status).toBe(409);
  const { id, state, events } = (await post(`${order}/pay-order`, { amount: price, reference: 'card' })).body;

  expect(state).toMatchObject({ status: 'Paid', total: price });
  expect((await get(order)).body).toEqual({ id, version: 3, state });
  expect((await get(`${order}/events?after=2`)).body).toEqual({ items: events, next: null });
  expect((await get('/events?order=desc&limit=1')).body.items).toEqual(events);
  expect((await get('/views/sales/GBP')).body).toEqual({ key: 'GBP', value: { orders: 1, revenue: price } });
  expect((await get('/health')).body).toEqual({ status: 'ok' });
  expect((await get('/openapi.json')).body['x-annal'].views.map(({ name }) => name)).toContain('sales');
});
