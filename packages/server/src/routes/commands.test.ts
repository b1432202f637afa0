import { record, sealed, t } from '@annal/core';
import { aggregate, domain } from '@annal/events';
import { describe, expect, test } from 'vitest';
import { item, start, startSeeded, times, USD } from '../../test/setup.js';

test('the first command creates the aggregate, and later ones change it', async () => {
  const { post, get } = await start();
  const created = await post('/api/orders/7/create-order', USD);
  expect(created).toMatchObject({ status: 201, headers: { etag: '"1"', location: '/api/orders/7' } });

  const changed = await post('/api/orders/7/add-item', item());
  expect(changed).toMatchObject({ status: 200, headers: { etag: '"2"' } });
  expect(changed.headers.location).toBeUndefined();
  expect(changed.body).toEqual({
    id: '7',
    version: 2,
    position: 2,
    state: { status: 'Created', items: [{ ...item(), discount: '0' }], total: item().product.price },
    events: (await get('/events?after=1')).body.items,
  });
});

test('without an id the server chooses a ULID', async () => {
  const { post, get } = await start();
  const { status, body, headers } = await post('/api/orders/create-order', USD);
  expect(status).toBe(201);
  expect(body.id).toMatch(/^[0-9A-HJKMNP-TV-Z]{26}$/);
  expect((await get(headers.location)).body).toEqual({ id: body.id, version: 1, state: body.state });
});

test('a command with several events creates the aggregate too', async () => {
  class Tick extends record('Tick', {}) {}
  const twice = aggregate({
    name: 'twice',
    state: Tick,
    commands: Tick,
    events: Tick,
    decide: (_, tick) => [tick, tick],
    evolve: (_, tick) => tick,
  });
  const { post } = await start({ domain: domain({ aggregates: [twice] }) });
  expect(await post('/api/twice/a/tick')).toMatchObject({ status: 201, body: { version: 2 } });
  expect(await post('/api/twice/a/tick')).toMatchObject({ status: 200, body: { version: 4 } });
});

test.for([
  ['no body', {}, undefined],
  ['an empty JSON body', { 'content-type': 'application/json' }, ''],
  ['an empty object', { 'content-type': 'application/json' }, '{}'],
])('a command without components takes %s', async ([, headers, body]) => {
  const { send } = await startSeeded();
  expect((await send('POST', '/api/orders/1004/ship-order', headers, body)).body.state?.status).toBe('Shipped');
});

test.for([
  'a-b',
  'a/b',
  '/',
  'a/',
  '注文 7',
  '100%',
  'a%2Fb',
  'a?b#c',
  'a;b',
  '*',
  'events',
  'ship-order',
  'é'.repeat(256),
])('the id %j round-trips', async (id) => {
  const { post, get } = await start();
  const path = `/api/orders/${encodeURIComponent(id)}`;
  expect(await post(`${path}/create-order`, USD)).toMatchObject({ body: { id }, headers: { location: path } });
  expect((await get(path)).body.id).toBe(id);
  expect((await get(`${path}/events`)).body.items).toMatchObject([{ aggregateId: id }]);
  expect((await get(`/views/order-summaries/${encodeURIComponent(id)}`)).body.key).toBe(id);
  expect((await get(`/events?id=${encodeURIComponent(id)}`)).body.items).toHaveLength(1);
});

test('an invalid body gets every issue with its path, and stores nothing', async () => {
  const { post, get } = await start();
  const { status, headers, body } = await post('/api/orders/7/add-item', {
    product: { ...item().product, name: ' ' },
    quantity: 0,
    colour: 'red',
  });
  expect(status).toBe(400);
  expect(headers['content-type']).toBe('application/problem+json; charset=utf-8');
  expect(body).toMatchObject({ type: 'about:blank', title: 'Bad Request', status: 400, code: 'invalid' });
  expect(body.issues.map(({ path }) => path.join('.')).sort()).toEqual(['colour', 'product.name', 'quantity']);
  expect((await get('/events')).body.items).toEqual([]);
});

