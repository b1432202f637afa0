/** @param {number} value */
const rounded = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/**
 * Prints a piece of work and each contender's figure.
 * @param {string} work
 * @param {string} unit
 * @param {Record<string, number>} values
 */
export function figures(work, unit, values) {
  console.log(`\n${work} (${unit})`);
  for (const [name, value] of Object.entries(values)) console.log(`  ${name.padEnd(44)}${rounded(value).padStart(12)}`);
}

/**
 * Prints a ratio, and whether it meets its goal.
 * @param {string} name
 * @param {number} value
 * @param {{ atLeast?: number, atMost?: number }} [goal]
 */
export function ratio(name, value, { atLeast, atMost } = {}) {
  const met = value >= (atLeast ?? 0) && value <= (atMost ?? Number.POSITIVE_INFINITY);
  const goal = atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined ? `at most ${atMost}` : undefined;
  const verdict = goal ? `  goal: ${goal}, ${met ? 'met' : 'MISSED'}` : '';
  console.log(`  ${name.padEnd(44)}${`${rounded(value)}×`.padStart(12)}${verdict}`);
}
