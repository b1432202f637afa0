import cors from '@fastify/cors';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { openApp, start, startInside, USD } from '../../test/setup.js';
import { annal } from '../index.js';

const origin = 'https://shop.example';
const ALLOW = 'access-control-allow-origin';
const preflight = (from = origin) => ({
  origin: from,
  'access-control-request-method': 'POST',
  'access-control-request-headers': 'authorization, content-type, idempotency-key',
});

test('no origin is allowed by default', async () => {
  const { send } = await start();
  const { status, headers } = await send('OPTIONS', '/api/orders/create-order', preflight());
  expect([status, headers[ALLOW]]).toEqual([403, undefined]);
});

test('a listed origin passes the preflight without a token, and can read answers, refusals and the feed', async () => {
  const { send, post, get, follow } = await start({ cors: ['https://Shop.example/'], token: 's3cret' });
  expect(await send('OPTIONS', '/api/orders/create-order', preflight())).toMatchObject({
    status: 204,
    headers: { [ALLOW]: origin, 'access-control-allow-headers': 'authorization, content-type, idempotency-key' },
  });
  const headers = { origin, authorization: 'Bearer s3cret', 'sec-fetch-site': 'cross-site' };
  expect(await post('/api/orders/create-order', USD, headers)).toMatchObject({
    status: 201,
    headers: { [ALLOW]: origin, 'access-control-expose-headers': expect.stringContaining('ETag, Location') },
  });
  expect(await get('/events', { origin })).toMatchObject({ status: 401, headers: { [ALLOW]: origin } });
  expect((await follow('/events', headers)).response.headers).toMatchObject({
    [ALLOW]: origin,
    vary: 'Origin, Accept',
  });
});

test('other origins are still refused', async () => {
  const { send, post } = await start({ cors: [origin] });
  const other = 'https://shop.example.other.example';
  expect((await send('OPTIONS', '/api/orders/create-order', preflight(other))).headers[ALLOW]).toBeUndefined();
  expect((await post('/api/orders/create-order', USD, { origin: other })).status).toBe(403);
});

test('* allows any origin, and never cookies', async () => {
  const { get } = await start({ cors: ['*'] });
  const { status, headers } = await get('/events', { origin });
  expect([status, headers[ALLOW], headers['access-control-allow-credentials']]).toEqual([200, '*', undefined]);
});

test.for(['shop.example', 'https://shop.example/path', 'https://*.example', 'null'])(
  '%j is not an origin',
  async (given) => {
    await expect(start({ cors: [given] })).rejects.toThrow('a CORS origin must be like https://shop.example');
  },
);

test.for(['/shop', ''])("under the prefix %j it opens none of a surrounding application's routes", async (prefix) => {
  const { send } = await startInside((fastify) => fastify.post('/admin', () => 'done'), { cors: [origin], prefix });
  expect((await send('OPTIONS', `${prefix}/api/orders/create-order`, preflight())).headers[ALLOW]).toBe(origin);
  for (const method of ['OPTIONS', 'POST']) {
    expect((await send(method, '/admin', preflight())).headers[ALLOW]).toBeUndefined();
  }
});

test('it works beside the CORS plugin of a surrounding application', async () => {
  const { post } = await startInside((fastify) => fastify.register(cors, { origin }), { cors: [origin] });
  const answer = await post('/shop/api/orders/create-order', USD, { origin });
  expect(answer).toMatchObject({ status: 201, headers: { [ALLOW]: origin } });
});

test.for(['/shop', ''])(
  'under the prefix %j it leaves the catch-all route to a surrounding application',
  async (prefix) => {
    const around = (fastify) => fastify.all(`${prefix}/*`, () => 'own');
    const { send } = await startInside(around, { cors: [origin], prefix });
    expect((await send('OPTIONS', `${prefix}/admin`, preflight())).text).toBe('own');
    expect((await send('OPTIONS', `${prefix}/events`, preflight())).headers[ALLOW]).toBe(origin);
  },
);

test('a surrounding application can add its CORS plugin afterwards', async () => {
  const fastify = Fastify();
  onTestFinished(() => fastify.close());
  await fastify.register(annal, { app: await openApp(), cors: [origin] });
  await fastify.register(cors, { origin });
  const { headers } = await fastify.inject({ method: 'OPTIONS', url: '/admin', headers: preflight() });
  expect(headers[ALLOW]).toBe(origin);
});
