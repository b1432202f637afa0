import { join } from 'node:path';
import { sqlite } from '@annal/events';
import { replay } from '@annal/events/log';
import { compare, scratch, seconds } from '../measure.js';
import { figures, ratio } from '../report.js';
import { aggregatesOnly, startAnnal } from '../shop/annal.js';
import { race } from '../shop/load.js';
import { writeCustomers } from './histories.js';

const [SHORT, LONG] = [100_000, 1_000_000];

/** What happens to time and memory when the same thousand customers have ten times the events. */
export async function growth() {
  const folder = scratch();
  const short = await writeCustomers(join(folder, 'short.db'), SHORT, 1000);
  const long = await writeCustomers(join(folder, 'long.db'), LONG, 1000);

  report('replay', 'µs an event', await compare({ short: () => cost(short), long: () => cost(long) }, 3));
  report('the most heap that a replay holds', 'MB', { short: await heap(short), long: await heap(long) });

  const apps = {
    short: await startAnnal(sqlite(short), 'aggregates'),
    long: await startAnnal(sqlite(long), 'aggregates'),
  };
  // One at a time, so that the run adds few events to those it is meant to compare.
  const rates = await race(apps, 1);
  report('durable commands, one at a time', 'µs each', { short: 1e6 / rates.short, long: 1e6 / rates.long });
  for (const { close } of Object.values(apps)) await close();
}

/**
 * @param {string} work
 * @param {string} unit
 * @param {{ short: number, long: number }} values
 */
function report(work, unit, { short, long }) {
  figures(`SQLite, as the log grows: ${work}`, unit, { '100,000 events': short, '1,000,000 events': long });
  ratio('ten times the events', long / short, { atMost: 1.25 });
}

/** @param {string} path */
async function cost(path) {
  let events = 0;
  const taken = await seconds(async () => ({ events } = await replay(aggregatesOnly, sqlite(path))));
  return (taken * 1e6) / events;
}

/**
 * The heap after a full collection, at each tenth of the way.
 * @param {string} path
 */
async function heap(path) {
  let [most, next] = [0, 0.1];
  await replay(aggregatesOnly, sqlite(path), {
    onProgress({ fraction = 0 }) {
      if (fraction < next) return;
      next += 0.1;
      globalThis.gc?.();
      most = Math.max(most, process.memoryUsage().heapUsed);
    },
  });
  return most / 2 ** 20;
}
