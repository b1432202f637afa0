import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/workspace.js';

/** @param {string} folder From the root of the checkout. */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

export const packages = ['core', 'events', 'server', 'cli'].map((name) => ({
  folder: `packages/${name}`,
  manifest: manifestOf(`packages/${name}`),
}));

/** Everything that a user can import, such as `@annal/events/testing`, with the file of its types. */
export const entryPoints = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).map(([path, { types }]) => ({
    specifier: `${manifest.name}${path.slice(1)}`,
    folder: join(ROOT, folder),
    types: join(ROOT, folder, types),
  })),
);
