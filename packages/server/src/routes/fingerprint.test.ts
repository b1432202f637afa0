import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { record, sealed, t } from '@annal/core';
import { sqlite } from '@annal/events';
import { expect, test } from 'vitest';
import { echoing, item, scratch, start, startSeeded, times, USD } from '../../test/setup.js';
import { fingerprintOf } from './fingerprint.js';

const KEY = { 'idempotency-key': 'key-1' };
const answerOf = ({ status, headers: { etag, location }, text }) => ({ status, etag, location, text });

test('a retry gets the first answer: concurrently, after later commands and after a restart', async () => {
  const file = join(scratch(), 'shop.db');
  const before = await start({ store: sqlite(file) });
  const create = async ({ post }) => answerOf(await post('/api/orders/create-order', USD, KEY));
  const [first, ...others] = await Promise.all(times(10, () => create(before)));
  expect(first.status).toBe(201);
  expect(others).toEqual(times(9, () => first));

  await before.post(`${first.location}/add-item`, item());
  expect(await create(before)).toEqual(first);
  await before.close();
  await before.app.close();

  const after = await start({ store: sqlite(file) });
  expect(await create(after)).toEqual(first);
  expect((await after.get('/events')).body.items).toHaveLength(2);
});

test.for([{ 'if-match': '"2"' }, { 'if-match': '*' }, { 'if-none-match': '"3"' }])(
  'a retry gets the first answer though its own success has overtaken %j',
  async (condition) => {
    const { post } = await startSeeded();
    const add = async () => answerOf(await post('/api/orders/1005/add-item', item(), { ...KEY, ...condition }));
    const first = await add();
    expect(first.status).toBe(200);
    expect(await add()).toEqual(first);
  },
);

test('the same command in another spelling is the same request', async () => {
  const { post } = await startSeeded();
  const first = await post('/api/orders/1005/add-item', item('2.50'), KEY);
  const respelt = '{"quantity":1.0,"product":{"price":{"currency":"usd","amount":2.5},"name":"Tea","id":"tea"}}';
  expect(answerOf(await post('/api/orders/1005/add-item', respelt, KEY))).toEqual(answerOf(first));
});

test.for([
  ['body', '/api/orders/1005/add-item', item('9.99'), 'ann'],
  ['id', '/api/orders/1004/add-item', item(), 'ann'],
  ['command', '/api/orders/1005/ship-order', {}, 'ann'],
  ['actor', '/api/orders/1005/add-item', item(), 'bob'],
])('the key with another %s is a 422 that shows nothing of the first', async ([, path, body, actor]) => {
  const { post } = await startSeeded({ authenticate: ({ headers }) => headers['x-actor'] });
  expect((await post('/api/orders/1005/add-item', item(), { ...KEY, 'x-actor': 'ann' })).status).toBe(200);
  const again = await post(path, body, { ...KEY, 'x-actor': actor });
  expect(again.body).toMatchObject({ status: 422, code: 'idempotency-key-reused' });
  expect(again.text).not.toContain('Tea');
});

test('a command that was refused has not used its key', async () => {
  const { post } = await start();
  expect((await post('/api/orders/7/add-item', item(), KEY)).status).toBe(409);
  await post('/api/orders/7/create-order', USD);
  expect((await post('/api/orders/7/add-item', item(), KEY)).status).toBe(200);
});

test('computed defaults do not make a retry another request, but every part that was sent counts', async () => {
  const stamp = t.string({ default: () => randomUUID() });
  class Line extends record('Line', { stamp, size: t.int() }) {}
  class Dot extends record('Dot', { stamp, size: t.int() }) {}
  const Mark = sealed('Mark', [Line, Dot]);
  class Draw extends record('Draw', { stamp, one: Mark, list: t.list(Mark), map: t.map(t.string(), Line) }) {}
  const { post } = await start({ domain: echoing(Draw) });
  const line = { type: 'Line', size: 1 };
  const body = { one: line, list: [line], map: { a: { size: 1 } } };
  const draw = (changes) => post('/api/echoes/draw', { ...body, ...changes }, KEY);

  const first = await draw();
  expect(first.status).toBe(201);
  expect((await draw()).text).toBe(first.text);
  for (const changes of [
    { stamp: 'given' },
    { one: { ...line, type: 'Dot' } },
    { list: [{ ...line, size: 2 }] },
    { map: { b: { size: 1 } } },
    { map: { a: { size: 2 } } },
  ]) {
    expect((await draw(changes)).status, JSON.stringify(changes)).toBe(422);
  }
});

test.for(['', 'k'.repeat(257)])('a key that is empty or too long is refused', async (key) => {
  const { post } = await start();
  const { body } = await post('/api/orders/create-order', USD, { 'idempotency-key': key });
  expect(body).toMatchObject({ status: 400, detail: expect.stringMatching(/^Idempotency-Key: must be 1 to 256/) });
});

test('a fingerprint keeps its form, since stores hold hashes of it', () => {
  class Sign extends record('Sign', { name: t.string(), pin: t.secret(t.string()), age: t.int({ default: 1 }) }) {}
  const body = { pin: '1234', name: 'é' };
  expect(fingerprintOf('clerk', Sign, body, Sign.decode(body))).toBe('["clerk",{"name":"é","pin":null}]');
});
