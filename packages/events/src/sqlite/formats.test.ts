import { copyFileSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Account, accounts, balances, bank, counts, Deposit, Deposited } from '../../test/bank.js';
import { connect, scratchFile, start } from '../../test/setup.js';
import { chain, EMPTY_HEAD, unchain } from '../event/hash-chain.js';
import { reaction, sqlite } from '../index.js';
import { MIGRATIONS } from './schema.js';

// Each file was written by the release that brought in its format, and never changes.
const FIXTURES = new URL('../../test/fixtures/', import.meta.url);

const FORMAT_1_HEAD = 'be885e967fd185690929a4487cb20dc818280b154cd6b1f7fd158d9cd26b9c0f';

function copyOf(name) {
  const path = scratchFile();
  copyFileSync(new URL(name, FIXTURES), path);
  return sqlite(path);
}

test('every format has a fixture', () => {
  const files = readdirSync(FIXTURES).filter((name) => name.endsWith('.db'));
  expect(files.sort()).toEqual(MIGRATIONS.map((_, index) => `format-${index + 1}.db`));
});

test('a file of format 1 gives its events, states and rows, and its hashes verify', async () => {
  const app = await start(copyOf('format-1.db'));
  const { items } = await app.events();
  expect(items[1]).toEqual({
    position: 2,
    eventId: '01MACEEE4NRYQQSBKZSM3H9AFB',
    aggregate: 'accounts',
    aggregateId: 'b/é',
    version: 1,
    type: 'Opened',
    schemaVersion: 1,
    timestamp: '2026-01-01T00:01:00.000Z',
    data: { owner: 'it\'s "second" 😀' },
    metadata: { actor: 'clerk', correlationId: 'r1' },
    hash: 'fbdca6f91bf1bb9cb2d9ee1ef0267f1e81db1ad90abbf3f4d4b62998a4f603aa',
  });
  expect(items.reduce((head, event) => chain(head, unchain(event)), EMPTY_HEAD).hash).toBe(FORMAT_1_HEAD);

  const first = new Account({ owner: 'first', balance: 12, closed: false });
  expect(await app.load(accounts, 'a')).toEqual({ id: 'a', version: 3, state: first });
  expect((await app.load(accounts, 'a', { at: '2026-01-01T00:02:30Z' })).state.balance).toBe(5);
  const rich = await app.query(balances, { where: { balance: { gt: 9 }, owner: 'first' } });
  expect(rich.items).toEqual([{ key: 'a', value: first }]);
  expect((await app.row(counts, 'all')).events).toBe(5);
});

test('a file of format 1 keeps its idempotency keys, checkpoints, parked events and imports, and takes commands', async () => {
  const store = copyOf('format-1.db');
  const handle = vi.fn();
  const mail = reaction({ name: 'mail', from: [accounts], on: [Deposited], begin: 'start', handle });
  const app = await start(store, bank({ reactions: [mail] }));
  const repeated = await app.execute(accounts, 'a', new Deposit({ amount: 5 }), { idempotencyKey: 'once' });
  expect(repeated).toMatchObject({ version: 2, position: 3 });
  expect(await app.execute(accounts, 'a', new Deposit({ amount: 1 }))).toMatchObject({ version: 4, position: 6 });

  await app.settled();
  expect(handle.mock.calls.map(([, { position }]) => position)).toEqual([6]);
  expect((await app.parked(mail)).items).toMatchObject([{ position: 3, error: 'no answer', attempts: 1 }]);
  expect(await (await connect(store)).imports()).toEqual([{ first: 1, last: 2 }]);
});
