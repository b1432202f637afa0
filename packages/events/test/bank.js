// A small domain for the tests. It is JavaScript on the built package, so that child processes can load it too.
import { match, record, sealed, t } from '@annal/core';
import { aggregate, domain, reject, view } from '@annal/events';

export class Account extends record('Account', { owner: t.string(), balance: t.int(), closed: t.boolean() }) {}

export class Open extends record('Open', { owner: t.string(), guarantor: t.optional(t.string()) }) {}
export class Deposit extends record('Deposit', { amount: t.int(), note: t.optional(t.string()) }) {}
export class Withdraw extends record('Withdraw', { amount: t.int({ min: 1 }) }) {}
/** Yields one event for each amount. */
export class DepositEach extends record('DepositEach', { amounts: t.list(t.int()) }) {}
export class Close extends record('Close', {}) {}

export class Opened extends record('Opened', { owner: t.string() }) {}
export class Deposited extends record('Deposited', { amount: t.int(), note: t.optional(t.string()) }) {}
export class Withdrawn extends record('Withdrawn', { amount: t.int() }) {}
export class Closed extends record('Closed', {}) {}

/** `decide` accepts a deposit of this amount, and `evolve` then throws. */
export const UNLUCKY = -13;

export const accountOptions = {
  name: 'accounts',
  state: Account,
  commands: sealed('AccountCommand', [Open, Deposit, Withdraw, DepositEach, Close]),
  events: sealed('AccountEvent', [Opened, Deposited, Withdrawn, Closed]),
  reads: (command) => (command.guarantor ? { guarantor: accounts.ref(command.guarantor) } : {}),
  decide(account, command, { reads }) {
    if (Open.is(command)) {
      if (account) reject('already open');
      if (command.guarantor && reads.guarantor?.closed !== false) reject('the guarantor has no open account');
      return [new Opened({ owner: command.owner })];
    }
    if (!account || account.closed) reject('not open');
    return match(command, {
      Deposit: (deposit) => [new Deposited({ ...deposit })],
      DepositEach: ({ amounts }) => amounts.map((amount) => new Deposited({ amount })),
      Withdraw: ({ amount }) => (amount > account.balance ? reject('not enough money') : [new Withdrawn({ amount })]),
      Close: () => [new Closed()],
    });
  },
  evolve: (account, event) =>
    match(event, {
      Opened: ({ owner }) => new Account({ owner, balance: 0, closed: false }),
      Deposited({ amount }) {
        if (amount === UNLUCKY) throw new Error('unlucky');
        return account.with({ balance: account.balance + amount });
      },
      Withdrawn: ({ amount }) => account.with({ balance: account.balance - amount }),
      Closed: () => account.with({ closed: true }),
    }),
};
export const accounts = aggregate(accountOptions);

/** A row for each open account. */
export const balanceOptions = {
  name: 'balances',
  from: [accounts],
  value: Account,
  indexes: ['owner', 'balance'],
  key: (_event, { aggregateId }) => aggregateId,
  evolve: (row, event) => (Closed.is(event) ? undefined : accountOptions.evolve(row, event)),
};
export const balances = view(balanceOptions);

export class Count extends record('Count', { events: t.int() }) {}

export const counts = view({
  name: 'counts',
  from: [accounts],
  value: Count,
  key: (event) => ['all', event.$type],
  evolve: (row) => new Count({ events: (row?.events ?? 0) + 1 }),
});

export function bank(parts = {}) {
  return domain({ aggregates: [accounts], views: [balances, counts], ...parts });
}
