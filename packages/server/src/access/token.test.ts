import { expect, test } from 'vitest';
import { start, USD } from '../../test/setup.js';

test.for([
  ['Bearer s3cret', 200],
  ['bearer  s3cret', 200],
  ['Bearer s3cre', 401],
  ['Bearer s3crets', 401],
  ['Bearer S3CRET', 401],
  ['Bearer s3cret more', 401],
  ['Bearer', 401],
  ['Basic s3cret', 401],
  ['s3cret', 401],
])('Authorization: %s gets %i', async ([authorization, status]) => {
  const { get } = await start({ token: 's3cret' });
  expect((await get('/events', { authorization })).status).toBe(status);
});

test('the actor is "token", and the token itself is neither stored nor logged', async () => {
  const lines = [];
  const { post } = await start({ token: 's3cret', logger: { stream: { write: (line) => lines.push(line) } } });
  const { body } = await post('/api/orders/create-order', USD, { authorization: 'Bearer s3cret' });
  expect(body.events[0].metadata).toEqual({ actor: 'token' });
  expect(lines.join()).toContain('create-order');
  expect(lines.join()).not.toContain('s3cret');
});

test('what holds no data needs no token', async () => {
  const { get } = await start({ token: 's3cret' });
  for (const path of ['/health', '/openapi.json', '/docs']) expect((await get(path)).status, path).toBe(200);
});

test.for(['', ' ', 's3cret\n', 'clé', null])('the token %j stops the server from starting', async (token) => {
  await expect(start({ token })).rejects.toThrow('the token must be one or more visible ASCII characters');
});
