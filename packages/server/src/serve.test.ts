import { fork } from 'node:child_process';
import dns from 'node:dns';
import { EventEmitter, once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, Server } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { record, t } from '@annal/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { client, echoing, eventually, lockedStore, openApp, shop, start, times, USD } from '../test/setup.js';
import { serve } from './index.js';

async function socketTo(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, 'connect');
  return socket;
}

describe('starting', () => {
  test('listens on loopback by default', async () => {
    expect((await start()).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  });

  test.for(['0.0.0.0', '::', ''])('on %j is refused without a token', async (host) => {
    await expect(start({ host })).rejects.toThrow('set a token, or allow unauthenticated access explicitly');
    await expect(start({ host, allowUnauthenticated: 'false' })).rejects.toThrow('set a token');
  });

  test.for([
    [{ token: 's3cret' }, 401],
    [{ authenticate: () => undefined }, 401],
    [{ allowUnauthenticated: true }, 200],
  ])('on every address works with %o', async ([options, status]) => {
    const { get } = await start({ host: '0.0.0.0', ...options });
    expect((await get('/events')).status).toBe(status);
  });

  test('on a port that is taken fails, and leaves the application open', async () => {
    const { url, app, get } = await start();
    await expect(serve(app, { port: Number(new URL(url).port) })).rejects.toMatchObject({ code: 'EADDRINUSE' });
    expect((await get('/health')).status).toBe(200);
  });

  test.for([
    [{ port: '3000' }, 'port must be a whole number from 0 to 65535, got "3000"'],
    [{ maxFeeds: 0 }, 'maxFeeds must be a whole number from 1'],
    [{ rateLimit: Number.NaN }, 'rateLimit must be a whole number from 1'],
    [{ cors: '*' }, 'cors must be a list of strings'],
    [{ authorize: false }, 'authorize must be a function'],
    [{ explorer: 'false' }, 'explorer must be true or false'],
    [{ prefix: '/shop' }, 'serve takes no prefix'],
    [{ authorise: () => false }, '"authorise" is not an option'],
    [{ token: 's3cret', authenticate: () => 'ann' }, 'give token or authenticate, not both'],
  ])('with %o is refused', async ([options, message]) => {
    await expect(start(options)).rejects.toThrow(message);
  });

  test('with a domain in place of an application is refused', async () => {
    await expect(serve(shop, { port: 0 })).rejects.toThrow('app must be what open() resolves to');
  });
});

test.for([
  ['not HTTP', 'hello\r\n\r\n', 400],
  ['too long', `GET /events?id=${'x'.repeat(20_000)} HTTP/1.1\r\n\r\n`, 431],
])('a request that is %s gets a problem document', async ([, request, status]) => {
  const socket = await socketTo((await start()).url);
  socket.write(request);
  const [head, body] = String((await once(socket, 'data'))[0]).split('\r\n\r\n');
  expect(head).toContain('application/problem+json');
  expect(JSON.parse(body).status).toBe(status);
});

test.for([
  ['not JSON', '{', 'application/json'],
  ['empty', '', 'application/json'],
  ['too large', `"${'x'.repeat(1024 * 1024)}"`, 'application/json'],
  ['of no media type', '{}', 'json'],
])('an unknown path is a problem document, also with a body that is %s', async ([, body, type]) => {
  const { post } = await start();
  const answer = await post('/api/order/create-order', body, { 'content-type': type });
  expect(answer.body).toMatchObject({ status: 404, code: 'not-found' });
});

describe('closing', () => {
  test('lets a slow client read a long answer to its end', async () => {
    class Note extends record('Note', { text: t.string() }) {}
    const domain = { ...echoing(Note), views: [] };
    const { app, connect, close } = await start({ domain, closeTimeout: 600_000 });
    const note = new Note({ text: 'x'.repeat(200_000) });
    await Promise.all(times(100, () => app.execute(domain.aggregates[0], 'a', note)));
    const response = await connect('GET', '/events');
    const closed = close();
    await sleep(100);
    expect(JSON.parse(await text(response)).items).toHaveLength(100);
    await closed;
  });

  test('on localhost waits for every address that it listens on', async () => {
    const { lookup } = dns;
    const both = ['127.0.0.1', '::1'].map((address, index) => ({ address, family: index ? 6 : 4 }));
    const resolver = vi
      .spyOn(dns, 'lookup')
      .mockImplementation((...args) =>
        args[0] === 'localhost' && args[1].all ? args[2](null, both) : lookup(...args),
      );
    const steps = new EventEmitter();
    const authorize = () => steps.emit('arrived') && sleep(100, true);
    const listen = vi.spyOn(Server.prototype, 'listen');
    const { close, app } = await start({ host: 'localhost', authorize });
    const { address, family, port } = listen.mock.contexts.findLast(({ listening }) => listening).address();
    for (const spy of [resolver, listen]) spy.mockRestore();
    const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}/api/orders/1/create-order`;
    const options = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(USD) };
    const answer = fetch(url, options);
    await once(steps, 'arrived');
    await close();
    await app.close();
    expect((await answer).status).toBe(201);
  });

  test('does not wait for connections that are idle or unused', async () => {
    const { url, get, close } = await start({ closeTimeout: 600_000 });
    await get('/health');
    const unused = once(await socketTo(url), 'close');
    await Promise.all([close(), close(), unused]);
    await expect(get('/health')).rejects.toThrow(/ECONNREFUSED|ECONNRESET|hang up/);
  });

  test('refuses a request that was still arriving with a 503, and cuts off one that never does', async () => {
    const { url, close, get } = await start({ closeTimeout: 1500 });
    const [late, never] = [await socketTo(url), await socketTo(url)];
    for (const socket of [late, never]) socket.write('GET /events HTTP/1.1\r\n');
    // By the second answer the server has read what was sent before the first.
    for (const _ of [1, 2]) await get('/health');
    const closed = close();
    late.write('Host: localhost\r\n\r\n');
    expect(await text(late)).toMatch(/^HTTP\/1.1 503.*"code":"closing"/s);
    await Promise.all([closed, once(never.resume(), 'close')]);
  });

  test('on SIGTERM finishes the commands in flight, ends the feeds and closes the store', async () => {
    const { file, store, lock } = lockedStore();
    const child = fork(new URL('../test/processes/shop.js', import.meta.url), [file], { execArgv: [] });
    onTestFinished(() => child.kill('SIGKILL'));
    const exited = once(child, 'exit');
    const { post, follow } = client((await once(child, 'message'))[0]);
    const feed = await follow();
    const release = await lock();
    const answers = Promise.all(times(20, () => post('/api/orders/create-order', USD)));
    await eventually(async () => child.send('queued?') && (await once(child, 'message'))[0]).toBe(20);

    child.kill('SIGTERM');
    expect(await feed.ended).toBe('ended');
    await release();
    expect((await answers).map(({ status }) => status)).toEqual(times(20, () => 201));
    expect(await exited).toEqual([0, null]);
    // SQLite removes it when the last connection closes in good order.
    expect(existsSync(`${file}-wal`)).toBe(false);
    expect((await (await openApp(shop, store)).status()).head.position).toBe(20);
  });
});
