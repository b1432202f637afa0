import { expect, test } from 'vitest';
import { IdempotencyError, RejectedError } from '../../src/index.js';
import { accounts, Deposit, DepositEach, Open, Withdraw } from '../bank.js';
import { failure, openAccounts, start, times } from '../setup.js';

const key = { idempotencyKey: 'k' };

export function idempotencyContract(makeStore) {
  test('a repeat gets the first result and writes nothing: at once, after later commands, after a restart', async () => {
    const store = await makeStore();
    const apps = [await start(store), await start(store)];
    await openAccounts(apps[0], 'a');
    const send = (app) =>
      app.execute(accounts, 'a', new DepositEach({ amounts: [1, 2] }), { ...key, expectedVersion: 1 });
    const [first, ...repeats] = await Promise.all(times(6, (index) => send(apps[index % 2])));
    await apps[0].execute(accounts, 'a', new Deposit({ amount: 100 }));
    repeats.push(await send(apps[0]));
    await Promise.all(apps.map((app) => app.close()));
    const restarted = await start(store);
    repeats.push(await send(restarted));

    expect(first).toMatchObject({ version: 3, state: { balance: 3 } });
    expect(repeats).toEqual(times(7, () => first));
    expect((await restarted.status()).head.position).toBe(4);
  });

  test('the same key with another command or another id is an error', async () => {
    const app = await start(await makeStore());
    await openAccounts(app, 'a', 'b');
    await app.execute(accounts, 'a', new Deposit({ amount: 1 }), key);
    for (const [id, command] of [
      ['a', new Deposit({ amount: 2 })],
      ['a', new Withdraw({ amount: 1 })],
      ['b', new Deposit({ amount: 1 })],
    ]) {
      expect(await failure(app.execute(accounts, id, command, key))).toBeInstanceOf(IdempotencyError);
    }
  });

  test('a fingerprint stands in for the components', async () => {
    const app = await start(await makeStore());
    await openAccounts(app, 'a');
    const send = (amount, fingerprint) => app.execute(accounts, 'a', new Deposit({ amount }), { ...key, fingerprint });
    expect(await send(1, 'same')).toEqual(await send(2, 'same'));
    expect(await failure(send(1, 'other'))).toBeInstanceOf(IdempotencyError);
  });

  test('a rejected command leaves its key free, and one without events uses it up', async () => {
    const app = await start(await makeStore());
    const nothing = () => app.execute(accounts, 'a', new DepositEach({ amounts: [] }), key);
    expect(await failure(nothing())).toBeInstanceOf(RejectedError);
    await openAccounts(app, 'a');
    const first = await nothing();
    await app.execute(accounts, 'a', new Deposit({ amount: 1 }));
    expect(await nothing()).toEqual(first);
  });

  test('a repeated creation gets the same id, and repeated steps the same results', async () => {
    const app = await start(await makeStore());
    const create = (options) => app.create(accounts, new Open({ owner: 'x' }), options);
    const first = await create(key);
    expect(await create(key)).toEqual(first);
    expect((await create()).id).not.toBe(first.id);

    const steps = times(2, (amount) => ({ aggregate: accounts, id: first.id, command: new Deposit({ amount }) }));
    const results = await app.executeAll(steps, { idempotencyKey: 'all' });
    expect(await app.executeAll(steps, { idempotencyKey: 'all' })).toEqual(results);
  });
}
