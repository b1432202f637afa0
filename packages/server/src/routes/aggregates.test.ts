import { expect, test } from 'vitest';
import { item, start, startSeeded, times, USD } from '../../test/setup.js';

test('a past state is what the command answered then, by version or by time', async () => {
  let now = '2026-03-01T10:00:00Z';
  const { post, get } = await start({ opening: { clock: () => new Date(now) } });
  const first = (await post('/api/orders/7/create-order', USD)).body;
  now = '2026-03-01T12:00:00Z';
  const second = (await post('/api/orders/7/add-item', item())).body;

  for (const [query, { id, version, state }] of [
    ['', second],
    ['?version=1', first],
    ['?version=2', second],
    ['?at=2026-03-01T10:00:00Z', first],
    ['?at=2026-03-01T11:59:59.999Z', first],
    ['?at=2026-03-01T13:00:00%2B01:00', second],
    ['?at=2030-01-01T00:00:00Z&version=1', first],
  ]) {
    const { body, headers } = await get(`/api/orders/7${query}`);
    expect([body, headers.etag], query).toEqual([{ id, version, state }, `"${version}"`]);
  }
});

test('the list pages by id, and a prefix narrows it', async () => {
  const { post, get, pages } = await start();
  const ids = [...times(103, (index) => `a-${100 + index}`), 'b/1', 'b/2', 'é'];
  await Promise.all(ids.map((id) => post(`/api/orders/${encodeURIComponent(id)}/create-order`, USD)));
  const idsOf = (found) => found.flat().map(({ id }) => id);

  const all = await pages('/api/orders');
  expect(all.map((page) => page.length)).toEqual([100, 6]);
  expect(idsOf(all)).toEqual(ids);
  expect(all[0][0]).toEqual((await get('/api/orders/a-100')).body);
  expect(idsOf(await pages('/api/orders?prefix=b/&limit=1'))).toEqual(['b/1', 'b/2']);
  expect((await get('/api/customers?prefix=&after=&limit=')).body).toEqual({ items: [], next: null });
});

test('a history pages by version, and is empty past its end', async () => {
  const { get, pages } = await startSeeded();
  const found = await pages('/api/orders/1001/events?limit=4');
  expect(found.map((page) => page.map(({ version }) => version))).toEqual([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ]);
  expect((await get('/api/orders/1001/events?after=8')).body).toEqual({ items: [], next: null });
});

test.for([
  ['/api/orders/none', 404, 'orders has no "none"'],
  ['/api/orders/none/events', 404, 'orders has no "none"'],
  ['/api/orders/none/events?after=3', 404, 'orders has no "none"'],
  ['/api/orders/1005?version=3', 404, 'at version 3'],
  ['/api/orders/1005?version=0', 404, 'at version 0'],
  ['/api/orders/1005?at=2000-01-01T00:00:00Z', 404, 'at 2000-01-01T00:00:00'],
  ['/api/orders/1005/other', 404, 'there is nothing at'],
  ['/api/orders/1005?version=-1', 400, 'version: must be a whole number, got "-1"'],
  ['/api/orders/1005?version=1&version=2', 400, 'is given twice'],
  ['/api/orders/1005?verison=1', 400, 'which has: version, at'],
  ['/api/orders/1005?at=yesterday', 400, 'at: '],
  ['/api/orders/1005?at=2026-03-01T13:00:00+01:00', 400, 'write + as %2B'],
  ['/api/orders?limit=0', 400, 'from 1 to 1000'],
  ['/api/orders?limit=1001', 400, 'from 1 to 1000'],
  ['/api/orders/1005/events?limit=1001', 400, 'from 1 to 1000'],
  ['/api/orders?prefix=%00', 400, 'NUL'],
  ['/api/orders?prefix=%E9', 400, 'not percent-encoded UTF-8'],
])('GET %s is a %i that says why', async ([path, status, detail]) => {
  const { get } = await startSeeded();
  expect((await get(path)).body).toMatchObject({ status, detail: expect.stringContaining(detail) });
});
