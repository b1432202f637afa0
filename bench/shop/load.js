import { compare } from '../measure.js';

/** Commands in an order's life: it is created, takes seven lines, is paid and is shipped. */
export const STEPS = 10;
export const LINES = STEPS - 3;

/** @typedef {{ inFlight: number, millis: number }} Load */
/** @typedef {{ measure(load: Load): Promise<number>, close(): unknown }} Contender */

/**
 * Keeps `inFlight` callers busy for a time, each taking one new order after another through its life.
 * A command that fails ends the benchmark, unless `onFailure` takes it: then its caller starts on a new order.
 * @param {(order: string, step: number) => Promise<unknown>} send
 * @param {Load} load
 * @param {() => void} [onFailure]
 * @returns {Promise<number>} Successful commands a second.
 */
export async function drive(send, { inFlight, millis }, onFailure) {
  const run = crypto.randomUUID().slice(0, 8);
  const start = performance.now();
  let orders = 0;
  let commands = 0;
  async function caller() {
    for (let step = 0, order = ''; performance.now() - start < millis; step = (step + 1) % STEPS) {
      if (step === 0) order = `${run}-${orders++}`;
      try {
        await send(order, step);
        commands++;
      } catch (error) {
        if (!onFailure) throw error;
        onFailure();
        step = STEPS - 1;
      }
    }
  }
  await Promise.all(Array.from({ length: inFlight }, caller));
  return (commands * 1000) / (performance.now() - start);
}

/**
 * The same load for a bare store, which commits one step of `inFlight` orders at a time.
 * @param {(ids: string[], step: number) => unknown} commit
 * @param {Load} load
 * @returns {Promise<number>} Rows a second.
 */
export async function driveBatches(commit, { inFlight, millis }) {
  const run = crypto.randomUUID().slice(0, 8);
  const start = performance.now();
  let rows = 0;
  while (performance.now() - start < millis) {
    const ids = Array.from({ length: inFlight }, (_, index) => `${run}-${rows / STEPS + index}`);
    for (let step = 0; step < STEPS; step++) await commit(ids, step);
    rows += inFlight * STEPS;
  }
  return (rows * 1000) / (performance.now() - start);
}

/**
 * Puts each contender under the same load, in turn, after three rounds that only let the compiler warm up.
 * @template {string} Name
 * @param {Record<Name, Contender>} contenders
 * @param {number} inFlight
 * @returns {Promise<Record<Name, number>>} The median rate of each.
 */
export async function race(contenders, inFlight) {
  const load = { inFlight, millis: 900 };
  const runs = Object.fromEntries(Object.entries(contenders).map(([name, { measure }]) => [name, () => measure(load)]));
  await compare(runs, 3);
  return compare(runs);
}
