const ROUNDS = 60;

/** Inputs and results go round arrays of this length, so that nothing is constant and nothing is optimised away. */
export const SLOTS = 256;
export const MASK = SLOTS - 1;

/** @type {unknown[]} */
export const sink = Array(SLOTS).fill(undefined);

/**
 * @template T
 * @param {(index: number) => T} make
 */
export const samples = (make) => Array.from({ length: SLOTS }, (_, index) => make(index));

/**
 * Times loops in turn, over many short rounds. Each contender has a loop of its own, so that none pays for a call site
 * shared with the others. The lower quartile counts: a round includes its share of garbage collection, and whatever
 * else the machine does can only add to it, by more than the differences measured here.
 * @template {string} Name
 * @param {Record<Name, (count: number) => void>} loops
 * @returns {Record<Name, number>} The nanoseconds for one pass of each.
 */
export function nanoseconds(loops) {
  const contenders = Object.entries(loops).map(([name, loop]) => {
    let count = SLOTS;
    while (millis(loop, count) < 10 || millis(loop, count) < 10) count *= 2;
    return { name, loop, count, times: Array(0) };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { loop, count, times } of contenders) times.push((millis(loop, count) * 1e6) / count);
  }
  const quartiles = contenders.map(({ name, times }) => [name, times.sort((a, b) => a - b)[ROUNDS >> 2]]);
  return Object.fromEntries(quartiles);
}

/**
 * @param {(count: number) => void} loop
 * @param {number} count
 */
function millis(loop, count) {
  const start = performance.now();
  loop(count);
  return performance.now() - start;
}
