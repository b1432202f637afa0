import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { start } from '../test/setup.js';

test('the page needs no token, and its policy allows only its own script and style', async () => {
  const { get } = await start({ token: 'correct-horse-battery-staple' });
  const { status, headers, text } = await get('/');
  expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);

  const policy = Object.fromEntries(headers['content-security-policy'].split('; ').map((rule) => rule.split(/ (.*)/)));
  const digestOf = (pattern) => `'sha256-${hash('sha256', pattern.exec(text)[1], 'base64')}'`;
  expect(policy).toMatchObject({
    'default-src': "'none'",
    'script-src': digestOf(/<script type="module">(.*)<\/script>/s),
    'style-src': digestOf(/<style>(.*)<\/style>/s),
    'connect-src': "'self'",
    'frame-ancestors': "'none'",
    'require-trusted-types-for': "'script'",
  });
});

test('a browser that has the page is not sent it again', async () => {
  const { get } = await start();
  const { headers } = await get('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect(await get('/', { 'if-none-match': headers.etag })).toMatchObject({ status: 304, text: '' });
});

test('it can be turned off', async () => {
  const { get } = await start({ explorer: false });
  expect((await get('/')).status).toBe(404);
});
