import { EventEmitter, once } from 'node:events';
import { connect } from 'node:http2';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, openApp, startInside, startSeeded, USD } from '../test/setup.js';
import { annal } from './index.js';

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

describe("in someone's own application", () => {
  test('every route is under the prefix, and so is Location', async () => {
    const { get, post } = await startInside();
    for (const path of ['/api/orders/1001', '/views/sales', '/events', '/health', '/openapi.json', '/docs']) {
      expect([(await get(`/shop${path}`)).status, (await get(path)).status], path).toEqual([200, 404]);
    }
    const { headers, body } = await post('/shop/api/orders/create-order', USD);
    expect(headers.location).toBe(`/shop/api/orders/${body.id}`);
  });

  test.for(['/shop', ''])('under %j its routes, parsers, limits and errors stay as they were', async (prefix) => {
    const around = (fastify) => {
      fastify.setErrorHandler((error, _, reply) => reply.code(418).send(`own: ${error.message}`));
      fastify.setNotFoundHandler((_, reply) => reply.code(404).send('own: not found'));
      fastify.post('/echo', (request) => request.body);
      fastify.get('/api/fail', () => Promise.reject(new Error('failed')));
    };
    const { get, post } = await startInside(around, { prefix, token: 's3cret', bodyLimit: 10, rateLimit: 1 });
    const foreign = { host: 'other.example', origin: 'https://third.example', 'content-type': 'text/plain' };
    for (const body of ['more than ten bytes', 'again']) expect((await post('/echo', body, foreign)).text).toBe(body);
    expect((await get('/api/fail')).text).toBe('own: failed');
    expect((await get('/api/other')).text).toBe('own: not found');
    expect((await get(`${prefix}/events`)).body.code).toBe('unauthenticated');
  });

  test('its hooks and decorations apply, and can say who the actor is', async () => {
    const around = (fastify) =>
      fastify.decorateRequest('user', '').addHook('onRequest', async (request, reply) => {
        request.user = request.headers.cookie;
        reply.header('x-own', 'yes');
      });
    const { post, follow } = await startInside(around, { authenticate: (request) => request.user });
    const { body, headers } = await post('/shop/api/orders/create-order', USD, { cookie: 'ann' });
    expect([body.events[0].metadata, headers['x-own']]).toEqual([{ actor: 'ann' }, 'yes']);
    expect((await follow('/shop/events', { cookie: 'ann' })).response.headers['x-own']).toBe('yes');
  });

  test('its form parser does not let forms in', async () => {
    const form = 'application/x-www-form-urlencoded';
    const { post } = await startInside((fastify) => fastify.addContentTypeParser(form, async () => USD));
    expect((await post('/shop/api/orders/create-order', 'currency=USD', { 'content-type': form })).status).toBe(415);
  });

  test("its router's options and a prefix with a parameter leave ids and queries whole", async () => {
    const routerOptions = { ignoreTrailingSlash: true, maxParamLength: 10, querystringParser: () => ({}) };
    const { post, get } = await startInside(undefined, { prefix: '/:region/shop/' }, { routerOptions });
    for (const id of ['a-rather-long-id', 'a/rather/long/id/']) {
      const path = `/eu/shop/api/orders/${encodeURIComponent(id)}`;
      expect((await post(`${path}/create-order/`, USD)).headers.location).toBe(path);
      expect((await get(`${path}/?version=1`)).body.id).toBe(id);
      expect((await get(`${path}?version=2`)).status).toBe(404);
    }
  });

  test('its compression works both ways, and does not hold back the feed', async () => {
    const { url, post, follow } = await startInside((fastify) => fastify.register(compress));
    const { positions } = await follow('/shop/events?after=24', { 'accept-encoding': 'gzip' });
    const packed = gzipSync(JSON.stringify(USD));
    expect((await post('/shop/api/orders/create-order', packed, { 'content-encoding': 'gzip' })).status).toBe(201);
    await eventually(positions).toEqual([25]);
    const page = await fetch(`${url}/shop/events`, { headers: { 'accept-encoding': 'gzip' } });
    expect([page.headers.get('content-encoding'), (await page.json()).items.length]).toEqual(['gzip', 25]);
  });

  test('two applications stand side by side, each with its own access', async () => {
    const other = { app: await openApp(), prefix: '/other', token: 's3cret', cors: ['*'], rateLimit: 9 };
    const { get } = await startInside((fastify) => fastify.register(annal, other), { cors: ['*'], rateLimit: 9 });
    expect((await get('/shop/api/orders/1001')).status).toBe(200);
    expect((await get('/other/api/orders/1001')).status).toBe(401);
    expect((await get('/other/api/orders/1001', { authorization: 'Bearer s3cret' })).status).toBe(404);
  });

  test('closing it ends the feeds, and leaves the application open', async () => {
    const { fastify, app, follow } = await startInside(undefined, {}, { forceCloseConnections: 'idle' });
    const { ended } = await follow('/shop/events');
    await fastify.close();
    expect(await ended).toBe('ended');
    expect((await app.status()).head.position).toBe(24);
  });

  test.for([
    ['GET', '/api/orders/1001', 200],
    ['GET', '/api/orders/none', 404],
    ['GET', '/views/sales', 200],
    ['GET', '/health', 503],
    ['POST', '/api/orders/1004/ship-order', 200],
  ])('closing it answers %s %s, and does not wait for the client to leave', async ([method, path, status]) => {
    const steps = new EventEmitter();
    const around = (fastify) =>
      fastify.addHook('preHandler', async () => {
        steps.emit('arrived');
        await once(steps, 'go');
      });
    const { fastify, send } = await startInside(around, {}, { forceCloseConnections: 'idle' });
    const answer = send(method, `/shop${path}`, { connection: 'keep-alive' });
    await once(steps, 'arrived');
    const closed = fastify.close();
    await eventually(() => fastify.server.listening).toBe(false);
    steps.emit('go');
    expect(await answer).toMatchObject({ status, headers: { connection: 'close' } });
    await closed;
  });

  test('a path never names another id than its router saw', async () => {
    const { get } = await startInside(undefined, {}, { routerOptions: { useSemicolonDelimiter: true } });
    for (const mark of ['#', ';']) {
      expect((await get(`/shop/api/orders/1001${mark}/%31002`)).body).toMatchObject({ status: 400, code: 'invalid' });
    }
  });

  test('inject works, for its own tests', async () => {
    const { fastify } = await startInside();
    const answer = await fastify.inject({ method: 'POST', url: '/shop/api/orders/7/create-order', body: USD });
    expect([answer.statusCode, answer.json().id]).toEqual([201, '7']);
  });

  test('HTTP/2 works, the feed too', async () => {
    const { url } = await startInside(undefined, {}, { http2: true });
    const session = connect(url);
    onTestFinished(() => session.destroy());
    const feed = session.request({ ':path': '/shop/events?after=24', accept: 'text/event-stream' });
    let received = '';
    feed.on('data', (chunk) => {
      received += chunk;
    });
    const command = session.request({ ':method': 'POST', ':path': '/shop/api/orders/1004/ship-order' }).end();
    expect(await json(command)).toMatchObject({ state: { status: 'Shipped' } });
    await eventually(() => received).toContain('id: 25\n');
  });
});

test('a token from a variable that is not set is refused, and does not leave the routes open', async () => {
  await expect(startInside(() => {}, { token: undefined })).rejects.toThrow('token is undefined');
});
