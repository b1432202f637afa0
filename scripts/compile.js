import { run } from './workspace.js';

/**
 * Builds a TypeScript project and those that it refers to, and then the explorer's page, as far as they have changed.
 * @param {string} project From the root of the checkout.
 */
export function compile(project) {
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--build', project]);
  run(process.execPath, ['packages/server/explorer/bundle.js']);
}
