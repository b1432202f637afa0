import { expect, test } from 'vitest';
import { startSeeded } from '../../test/setup.js';

test('the pages of the log hold every event as it is stored, in either order', async () => {
  const { app, pages } = await startSeeded();
  const { items } = await app.events();
  expect(items).toHaveLength(24);
  expect((await pages('/events?limit=5')).flat()).toEqual(items);
  expect((await pages('/events?limit=5&order=desc')).flat()).toEqual(items.toReversed());
});

test.for([
  ['aggregate=customers', [1, 2, 15]],
  ['id=1005', [23, 24]],
  ['type=OrderShipped', [9, 14]],
  ['aggregate=orders&id=1001&type=ItemAdded', [4, 5, 6]],
  ['type=Unknown', []],
  ['after=99', []],
])('?%s finds %j', async ([query, positions]) => {
  const { pages } = await startSeeded();
  expect((await pages(`/events?limit=1&${query}`)).flat().map(({ position }) => position)).toEqual(positions);
});

test.for([
  ['*/*', 'application/json'],
  ['text/html,*/*;q=0.8', 'application/json'],
  ['text/event-stream;q=0', 'application/json'],
  ['application/json, text/event-stream;q=0.5', 'application/json'],
  ['Text/Event-Stream', 'text/event-stream'],
  ['application/json;q=0.5, text/event-stream', 'text/event-stream'],
])('Accept: %s gets %s', async ([accept, type]) => {
  const { send } = await startSeeded();
  const { headers } = await send('HEAD', '/events', { accept });
  expect(headers).toMatchObject({ 'content-type': `${type}; charset=utf-8`, vary: 'Accept' });
});

test.for([
  ['order=newest', 'order: must be asc or desc'],
  ['after=1.5', 'after: must be a whole number'],
  ['limit=1001', 'from 1 to 1000'],
  ['aggregateId=1', 'which has: after, limit, aggregate, id, type, order'],
  ['type=%00', 'NUL'],
])('?%s is refused', async ([query, detail]) => {
  const { get } = await startSeeded();
  expect((await get(`/events?${query}`)).body).toMatchObject({ status: 400, detail: expect.stringContaining(detail) });
});
