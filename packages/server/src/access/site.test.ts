import { describe, expect, test } from 'vitest';
import { DATA_ROUTES, start, startSeeded, USD } from '../../test/setup.js';

// Every request goes to the test's own server. The names stand only in headers.

describe('without a token', () => {
  test.for([
    ['a name that was pointed at the server', { host: 'other.example:3000' }, 'foreign-host'],
    ['such a name behind a forwarded one', { host: 'other.example', 'x-forwarded-host': 'localhost' }, 'foreign-host'],
    ['another origin', { origin: 'https://other.example' }, 'foreign-origin'],
    ['another port', { host: 'localhost:3000', origin: 'http://localhost:5173' }, 'foreign-origin'],
    ['a sandbox or a file', { origin: 'null' }, 'foreign-origin'],
    ['a script tag', { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }, 'foreign-origin'],
    ...['iframe', 'object'].map((tag) => [
      `an ${tag} tag`,
      { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': tag },
      'foreign-origin',
    ]),
  ])('%s can neither read nor send', async ([, foreign, code]) => {
    const { send, app } = await startSeeded({ trustProxy: true });
    for (const { method, path, headers } of DATA_ROUTES.filter((route) => route.method !== 'HEAD')) {
      expect((await send(method, path, { ...headers, ...foreign })).body, path).toMatchObject({ status: 403, code });
    }
    expect((await app.status()).head.position).toBe(24);
  });

  test.for([
    [{ host: 'localhost:8080' }, 201],
    [{ host: 'LOCALHOST.' }, 201],
    [{ host: 'shop.localhost' }, 201],
    [{ host: '[::1]:3000' }, 201],
    [{ host: '192.0.2.7' }, 201],
    [{ host: 'shop.example:8443' }, 201],
    [{ host: 'shop.example', origin: 'https://shop.example' }, 201],
    [{ host: 'localhost:3000', origin: 'http://localhost:3000' }, 201],
    // Behind a proxy that rewrites Host.
    [{ origin: 'https://shop.example', 'sec-fetch-site': 'same-origin' }, 201],
    [{ host: 'www.shop.example' }, 403],
    [{ host: 'localhost.other.example' }, 403],
    [{ host: '127.0.0.1.other.example' }, 403],
    [{ host: 'shop.example', origin: 'http://shop.example', 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' }, 403],
  ])('a command with %j gets %i', async ([headers, status]) => {
    const { post } = await start({ allowedHosts: ['Shop.Example'] });
    expect((await post('/api/orders/create-order', USD, headers)).status).toBe(status);
  });

  test('a link from another site can be followed, and a load balancer can ask for health by any name', async () => {
    const { get } = await start();
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': 'document' };
    expect((await get('/docs', link)).status).toBe(200);
    expect((await get('/health', { host: 'balancer.example' })).status).toBe(200);
  });
});

test('with a token any host name is answered, unless some are listed', async () => {
  const headers = { host: 'other.example', authorization: 'Bearer s3cret' };
  const any = await start({ token: 's3cret' });
  const listed = await start({ token: 's3cret', allowedHosts: ['shop.example'] });
  expect([(await any.get('/events', headers)).status, (await listed.get('/events', headers)).status]).toEqual([
    200, 403,
  ]);
});

test.for(['https://shop.example', '*.shop.example', ''])('the allowed host %j is refused', async (host) => {
  await expect(start({ allowedHosts: [host] })).rejects.toThrow('an allowed host must be a name such as shop.example');
});
