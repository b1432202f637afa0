import { Instant, record, t } from '@annal/core';
import { expect, test, vi } from 'vitest';
import { reaction, UnreadableEventError, view } from '../../src/index.js';
import { accounts, balanceOptions, balances, bank, Close, counts, Deposit, DepositEach } from '../bank.js';
import { connect, failure, openAccounts, start, times } from '../setup.js';

const keys = async (app, declared) => (await app.query(declared)).items.map(({ key }) => key);
const patiently = { timeout: 20_000 };

const doubled = view({
  ...balanceOptions,
  version: 2,
  evolve: (row, event) => balanceOptions.evolve(row, event.amount ? event.with({ amount: event.amount * 2 }) : event),
});

export function viewContract(makeStore) {
  test('a read sees every command acknowledged before it, by any application', async () => {
    const store = await makeStore();
    const [writer, reader] = [await start(store, bank({ views: [] })), await start(store)];
    await openAccounts(writer, 'a');
    for (let balance = 1; balance <= 10; balance++) {
      await writer.execute(accounts, 'a', new Deposit({ amount: 1 }));
      expect((await reader.row(balances, 'a')).balance).toBe(balance);
    }
    await writer.execute(accounts, 'a', new Close());
    expect(await reader.row(balances, 'a')).toBeUndefined();
  });

  test('applications that share a view count each event once', async () => {
    const store = await makeStore();
    const apps = await Promise.all(times(3, () => start(store)));
    await openAccounts(apps[0], 'a');
    await Promise.all(
      apps.map(async (app) => {
        for (let round = 0; round < 15; round++) {
          const { position } = await app.execute(accounts, 'a', new DepositEach({ amounts: times(20, () => 1) }));
          expect((await app.row(counts, 'all')).events).toBeGreaterThanOrEqual(position);
        }
      }),
    );
    expect((await apps[1].query(counts)).items.map(({ key, value }) => [key, value.events])).toEqual([
      ['Deposited', 900],
      ['Opened', 1],
      ['all', 901],
    ]);
  });

  test('a view keeps up with nobody reading it', async () => {
    const app = await start(await makeStore());
    await openAccounts(app, 'a', 'b');
    await vi.waitFor(
      async () => expect((await app.status()).views[0]).toEqual({ name: 'balances', position: 2, error: null }),
      patiently,
    );
  });

  test('a new version builds beside the old one while commands go on, and the old goes once it is abandoned', async () => {
    const store = await makeStore();
    const old = await start(store);
    await openAccounts(old, 'a');
    await old.execute(accounts, 'a', new DepositEach({ amounts: times(9000, () => 1) }));
    const next = await start(store, bank({ views: [doubled] }));
    const read = next.row(doubled, 'a');
    await next.execute(accounts, 'a', new Deposit({ amount: 1 }));
    expect([18_000, 18_002]).toContain((await read).balance);
    expect((await old.row(balances, 'a')).balance).toBe(9001);
    expect((await next.row(doubled, 'a')).balance).toBe(18_002);

    const { views } = await connect(store);
    expect(await views.builds('balances')).toHaveLength(2);
    await old.close();
    await next.execute(accounts, 'a', new Deposit({ amount: 1 }));
    const later = await start(store, bank({ views: [doubled] }), { clock: () => Instant.now().plus('PT200H') });
    await vi.waitFor(async () => expect(await views.builds('balances')).toHaveLength(1), patiently);
    expect((await later.row(doubled, 'a')).balance).toBe(18_004);
  });

  test('rows are built anew when their shape changes, but not when only its descriptions do', async () => {
    const store = await makeStore();
    const { views } = await connect(store);
    async function buildsWith(description) {
      class Note extends record('Note', { description }) {}
      const notes = view({ ...balanceOptions, value: Note, indexes: [], evolve: () => undefined });
      await (await start(store, bank({ views: [notes] }))).settled();
      return (await views.builds('balances')).length;
    }
    expect(await buildsWith(t.string({ description: 'One wording' }))).toBe(1);
    expect(await buildsWith(t.string({ description: 'Another' }))).toBe(1);
    expect(await buildsWith(t.int())).toBe(2);
  });

  test('rows that were built ahead of a deploy outlast the hour, but not the week', async () => {
    const store = await makeStore();
    const old = await start(store);
    await openAccounts(old, 'a');
    await old.settled();
    const next = await start(store, bank({ views: [doubled] }));
    await next.settled();
    await next.close();
    await openAccounts(old, 'b');
    const { views } = await connect(store);
    async function buildsAfter(hours) {
      const app = await start(store, bank(), { clock: () => new Date(Date.now() + hours * 3_600_000) });
      await app.rebuild(balances);
      return (await views.builds('balances')).length;
    }
    expect([await buildsAfter(2), await buildsAfter(8 * 24)]).toEqual([2, 1]);
  });

  test('a rebuild mends rows, sends nothing, brings back no deleted row, and leaves other views alone', async () => {
    const store = await makeStore();
    const handle = vi.fn();
    const app = await start(store, bank({ reactions: [reaction({ name: 'spy', from: [accounts], handle })] }));
    await openAccounts(app, 'a', 'b', 'c');
    await app.execute(accounts, 'b', new Close());
    await app.settled();
    const { views } = await connect(store);
    const [[build], others] = [await views.builds('balances'), await views.builds('counts')];
    await views.advance(build.id, { from: 4, to: 4, touched: build.touched, put: [], remove: ['c'] });
    expect(await keys(app, balances)).toEqual(['a']);

    await app.rebuild(balances);
    await app.settled();
    expect(await keys(app, balances)).toEqual(['a', 'c']);
    expect(handle).toHaveBeenCalledTimes(4);
    expect(await views.builds('counts')).toEqual(others);
    expect(await views.builds('balances')).toHaveLength(1);
  });

  test('readers see all the rows all through rebuilds', async () => {
    const store = await makeStore();
    const [reader, rebuilder] = [await start(store), await start(store)];
    await openAccounts(reader, ...times(50, (index) => `${index}`));
    let rebuilding = true;
    const rebuilds = (async () => {
      for (let round = 0; round < 8; round++) await rebuilder.rebuild(balances);
      rebuilding = false;
    })();
    while (rebuilding) {
      expect(await keys(reader, balances)).toHaveLength(50);
      await new Promise(setImmediate);
    }
    await rebuilds;
  });

  test('a view that throws names the event, is reported once, and stops nothing else', async () => {
    const broken = view({ ...balanceOptions, name: 'broken', evolve: () => 'a row' });
    const onError = vi.fn();
    const app = await start(await makeStore(), bank({ views: [broken, counts] }), { onError });
    await openAccounts(app, 'a', 'b');
    const error = await failure(app.row(broken, 'a'));
    expect(error).toBeInstanceOf(UnreadableEventError);
    expect(error.message).toMatch(
      /^event 1 .* view broken: evolve must return Account or undefined, but gave a string$/,
    );
    expect((await app.row(counts, 'all')).events).toBe(2);
    await vi.waitFor(() => expect(onError.mock.calls).toEqual([[error, { view: 'broken' }]]), patiently);
    expect((await app.status()).views[0]).toEqual({ name: 'broken', position: 0, error: error.message });
    expect(await failure(app.rebuild(broken))).toBeInstanceOf(UnreadableEventError);
  });
}
