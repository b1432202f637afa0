import { expect, test, vi } from 'vitest';
import { reaction } from '../../src/index.js';
import { accounts, bank, Close, Closed, Deposit, Opened } from '../bank.js';
import { connect, openAccounts, rows, start, times } from '../setup.js';

const withReaction = (handle, options) =>
  bank({
    reactions: [reaction({ name: 'r', from: [accounts], retry: { attempts: 3, delay: 1 }, handle, ...options })],
  });
const quiet = { onError: () => {} };
const patiently = { timeout: 20_000 };

export function reactionContract(makeStore) {
  test('a reaction’s commands take effect once, however often it is tried, and say what caused them', async () => {
    const domain = withReaction(
      async (_event, { aggregateId, execute, attempt }) => {
        for (const _ of [1, 2]) await execute(accounts, aggregateId, new Deposit({ amount: 10 * attempt }));
        if (attempt < 3) throw new Error('not yet');
      },
      { on: [Opened] },
    );
    const onError = vi.fn();
    const app = await start(await makeStore(), domain, { onError });
    await openAccounts(app, 'a');
    await app.settled();
    const [opened, ...bonuses] = (await app.events()).items;
    const metadata = { causationId: opened.eventId, correlationId: opened.eventId };
    expect(bonuses).toMatchObject(times(2, () => ({ data: { amount: 10 }, metadata })));
    expect(onError.mock.calls).toEqual(times(2, () => [new Error('not yet'), { reaction: 'r', position: 1 }]));
  });

  test('a correlation id is passed on', async () => {
    const domain = withReaction((_event, { execute }) => execute(accounts, 'b', new Close()), {
      on: [Closed],
      retry: { attempts: 1 },
    });
    const app = await start(await makeStore(), domain, quiet);
    await openAccounts(app, 'a', 'b');
    await app.execute(accounts, 'a', new Close(), { metadata: { correlationId: 'request-7' } });
    await app.settled();
    expect((await app.history(accounts, 'b')).items[1].metadata.correlationId).toBe('request-7');
  });

  test('an event that keeps failing is parked, and can be listed and retried from another application', async () => {
    const store = await makeStore();
    const handled = [];
    let down = true;
    const domain = withReaction(({ owner }) => {
      if (down && owner !== 'b') throw new Error('mail is down\0');
      handled.push(owner);
    });
    const [mail] = domain.reactions;
    await openAccounts(await start(store, domain, quiet), 'a', 'b', 'c');
    const app = await start(store, domain, { runReactions: false });
    await app.settled();
    const parked = { reaction: 'r', error: 'mail is down\ufffd', attempts: 3, retrying: false };
    expect(await app.parked(mail, { limit: 1 })).toMatchObject({ items: [{ ...parked, position: 1 }], next: 1 });

    expect(await app.retryParked(mail, 3)).toBe(1);
    await app.settled();
    expect((await app.parked(mail)).items.map(({ attempts }) => attempts)).toEqual([3, 6]);
    down = false;
    expect(await app.retryParked(mail)).toBe(2);
    await app.settled();
    expect(handled).toEqual(['b', 'a', 'c']);
    expect((await app.parked(mail)).items).toEqual([]);
  });

  test('one application runs it at a time, in order, and another goes on where it stopped', async () => {
    const store = await makeStore();
    const seen = [];
    const apps = [];
    for (const name of [0, 1]) {
      const domain = withReaction((_event, { position }) => seen.push([name, position]));
      apps.push(await start(store, domain));
    }
    await Promise.all(times(10, (index) => openAccounts(apps[index % 2], `${index}`)));
    await apps[0].settled();
    const [[first]] = seen;
    await apps[first].close();
    await openAccounts(apps[1 - first], 'late');
    await apps[1 - first].settled();
    expect(seen).toEqual([...times(10, (index) => [first, index + 1]), [1 - first, 11]]);
  });

  test('it misses nothing that lands during catch-up, and its checkpoint passes what it does not handle', async () => {
    const store = await makeStore();
    const seen = [];
    const domain = withReaction(
      async ({ owner }) => {
        seen.push(owner);
        if (seen.length === 5) await openAccounts(writer, 'during');
      },
      { on: [Opened] },
    );
    const writer = await start(store, domain, { runReactions: false });
    const ids = times(300, (index) => `${index}`);
    await openAccounts(writer, ...ids);
    await start(store, domain);
    await vi.waitFor(() => expect(seen).toEqual([...ids, 'during']), patiently);
    await writer.execute(accounts, 'during', new Close());
    await writer.settled();
    expect((await writer.status()).reactions).toEqual([{ name: 'r', position: 302 }]);
  });

  test.each([
    ['end', ['new']],
    ['start', ['old', 'new']],
  ])('a new reaction that begins at the %s sees %j, and never imported history', async (begin, expected) => {
    const store = await makeStore();
    await openAccounts(await start(store), 'old');
    const seen = [];
    const app = await start(
      store,
      withReaction(({ owner }) => seen.push(owner), { begin }),
    );
    await (await connect(store)).write(async (log) => {
      await log.append(rows([{ aggregateId: 'imported', data: { owner: 'imported' } }], log.start));
      await log.addImport({ first: 2, last: 2 });
    });
    await openAccounts(app, 'new');
    await app.settled();
    expect(seen).toEqual(expected);
  });

  test('closing aborts the handler, and its event is handled again afterwards', async () => {
    const store = await makeStore();
    const hanging = vi.fn((_event, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)));
    const app = await start(store, withReaction(hanging, { retry: { attempts: 1 } }));
    await openAccounts(app, 'a');
    await vi.waitFor(() => expect(hanging).toHaveBeenCalled(), patiently);
    await app.close();
    const handle = vi.fn();
    await (await start(store, withReaction(handle))).settled();
    expect(handle).toHaveBeenCalledOnce();
  });
}
