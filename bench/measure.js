import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * Runs the contenders in turn, several rounds over, so that a slow moment of the machine touches them all.
 * @template {string} Name
 * @param {Record<Name, () => number | Promise<number>>} contenders Each measures once and returns its figure.
 * @param {number} [rounds]
 * @returns {Promise<Record<Name, number>>} The median figure of each.
 */
export async function compare(contenders, rounds = 5) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, figures: Array(0) }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, figures } of entries) figures.push(await run());
  }
  const medians = entries.map(({ name, figures }) => [name, median(figures)]);
  return /** @type {Record<Name, number>} */ (Object.fromEntries(medians));
}

/**
 * @param {() => unknown} work
 * @returns {Promise<number>} How long it took, in seconds.
 */
export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** A folder that is removed when the process exits. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'annal-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Runs the part that the command line names, or all of them.
 * @param {Record<string, () => unknown>} parts
 */
export async function runParts(parts) {
  const [only] = process.argv.slice(2);
  if (only && !Object.hasOwn(parts, only)) {
    console.error(`There is no part called ${only}. Choose from: ${Object.keys(parts).join(', ')}.`);
    process.exit(2);
  }
  for (const [name, part] of Object.entries(parts)) if (name === (only ?? name)) await part();
}
