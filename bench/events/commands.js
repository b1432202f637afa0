import { join } from 'node:path';
import { sqlite } from '@annal/events';
import { getSQLiteEventStore } from '@event-driven-io/emmett-sqlite';
import { scratch } from '../measure.js';
import { figures, ratio } from '../report.js';
import { startAnnal } from '../shop/annal.js';
import { startEmmett } from '../shop/emmett.js';
import { race } from '../shop/load.js';
import { startBare } from './bare.js';

/** Durable commands. One of Annal's that fails ends the benchmark. */
export async function commands() {
  const folder = scratch();
  let failures = 0;
  const contenders = {
    Annal: await startAnnal(sqlite(join(folder, 'annal.db')), 'aggregates'),
    'Annal, with two views and a reaction': await startAnnal(sqlite(join(folder, 'shop.db')), 'whole shop'),
    'bare commits': startBare(join(folder, 'bare.db')),
  };
  const emmett = startEmmett(getSQLiteEventStore({ fileName: join(folder, 'emmett.db') }), () => failures++);

  const single = await race({ ...contenders, Emmett: emmett }, 1);
  figures('SQLite: durable commands, one at a time', 'per second', single);
  ratio('Annal to bare commits', single.Annal / single['bare commits'], { atLeast: 0.6 });
  ratio('Annal to Emmett', single.Annal / single.Emmett, { atLeast: 10 });

  const many = await race(contenders, 64);
  failures = 0;
  // Once is enough: its callers wait seconds for one another's locks.
  const emmettRate = await silently(() => emmett.measure({ inFlight: 64, millis: 900 }));
  figures('SQLite: durable commands, 64 in flight', 'per second', {
    ...many,
    [`Emmett, with ${failures} commands failing`]: emmettRate,
  });
  ratio('Annal to bare commits', many.Annal / many['bare commits'], { atLeast: 0.35 });
  for (const { close } of Object.values(contenders)) await close();
}

/**
 * Emmett prints each failure, and they are counted already.
 * @param {() => Promise<number>} work
 */
async function silently(work) {
  const { log } = console;
  console.log = () => {};
  try {
    return await work();
  } finally {
    console.log = log;
  }
}
