import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Account, accounts, balances, bank, counts, Deposit, Deposited } from '../../test/bank.js';
import { describePostgres } from '../../test/postgres/suite.js';
import { connect, start } from '../../test/setup.js';
import { chain, EMPTY_HEAD, unchain } from '../event/hash-chain.js';
import { reaction } from '../index.js';
import { postgres } from './index.js';
import { MIGRATIONS } from './schema.js';

// Each dump is of a schema made by the release that brought in its format, and never changes.
const FIXTURES = new URL('../../test/fixtures/', import.meta.url);

const FORMAT_1_HEAD = 'be885e967fd185690929a4487cb20dc818280b154cd6b1f7fd158d9cd26b9c0f';

test('every format has a fixture', () => {
  const files = readdirSync(FIXTURES).filter((name) => name.endsWith('.sql'));
  expect(files.sort()).toEqual(MIGRATIONS.map((_, index) => `format-${index + 1}.sql`));
});

describePostgres('a schema of format 1', (database) => {
  async function restore() {
    const schema = database.newSchema();
    await database.query(readFileSync(new URL('format-1.sql', FIXTURES), 'utf8').replaceAll('format_1', schema));
    return { schema, store: postgres(database.url, { schema }) };
  }

  /** Columns, indexes, constraints and triggers. */
  async function shapeOf(schema) {
    const rows = await database.query(
      `WITH tables AS (SELECT oid FROM pg_class WHERE relnamespace = $1::regnamespace AND relkind = 'r')
       SELECT concat_ws(' ', table_name, ordinal_position, column_name, data_type, collation_name, is_nullable,
                        column_default, is_identity) AS part
         FROM information_schema.columns WHERE table_schema = $2
       UNION ALL SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid IN (TABLE tables)
       UNION ALL SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid IN (TABLE tables)
       UNION ALL SELECT concat(pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE tgrelid IN (TABLE tables)`,
      [schema, schema],
    );
    return rows.map(({ part }) => part.replaceAll(schema, '')).sort();
  }

  test('has the shape of a new one, once it has been opened', async () => {
    const [old, fresh] = [await restore(), database.newSchema()];
    await connect(old.store);
    await connect(postgres(database.url, { schema: fresh }));
    const shape = await shapeOf(fresh);
    expect(shape).toContainEqual(expect.stringContaining('events_refuse_change'));
    expect(await shapeOf(old.schema)).toEqual(shape);
  });

  test('gives its events, states and rows, and its hashes verify', async () => {
    const app = await start((await restore()).store);
    const { items } = await app.events();
    expect(items[1]).toMatchObject({ aggregateId: 'b/é', data: { owner: 'it\'s "second" 😀' } });
    expect(items.reduce((head, event) => chain(head, unchain(event)), EMPTY_HEAD).hash).toBe(FORMAT_1_HEAD);

    const first = new Account({ owner: 'first', balance: 12, closed: false });
    expect(await app.load(accounts, 'a')).toEqual({ id: 'a', version: 3, state: first });
    const rich = await app.query(balances, { where: { balance: { gt: 9 }, owner: 'first' } });
    expect(rich.items).toEqual([{ key: 'a', value: first }]);
    await app.rebuild();
    expect((await app.row(counts, 'all')).events).toBe(5);
  });

  test('keeps its idempotency keys, checkpoints, parked events and imports, and takes commands', async () => {
    const { store } = await restore();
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
});
