import { gzipSync } from 'node:zlib';
import { record, t } from '@annal/core';
import { expect, test } from 'vitest';
import { echoing, start } from '../../test/setup.js';

class Note extends record('Note', { value: t.json() }) {}
const startNotes = (options) => start({ domain: echoing(Note), ...options });
const PATH = '/api/echoes/a/note';
const CAFE = '{"value":"café"}';
const typed = (type) => ({ 'content-type': type });

test.for([
  ['a byte-order mark', `\ufeff${CAFE}`, {}, 'café'],
  ['Windows line ends', '{\r\n\t"value": "café"\r\n}\r\n', {}, 'café'],
  ['a type in capitals', CAFE, typed('Application/JSON; Charset="UTF-8"'), 'café'],
  ['ASCII under another label', '{"value":"caf\\u00e9"}', typed('application/json; charset=ISO-8859-1'), 'café'],
  ['chunks', CAFE, { 'transfer-encoding': 'chunked' }, 'café'],
  [
    'keys named like built-ins',
    '{"value":{"constructor":1,"__proto__":2}}',
    {},
    JSON.parse('{"__proto__":2,"constructor":1}'),
  ],
])('a body with %s is read', async ([, body, headers, value]) => {
  const { post } = await startNotes();
  expect(Object.entries((await post(PATH, body, headers)).body.state.value)).toEqual(Object.entries(value));
});

test.for([
  ['plain text', CAFE, typed('text/plain'), 415, 'Content-Type: application/json'],
  ['JSON named in a parameter', CAFE, typed('text/plain; x=application/json'), 415, 'Content-Type'],
  ['a form', 'value=1', typed('application/x-www-form-urlencoded'), 415, 'Content-Type'],
  ['an empty form', '', typed('application/x-www-form-urlencoded'), 415, 'Content-Type'],
  ['gzip', gzipSync(CAFE), { 'content-encoding': 'gzip' }, 415, 'without Content-Encoding "gzip"'],
  ['declared Latin-1', Buffer.from(CAFE, 'latin1'), typed('application/json; charset=latin1'), 415, 'in UTF-8'],
  ['undeclared Latin-1', Buffer.from(CAFE, 'latin1'), {}, 400, 'legacy code page'],
  ['UTF-16', Buffer.from(CAFE, 'utf16le'), {}, 400, 'UTF-16'],
  ['a trailing comma', '{"value":1,}', {}, 400, 'the body is not JSON'],
  ['a key twice', '{"value":1,"value":2}', {}, 400, '"value" is given twice'],
  ['a number too long for a double', '{"value":[9007199254740993]}', {}, 400, '"value.0" would lose digits'],
  ['deep nesting', `{"value":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, {}, 400, 'more than 128 levels'],
])('a body of %s is refused with its cause', async ([, body, headers, status, detail]) => {
  const { post, get } = await startNotes();
  expect((await post(PATH, body, headers)).body).toMatchObject({ status, detail: expect.stringContaining(detail) });
  expect((await get('/events')).body.items).toEqual([]);
});

test('a body without a type is refused', async () => {
  const { send } = await startNotes();
  expect((await send('POST', PATH, {}, CAFE)).status).toBe(415);
});

test.for(['{"value":hunter2}', 'hunter2', '{"value":"hunter2"', '{"value":"hunter2" x}'])(
  'the refusal of %s does not quote it',
  async (body) => {
    const { post } = await startNotes();
    const { status, text } = await post(PATH, body);
    expect([status, text.includes('hunter2')]).toEqual([400, false]);
  },
);

test('a body at the limit is read, and one byte more is a 413', async () => {
  const { post } = await startNotes({ bodyLimit: 100 });
  expect((await post(PATH, '{"value":1}'.padEnd(100))).status).toBe(201);
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const { body } = await post(PATH, '{"value":1}'.padEnd(101), headers);
    expect(body).toMatchObject({ status: 413, detail: 'the body is over the limit of 100 bytes' });
  }
});

test('a body that is announced as too large is refused before it is sent', async () => {
  const { post } = await startNotes();
  const { body } = await post(PATH, '{', { 'content-length': 1024 * 1024 + 1 });
  expect(body.detail).toBe('the body is over the limit of 1048576 bytes');
});

test('the deepest body that is accepted can be read back everywhere', async () => {
  const { post, get } = await startNotes({ opening: { cacheSize: 0 } });
  let depth = 128;
  const nested = () => `{"value":${'['.repeat(depth)}${']'.repeat(depth)}}`;
  let answer = await post(PATH, nested());
  for (; answer.status === 400; answer = await post(PATH, nested())) depth--;
  expect(depth).toBeGreaterThan(60);
  for (const path of ['/api/echoes/a', '/views/latest/a', '/events'])
    expect((await get(path)).text).toContain(nested());
});
