// Sends numbered requests of three events each, and prints each number once its request is acknowledged.
// Arguments: the file, a name for this writer, how many requests, how many at a time.
import { writeSync } from 'node:fs';
import { open, sqlite } from '@annal/events';
import { accounts, bank, counts, Deposit } from '../bank.js';

const [path, writer, count, width] = process.argv.slice(2);
const app = await open(bank(), sqlite(path), { snapshotEvery: 10 });
let next = 0;

async function work() {
  for (let number = next++; number < Number(count); number = next++) {
    const command = new Deposit({ amount: 1, note: `${writer}-${number}` });
    await app.executeAll(['a', 'b', 'a'].map((id) => ({ aggregate: accounts, id, command })));
    writeSync(1, `${command.note}\n`);
    if (number % 20 === 0) await app.row(counts, 'all');
  }
}

await Promise.all(Array.from({ length: Number(width) }, work));
await app.close();