test.for([
  ['/api/orders/1005/ship-order', {}, 409, 'only a paid order can be shipped'],
  ['/api/orders/none/ship-order', {}, 409, 'there is no such order'],
  ['/api/orders/1005/shipOrder', {}, 404, '"shipOrder" is not a command of orders, which has: create-order, add-item'],
  ['/api/order/1005/ship-order', {}, 404, '/docs lists the routes'],
  ['/api/orders/1005/ship-order/now', {}, 404, 'there is nothing at'],
  ['/api/orders//create-order', USD, 404, 'there is nothing at'],
  ['/api/orders/1005/events', {}, 405, 'takes GET, HEAD, OPTIONS'],
  ['/api/orders/1004/ship-order?dryRun=true', {}, 400, '"dryRun": is not a parameter'],
  ['/api/orders/1004/ship-order', 'null', 400, 'ShipOrder'],
  ['/api/orders/1004/ship-order', '[]', 400, 'ShipOrder'],
  [`/api/orders/${'x'.repeat(257)}/create-order`, USD, 400, 'at most 256 characters'],
  ['/api/orders/a%00b/create-order', USD, 400, 'NUL'],
  ['/api/orders/100%/create-order', USD, 400, 'write a percent sign as %25'],
  ['/api/orders/1005/cancel-order', { reason: 'x'.repeat(300_000) }, 413, 'OrderCancelled takes'],
])('POST %s is refused with its cause', async ([path, body, status, detail]) => {
  const { post, app } = await startSeeded();
  const { head } = await app.status();
  expect((await post(path, body)).body).toMatchObject({ status, detail: expect.stringContaining(detail) });
  expect((await app.status()).head).toEqual(head);
});

test('a wrong method is told from a wrong path, and GET never executes', async () => {
  const { send, get } = await startSeeded();
  expect(await get('/api/orders/1004/ship-order')).toMatchObject({ status: 405, headers: { allow: 'POST, OPTIONS' } });
  expect((await send('DELETE', '/api/orders/1004')).status).toBe(405);
  expect(await send('OPTIONS', '/events')).toMatchObject({ status: 204, headers: { allow: 'GET, HEAD, OPTIONS' } });
  expect((await get('/api/orders/1004')).body.state.status).toBe('Paid');
});

test('of racing creations one wins, and fifty concurrent commands get consecutive versions', async () => {
  const { post } = await start();
  const creations = await Promise.all(times(5, () => post('/api/orders/7/create-order', USD)));
  expect(creations.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
  const answers = await Promise.all(times(50, () => post('/api/orders/7/add-item', item())));
  expect(answers.map(({ body }) => body.version).sort((a, b) => a - b)).toEqual(times(50, (index) => index + 2));
});

describe('paths', () => {
  const startWith = (...names) => {
    const Command = sealed(
      'Command',
      names.map((name) => class extends record(name, {}) {}),
    );
    class Done extends record('Done', { by: t.string() }) {}
    const rules = { decide: (_, command) => [new Done({ by: command.$type })], evolve: (_, done) => done };
    const jobs = aggregate({ name: 'jobs', state: Done, commands: Command, events: Done, ...rules });
    return start({ domain: domain({ aggregates: [jobs] }) });
  };

  test('are the names in kebab case', async () => {
    const paths = { SendHTTPRequest: 'send-http-request', Add2Items: 'add2-items', Öffnen: 'öffnen', Events: 'events' };
    const { post, get } = await startWith(...Object.keys(paths));
    for (const [by, path] of Object.entries(paths)) {
      expect((await post(`/api/jobs/a/${encodeURIComponent(path)}`)).body.state).toEqual({ by });
    }
    expect((await get('/api/jobs/a/events')).body.items).toHaveLength(4);
  });

  test('that two commands would share stop the server from starting', async () => {
    await expect(startWith('SendURL', 'SendUrl')).rejects.toThrow('SendURL and SendUrl would share the path send-url');
  });
});
