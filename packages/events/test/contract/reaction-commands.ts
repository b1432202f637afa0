import { expect, test, vi } from 'vitest';
import { VersionConflictError } from '../../src/index.js';
import { accounts, Close, Closed, Deposit, Open, Opened } from '../bank.js';
import { openAccounts, start, times } from '../setup.js';
import { quiet, withReaction } from './reactions.js';

export function reactionCommandContract(makeStore) {
  /** Runs a handler on the opening of each account named, to its end. */
  async function react(handle, ids = ['a'], options = quiet) {
    const domain = withReaction((event, context) => ids.includes(event.owner) && handle(context), { on: [Opened] });
    const app = await start(await makeStore(), domain, options);
    await openAccounts(app, ...ids);
    await app.settled();
    const { items: parked } = await app.parked(domain.reactions[0]);
    return { app, parked, balance: (await app.load(accounts, 'a')).state.balance };
  }

  test('they take effect once, however often it is tried, and say what caused them', async () => {
    const onError = vi.fn();
    async function handle({ execute, attempt }) {
      for (const _ of [1, 2]) await execute(accounts, 'a', new Deposit({ amount: 10 }));
      if (attempt < 3) throw new Error('not yet');
    }
    const { app } = await react(handle, ['a'], { onError });
    const [opened, ...bonuses] = (await app.events()).items;
    const metadata = { causationId: opened.eventId, correlationId: opened.eventId };
    expect(bonuses).toMatchObject(times(2, () => ({ data: { amount: 10 }, metadata })));
    expect(onError.mock.calls).toEqual(times(2, () => [new Error('not yet'), { reaction: 'r', position: 1 }]));
  });

  test('one that failed and was sent again by the handler is not repeated by the next attempt', async () => {
    const { balance, parked } = await react(async ({ execute, attempt }) => {
      const pay = (options) => execute(accounts, 'a', new Deposit({ amount: 100 }), options);
      if (attempt > 1) return pay();
      await expect(pay({ expectedVersion: 7 })).rejects.toThrow(VersionConflictError);
      await pay();
      throw new Error('not yet');
    });
    expect([balance, parked]).toEqual([100, []]);
  });

  /** Opens whichever of p and q is missing, and fails between them once. */
  const openMissing = (optionsFor) => async (context) => {
    const owners = (await context.list(accounts)).items.map(({ state }) => state.owner);
    for (const owner of ['p', 'q'].filter((each) => !owners.includes(each))) {
      await context.create(accounts, new Open({ owner }), optionsFor(owner, context));
      if (context.attempt === 1) throw new Error('not yet');
    }
  };

  test('another command in the place of an earlier one is never taken for its repeat', async () => {
    const { app, parked } = await react(openMissing(() => ({})));
    expect(parked).toMatchObject([{ position: 1, error: expect.stringContaining('give it an idempotencyKey') }]);
    expect((await app.status()).reactions).toEqual([{ name: 'r', position: 2, hasParked: true }]);
  });

  test('keys tell such commands apart', async () => {
    const { app, parked } = await react(openMissing((owner, { eventId }) => ({ idempotencyKey: eventId + owner })));
    expect(parked).toEqual([]);
    expect((await app.list(accounts)).items.map(({ state }) => state.owner)).toEqual(['p', 'q', 'a']);
  });

  test('a fingerprint makes a command that differs on each attempt the same', async () => {
    const { balance, parked } = await react(async ({ execute, attempt }) => {
      await execute(accounts, 'a', new Deposit({ amount: 10 * attempt }), { fingerprint: '' });
      if (attempt < 3) throw new Error('not yet');
    });
    expect([balance, parked]).toEqual([10, []]);
  });

  test('a key holds across events, and apart from callers’ keys', async () => {
    const bonus = (send) => send(accounts, 'a', new Deposit({ amount: 5 }), { idempotencyKey: 'bonus' });
    const { app, balance } = await react(({ execute }) => bonus(execute), ['a', 'b', 'c']);
    expect([balance, (await bonus(app.execute)).state.balance]).toEqual([5, 10]);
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
}
