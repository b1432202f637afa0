// Runs a reaction that pays a bonus into each new account, says so, and then never finishes.
import { open, reaction, sqlite } from '@annal/events';
import { accounts, bank, Deposit, Opened } from '../bank.js';

const bonus = reaction({
  name: 'bonus',
  from: [accounts],
  on: [Opened],
  begin: 'start',
  async handle(_event, { aggregateId, execute }) {
    await execute(accounts, aggregateId, new Deposit({ amount: 5 }));
    console.log('paid');
    await new Promise(() => {});
  },
});
await open(bank({ reactions: [bonus] }), sqlite(process.argv[2]), { reactionLease: 2000 });
