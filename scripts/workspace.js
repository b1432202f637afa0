// What the scripts share. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The last major version of pnpm that runs on Node 20. */
export const PNPM = 'pnpm@10.34.9';

/**
 * Runs a program to its end, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function run(program, args, cwd = ROOT) {
  // On Windows npm and npx are batch files, which only a shell starts.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, error } = spawnSync(program, args, { cwd, stdio: 'inherit', shell });
  if (status === 0) return;
  console.error(`${[program, ...args].join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(status ?? 1);
}

/**
 * Runs pnpm without needing it installed.
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function pnpm(args, cwd) {
  run('npx', ['--yes', PNPM, ...args], cwd);
}

/**
 * Installs a folder's locked dependencies, unless that was done for this lockfile and this Node.
 * @param {string} folder
 */
export function install(folder) {
  const stamp = join(folder, 'node_modules', '.installed');
  const lockfile = createHash('sha256').update(readFileSync(join(folder, 'pnpm-lock.yaml')));
  const wanted = `${process.versions.modules} ${lockfile.digest('hex')}`;
  const found = existsSync(stamp) ? readFileSync(stamp, 'utf8') : undefined;
  if (found === wanted) return;
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'], folder);
  // Native code is built for one version of Node.
  if (found && !found.startsWith(`${process.versions.modules} `)) pnpm(['rebuild', '--recursive'], folder);
  writeFileSync(stamp, wanted);
}
