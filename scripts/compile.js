import { run } from './workspace.js';

/**
 * Builds a TypeScript project and those that it refers to, as far as they have changed.
 * @param {string} project From the root of the checkout.
 */
export function compile(project) {
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--build', project]);
}
