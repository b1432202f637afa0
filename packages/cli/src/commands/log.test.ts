import { expect, test } from 'vitest';
import { Add, counters, eventually, jsonLines, workplace } from '../../test/annal.js';

test('lists events in a table', async () => {
  const { store, ok } = workplace();
  expect((await ok('log', await store(), '--limit', '2')).split('\n')).toEqual([
    'position  time                      aggregate   version  type   data',
    '       1  2026-01-01T00:00:00.000Z  counters/a        1  Added  {amount: 1}',
    '       2  2026-01-02T00:00:00.000Z  counters/b        1  Added  {amount: 2}',
    '',
  ]);
});

test.each([
  ['--aggregate counters --id b', [2, 4]],
  ['--type Removed', []],
  ['--after 1 --until-position 3', [2, 3]],
  ['--since-time 2026-01-02T00:00:00Z --until-time 2026-01-04T00:00:00Z --last 2', [3, 4]],
  ['--id a --last 2 --limit 1', [3]],
])('%s selects the same from a store and from a file', async (flags, positions) => {
  const { store, ok, json, write } = workplace();
  const db = await store();
  for (const log of [db, write('log.jsonl', await ok('export', db))]) {
    expect((await json('log', log, ...flags.split(' '))).map(({ position }) => position)).toEqual(positions);
  }
});

test('--follow prints new events as they come, and ends well at Ctrl-C', async () => {
  const { store, app, start } = workplace();
  const db = await store();
  const { child, output, ended } = start(['log', db, '--follow', '--last', '1', '--id', 'a', '--json']);
  const positions = () => jsonLines(output.stdout).map(({ position }) => position);
  await eventually(() => expect(positions()).toEqual([5]));
  const running = await app(db);
  for (const id of 'aba') await running.execute(counters, id, new Add({ amount: 1 }));
  await eventually(() => expect(positions()).toEqual([5, 6, 8]));
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 0, stderr: 'Listed 3 events.\n' });
});

test.each([
  [['--aggregate', 'counter'], ' Did you mean counters?'],
  [['--type', 'added'], ' Did you mean Added?'],
  [['--id', 'counters/a'], ' Did you mean --aggregate counters --id a?'],
  [['--type', 'Added', '--after', '5'], ''],
])('when %j lets no event pass, it offers any name that is near', async (flags, question) => {
  const { store, annal, ok, write } = workplace();
  const db = await store();
  const input = await ok('export', db);
  for (const log of [db, write('log.jsonl', input)]) {
    expect(await annal('log', log, ...flags)).toEqual({
      status: 0,
      stdout: '',
      stderr: `Listed 0 events.${question}\n`,
    });
  }
  expect(await annal('log', '-', ...flags, { input })).toMatchObject({ status: 0, stderr: 'Listed 0 events.\n' });
});

test('lists large events with text outside ASCII in full', async () => {
  const { ok } = workplace();
  const note = `€${'x'.repeat(250_000)}`;
  const event = { aggregate: 'counters', aggregateId: 'a', type: 'Added', data: { note } };
  const listed = await ok('log', '-', { input: `${JSON.stringify(event)}\n`.repeat(20) });
  expect(listed.split('\n').filter((line) => line.endsWith(`{note: "${note}"}`)).length).toBe(20);
});

test('--follow refuses a file', async () => {
  const { annal, write } = workplace();
  expect(await annal('log', write('log.jsonl', ''), '--follow')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a store'),
  });
});
