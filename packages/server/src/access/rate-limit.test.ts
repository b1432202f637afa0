import rateLimit from '@fastify/rate-limit';
import { expect, test } from 'vitest';
import { start, startInside } from '../../test/setup.js';

async function statuses(get, paths, headers) {
  const found = [];
  for (const path of paths) found.push((await get(path, headers)).status);
  return found;
}

test('the routes with data share one allowance, and the others stay open', async () => {
  const { get } = await start({ rateLimit: 2 });
  const paths = ['/events', '/api/orders', '/views/sales', '/health', '/openapi.json'];
  expect(await statuses(get, paths)).toEqual([200, 200, 429, 200, 200]);
  const { body, headers } = await get('/events');
  expect(body.code).toBe('rate-limited');
  expect(Number(headers['retry-after'])).toSatisfy((seconds) => seconds >= 1 && seconds <= 60);
});

test('wrong tokens count', async () => {
  const { get } = await start({ rateLimit: 1, token: 's3cret' });
  expect(await statuses(get, ['/events', '/events'], { authorization: 'Bearer wrong' })).toEqual([401, 429]);
});

test.for([
  [true, 200],
  [undefined, 429],
])('with trustProxy %s, a second forwarded address gets %i', async ([trustProxy, status]) => {
  const { get } = await start({ rateLimit: 1, trustProxy });
  await get('/events', { 'x-forwarded-for': '192.0.2.1' });
  expect((await get('/events', { 'x-forwarded-for': '192.0.2.2' })).status).toBe(status);
});

test("it keeps its count apart from a surrounding application's limiter", async () => {
  const { get } = await startInside(
    async (fastify) => (await fastify.register(rateLimit, { max: 3 })).get('/own', () => 'own'),
    { rateLimit: 1 },
  );
  expect(await statuses(get, ['/own', '/shop/events', '/shop/events'])).toEqual([200, 200, 429]);
  expect((await get('/own')).status).toBe(200);
});
