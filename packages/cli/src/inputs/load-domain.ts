import { statSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Domain } from '@annal/events';
import { createJiti } from 'jiti';
import { messageOf } from '../terminal/message.js';
import { missingFile } from './missing-file.js';

const ENTRY_POINTS = ['core', 'events', 'events/log', 'events/postgres', 'events/testing', 'server'];

/**
 * Loads the domain that a TypeScript or JavaScript module exports. Its imports of Annal get the copy that this command
 * runs on, whether its own project has another or none at all.
 */
export async function loadDomain(path: string): Promise<Domain> {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw missingFile(path);
  if (found.isDirectory()) throw new Error(`${path} is a folder: name the module that exports the domain`);

  const file = resolve(path);
  const specifiers = ENTRY_POINTS.map((entry) => `@annal/${entry}`);
  const alias = Object.fromEntries(specifiers.map((name) => [name, fileURLToPath(import.meta.resolve(name))]));
  // jiti leaves plain JavaScript to Node, which needs telling too. The hook costs a thread, so only where it matters.
  if (['@annal/core', '@annal/events'].some((name) => resolvedFrom(file, name) !== alias[name])) {
    register('./share-annal.js', import.meta.url);
  }
  const jiti = createJiti(pathToFileURL(file).href, { alias, fsCache: cacheFolder(), tsconfigPaths: true });
  try {
    return domainOf(await jiti.import<object>(file));
  } catch (cause) {
    const reason = messageOf(cause);
    const brief = reason.replace(/\nRequire stack:\n- ([^\n]*).*/s, ', which $1 imports').replace(/\s*\n\s*/g, ' ');
    throw new Error(`${path} cannot be loaded: ${brief.trim()}`, { cause });
  }
}

function resolvedFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** The user's own folder. jiti would fall back on a shared temporary one, where anyone could plant code. */
function cacheFolder(): string | false {
  try {
    return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'), 'annal');
  } catch {
    return false;
  }
}

function isDomain(value: unknown): value is Domain {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === 'domain';
}

function domainOf(module: object): Domain {
  const exported: unknown = Reflect.get(module, 'default');
  // A module that was compiled to CommonJS has its default export one level further down.
  const domain = [exported, Reflect.get(Object(exported), 'default')].find(isDomain);
  if (domain) return domain;
  const [name = 'domain({ aggregates })'] = Object.entries(module).find(([, value]) => isDomain(value)) ?? [];
  throw new Error(`its default export is not a domain: add "export default ${name}"`);
}
