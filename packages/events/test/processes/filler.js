// Writes until the store refuses, then prints what happened as JSON.
import { open, sqlite } from '@annal/events';
import { accounts, bank, Deposit } from '../bank.js';

const app = await open(bank({ views: [] }), sqlite(process.argv[2]));
const command = new Deposit({ amount: 1, note: 'x'.repeat(10_000) });
let acknowledged = 0;
try {
  for (; acknowledged < 1000; acknowledged++) await app.execute(accounts, 'a', command);
} catch ({ name, code, message }) {
  const { balance } = (await app.load(accounts, 'a')).state;
  const { writeFailure } = await app.status();
  console.log(JSON.stringify({ name, code, message, acknowledged, balance, writeFailure }));
}
await app.close();
