import { record, t } from '@annal/core';
import { domain, view } from '@annal/events';
import { expect, onTestFinished, test } from 'vitest';
import { client, echoing, eventually, lockedStore, openApp, start } from '../../test/setup.js';
import { serve } from '../index.js';

class Note extends record('Note', { size: t.int() }) {}

test('it is ok until the store is closed', async () => {
  const { get, app } = await start();
  expect(await get('/health')).toMatchObject({ status: 200, text: '{"status":"ok"}' });
  await app.close();
  expect(await get('/health')).toMatchObject({ status: 503, body: { status: 'unavailable', reason: 'closed' } });
});

test('it fails after a commit has, and recovers with the next', async () => {
  const { store, lock } = lockedStore({ lockTimeout: 200 });
  const { get, post } = await start({ store, domain: echoing(Note), opening: { onError() {} } });
  const release = await lock();
  await post('/api/echoes/a/note', { size: 1 });
  expect(await get('/health')).toMatchObject({ status: 503, body: { reason: 'locked' } });
  await release();
  await post('/api/echoes/a/note', { size: 1 });
  expect((await get('/health')).status).toBe(200);
});

test('a store that hangs is asked once, and reported', async () => {
  let asked = 0;
  const status = () => new Promise(() => asked++);
  const server = await serve({ ...(await openApp()), status }, { port: 0 });
  onTestFinished(() => server.close());
  const { get } = client(server.url);
  const answers = await Promise.all([get('/health'), get('/health')]);
  expect([answers.map(({ body }) => body.reason), asked]).toEqual([['timeout', 'timeout'], 1]);
});

test('a view that has stopped is named, without its error, and commands go on', async () => {
  const { aggregates } = echoing(Note);
  const evolve = () => JSON.parse('private');
  const broken = view({ name: 'broken', from: aggregates, value: Note, key: () => 'all', evolve });
  const { get, post } = await start({ domain: domain({ aggregates, views: [broken] }), opening: { onError() {} } });
  await post('/api/echoes/a/note', { size: 1 });
  await eventually(async () => (await get('/health')).body).toEqual({ status: 'ok', stalledViews: ['broken'] });
  expect((await get('/views/broken')).status).toBe(500);
  expect((await post('/api/echoes/a/note', { size: 2 })).status).toBe(200);
});
