import { closeSync, copyFileSync, fsyncSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { open, sqlite } from '@annal/events';
import { customers } from '../../examples/orders/dist/customers.js';
import { compare, scratch, seconds } from '../measure.js';
import { figures, ratio } from '../report.js';
import { aggregatesOnly } from '../shop/annal.js';
import { moveTo, writeCustomers } from './histories.js';

/** The first command of an application that has just opened its store, so that nothing is cached. */
export async function cold() {
  const folder = scratch();
  /** @param {number} events */
  async function firstCommand(events) {
    const original = await writeCustomers(join(folder, `${events}.db`), events, 1);
    return async () => {
      const path = join(folder, 'copy.db');
      copyFileSync(original, path);
      // Otherwise the command's flush would wait for the whole copy to reach the disk.
      flush(path);
      const app = await open(aggregatesOnly, sqlite(path));
      const taken = await seconds(() => app.execute(customers, '0', moveTo(0)));
      await app.close();
      return taken * 1000;
    };
  }
  const millis = await compare(
    {
      '100 events': await firstCommand(100),
      '100,000 events': await firstCommand(100_000),
      '100,099 events, the most past a snapshot': await firstCommand(100_099),
    },
    21,
  );
  figures('SQLite: a command on a cold aggregate', 'ms', millis);
  ratio('100,000 to 100', millis['100,000 events'] / millis['100 events'], { atMost: 3 });
  ratio('100,099 to 100', millis['100,099 events, the most past a snapshot'] / millis['100 events'], { atMost: 3 });
}

/** @param {string} path */
function flush(path) {
  const file = openSync(path, 'r+');
  fsyncSync(file);
  closeSync(file);
}
