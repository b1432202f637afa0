import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { added, BIN, eventually, TALLY, toLines, workplace } from '../test/annal.js';

const ESCAPE = '\x1b';

test('has a version, and help with examples for each command', async () => {
  const { ok } = workplace();
  expect(await ok('--version')).toBe(`${manifest.version}\n`);
  const overview = await ok('--help');
  for (const name of ['serve', 'replay', 'log', 'diff', 'verify', 'export', 'import', 'rebuild']) {
    expect(overview).toContain(`\n  ${name} `);
    expect(await ok(name, '--help')).toContain(`Examples:\n  annal ${name} `);
  }
});

test.each([
  ['', 2, /Usage: annal/],
  ['reply log.db', 2, /Did you mean replay\?/],
  ['log log.db --folow', 2, /Did you mean --follow\?/],
  ['log log.db --last many', 2, /must be a whole number/],
  ['log log.db --since-time 2026-01-01T10:00:00', 2, /--since-time must have a time zone/],
  ['replay log.db', 2, /--domain/],
  ['replay log.db TALLY --view sum', 2, /Did you mean sums\?/],
  ['replay log.db TALLY --aggregate Counters', 2, /Did you mean counters\?/],
  ['replay log.db TALLY --id z', 1, /no event of an aggregate with the id z/],
  ['replay log.bd TALLY', 1, /log.bd does not exist. Did you mean log.db\?/],
  ['replay . TALLY', 1, /is a folder/],
  ['verify log.db --head abc', 2, /64 hexadecimal digits/],
  ['verify missing.db', 1, /does not exist/],
  ['rebuild missing.db TALLY', 1, /does not exist/],
  ['import log.db --db -', 2, /not standard input/],
  ['import log.db --db nowhere/new.db', 1, /the folder of nowhere\/new.db does not exist/],
])('"annal %s" ends with %i, no stack trace and no new file', async (line, expected, message) => {
  const { store, annal, file } = workplace();
  await store();
  const { status, stdout, stderr } = await annal(
    ...line.split(' ').flatMap((word) => (word === 'TALLY' ? TALLY : word || [])),
  );
  expect([status, stdout]).toEqual([expected, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(file('.'))).toEqual(['log.db']);
});

test.each([
  ['export const shop: number = 1;', /its default export is not a domain/],
  ['export default (;', /Unexpected token/],
  ['import "./absent.js";', /Cannot find module '.\/absent.js'/],
  ['throw new Error("no settings");', /no settings/],
])('says in one line why the module "%s" gives no domain', async (code, message) => {
  const { annal, write } = workplace();
  const { status, stderr } = await annal('replay', '-', '--domain', write('domain.ts', code));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: domain.ts cannot be loaded: .*\n$/)]);
  expect(stderr).toMatch(message);
});

test.each([
  ['log', 'postgres:/shop:hunter2@/shop'],
  ['log', 'log.db', 'postgres://shop:hunter2@/shop'],
  ['postgres://shop:hunter2@/shop'],
  ['log', 'log.db', '--db=postgres:///shop?password=hunter2'],
  ['replay', '-', '--domain', 'postgres://shop:hunter2@/shop'],
])('never prints the password of a misplaced URL, case %#', async (...args) => {
  const { status, stdout, stderr } = await workplace().annal(...args, { env: { ANNAL_DEBUG: '1' } });
  expect(status).not.toBe(0);
  expect(stdout + stderr).not.toContain('hunter2');
});

test('no control character of an event reaches the output raw', async () => {
  const { annal, variant } = workplace();
  const text = `${ESCAPE}[2J\x07\r\x9b\u202e`;
  const good = added(text, 5, { data: { amount: 5, note: text }, metadata: { actor: text, [text]: text } });
  const input = toLines([good]);
  const runs = [
    await annal('log', '-', { input }),
    await annal('export', '-', { input }),
    await annal('replay', '-', ...TALLY, { input }),
    await annal('replay', '-', ...TALLY, '--steps', '--view', 'sums', { input }),
    await annal('replay', '-', ...TALLY, { input: toLines([{ ...good, type: text }]) }),
    await annal('diff', '-', ...TALLY, '--against', variant('new.mjs', { cap: 1 }), { input }),
    await annal('verify', '-', { input: toLines([{ ...good, hash: '1'.repeat(64) }]) }),
  ];
  for (const { stdout, stderr } of runs) {
    expect(stdout + stderr).toContain('\\u001b[2J');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test('ends quietly when its reader has had enough', async () => {
  const { start, write } = workplace();
  const { child, ended } = start(['export', write('long.jsonl', toLines(Array(20_000).fill(added('a', 1))))]);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

// The script command of util-linux gives a program a real terminal.
const hasTerminal = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');
const terminalTest = test.runIf(hasTerminal || process.env.ANNAL_TEST_ALL === '1');

function onTerminal({ start }, line, env = {}) {
  const command = `"${process.execPath}" "${BIN}" ${line}`;
  return start(['--quiet', '--return', '--command', command, '/dev/null'], {
    program: ['script'],
    env: { TERM: 'xterm', ...env },
  });
}

terminalTest('uses colour on a terminal, unless NO_COLOR is set', async () => {
  const place = workplace();
  await place.store();
  expect((await onTerminal(place, 'log log.db').ended).stdout).toContain(`${ESCAPE}[1mposition`);
  expect((await onTerminal(place, 'log log.db', { NO_COLOR: '1' }).ended).stdout).toMatch(
    /^position\P{Cc}*\r\n(\P{Cc}*\r\n)+$/u,
  );
});

terminalTest('shows progress on a terminal while work lasts, and clears it afterwards', async () => {
  const place = workplace();
  // The feeder goes on until the test has seen the progress.
  const feeder = `while [ ! -e seen ]; do echo '${JSON.stringify(added('a', 1))}'; sleep 0.05; done`;
  const { output, ended } = onTerminal(place, `export <(${feeder}) > out.jsonl`, { SHELL: '/bin/bash', NO_COLOR: '1' });
  await eventually(() => expect(output.stdout).toMatch(/\rExporting \d+ events?/));
  place.write('seen', '');
  expect((await ended).stdout).toContain(`\r${ESCAPE}[KExported `);
});
