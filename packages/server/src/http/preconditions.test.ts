import { describe, expect, test } from 'vitest';
import { item, startSeeded, times, USD } from '../../test/setup.js';

// Order 1005 is at version 2.

describe('a command', () => {
  test.for([
    [{ 'if-match': '"2"' }, 200],
    [{ 'if-match': '"1"' }, 412],
    [{ 'if-match': '"3"' }, 412],
    [{ 'if-match': '"0"' }, 412],
    [{ 'if-match': '"02"' }, 412],
    [{ 'if-match': '"1", "2","9"' }, 200],
    [{ 'if-match': ['"2"', '"9"'] }, 200],
    [{ 'if-match': ', "a,b" ,, "2"' }, 200],
    [{ 'if-match': 'W/"2"' }, 412],
    [{ 'if-match': '"other"' }, 412],
    [{ 'if-match': '' }, 412],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': '2' }, 400],
    [{ 'if-match': '"2' }, 400],
    [{ 'if-none-match': '*' }, 412],
    [{ 'if-none-match': '"2"' }, 412],
    [{ 'if-none-match': 'W/"2"' }, 412],
    [{ 'if-none-match': '"1", "3"' }, 200],
    [{ 'if-match': '"2"', 'if-none-match': '"2"' }, 412],
    [{ 'if-match': '*', 'if-none-match': '"1"' }, 200],
    [{ 'if-unmodified-since': 'Thu, 01 Jan 1970 00:00:00 GMT' }, 200],
  ])('on an aggregate with %j gets %i', async ([headers, status]) => {
    const { post, get } = await startSeeded();
    expect((await post('/api/orders/1005/add-item', item(), headers)).status).toBe(status);
    expect((await get('/api/orders/1005')).body.version).toBe(status === 200 ? 3 : 2);
  });

  test.for([
    [{ 'if-match': '*' }, 412],
    [{ 'if-match': '"0"' }, 412],
    [{ 'if-match': '"1"' }, 412],
    [{ 'if-none-match': '*' }, 201],
    [{ 'if-none-match': '"1"' }, 201],
  ])('on none with %j gets %i', async ([headers, status]) => {
    const { post } = await startSeeded();
    expect((await post('/api/orders/new/create-order', USD, headers)).status).toBe(status);
    expect((await post('/api/orders/create-order', USD, headers)).status).toBe(status);
  });

  test('that is stale and would be rejected too hears that it is stale, and of the version', async () => {
    const { post } = await startSeeded();
    expect((await post('/api/orders/1005/ship-order', {}, { 'if-match': '"1"' })).body).toMatchObject({
      status: 412,
      code: 'precondition-failed',
      detail: 'If-Match does not hold: orders/1005 is at version 2',
    });
  });

  test('racing on one tag wins once, and on * always', async () => {
    const { post } = await startSeeded();
    const race = async (tag) => {
      const answers = await Promise.all(
        times(20, () => post('/api/orders/1005/add-item', item(), { 'if-match': tag })),
      );
      return answers.map(({ status }) => status).sort();
    };
    expect(await race('"2"')).toEqual([200, ...times(19, () => 412)]);
    expect(await race('*')).toEqual(times(20, () => 200));
  });
});

describe('a read', () => {
  test.for([
    [{ 'if-none-match': '"2"' }, 304],
    [{ 'if-none-match': '"1", W/"2"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"1"' }, 200],
    [{ 'if-match': '"2"' }, 200],
    [{ 'if-match': 'W/"2"' }, 412],
    [{ 'if-match': '"1"', 'if-none-match': '"2"' }, 412],
    [{ 'if-modified-since': 'Fri, 01 Jan 2100 00:00:00 GMT' }, 200],
  ])('with %j gets %i', async ([headers, status]) => {
    const { send } = await startSeeded();
    for (const method of ['GET', 'HEAD']) expect((await send(method, '/api/orders/1005', headers)).status).toBe(status);
  });

  test('of what is not there is a 404 whatever its conditions', async () => {
    const { get } = await startSeeded();
    expect((await get('/api/orders/none', { 'if-match': '"1"' })).status).toBe(404);
    expect((await get('/api/orders/none', { 'if-none-match': '*' })).status).toBe(404);
  });

  test.for([
    '/api/orders/1005',
    '/api/orders/1005/events',
    '/api/orders',
    '/views/order-summaries',
    '/views/order-summaries/1005',
    '/events',
  ])('of %s is a 304 until it changes, and HEAD has its headers', async (path) => {
    const { get, post, send } = await startSeeded();
    const { headers, text } = await get(path);
    const { etag } = headers;
    expect(headers).toMatchObject({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    const length = String(Buffer.byteLength(text));
    expect(await send('HEAD', path)).toMatchObject({ text: '', headers: { etag, 'content-length': length } });
    expect(await get(path, { 'if-none-match': etag })).toMatchObject({ status: 304, text: '', headers: { etag } });
    await post('/api/orders/1005/add-item', item());
    expect((await get(path, { 'if-none-match': etag })).status).toBe(200);
  });
});
