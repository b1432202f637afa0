// Turns pages into programs, compiles them together, and runs each. CONTRIBUTING.md gives the rules for blocks.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileOf, ROOT } from './pages.js';

/** @import { Page } from './pages.js' */

const MAIN = 'page.ts';
const OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  module: 'nodenext',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  sourceMap: true,
  rewriteRelativeImportExtensions: true,
};

/**
 * A page's modules by file name. Blank lines pad each, so that its line numbers are the page's.
 * @param {Page} page
 */
export function modulesOf({ path, blocks }) {
  /** @type {Map<string, string>} */
  const modules = new Map();
  for (const block of blocks) {
    const { language, marks, line, code } = block;
    if (language === 'typescript') throw new Error(`${path}:${line}: mark this block ts, so that it is tested`);
    if (language !== 'ts') continue;
    const unknown = marks.find((mark) => mark !== 'no-run' && !mark.startsWith('file='));
    if (unknown) throw new Error(`${path}:${line}: a ts block takes file=NAME or no-run, not ${unknown}`);
    const name = fileOf(block) ?? (marks.includes('no-run') ? `no-run-${line}.ts` : MAIN);
    const before = modules.get(name) ?? '';
    modules.set(name, before + '\n'.repeat(line + 1 - before.split('\n').length) + code);
  }
  return modules;
}

/**
 * Gives what Node printed if it failed, and otherwise nothing.
 * @param {string[]} args
 * @param {string} cwd
 * @returns {Promise<string>}
 */
function failureOf(args, cwd) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: 50_000 }, (error, stdout, stderr) => {
      const ending = error?.killed ? 'It did not end. Does it close what it opens?' : `Exit status ${error?.code}`;
      resolve(error ? `${stdout}${stderr}${ending}` : '');
    });
  });
}

/**
 * Compiles the pages in a temporary folder, each in a subfolder named like the page.
 * @param {Page[]} pages
 */
export async function compile(pages) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'annal-docs-')));
  symlinkSync(join(ROOT, 'docs/node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: OPTIONS }));
  for (const page of pages) {
    for (const [name, code] of [[MAIN, ''], ...modulesOf(page)]) {
      const file = join(folder, page.path, `${name}`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${code}`);
    }
  }

  const output = await failureOf([join(ROOT, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'], folder);
  const errors = output
    .replace(/Exit status \d+$/, '')
    .replace(/(\.md)\/\S+\((\d+),\d+\)/g, '$1:$2')
    .split(/\n(?=\S)/)
    .filter(Boolean);
  if (output && !(errors.length && errors.every((error) => /^\S+\.md:\d+/.test(error)))) throw new Error(output);

  return {
    /**
     * The page's compile errors, or else the failure of its run; empty if there is none.
     * @param {Page} page
     */
    async check({ path }) {
      const own = errors.filter((error) => error.startsWith(`${path}:`));
      if (own.length > 0) return own.join('\n');
      const failure = await failureOf(['--enable-source-maps', 'page.js'], join(folder, path));
      return failure.replaceAll(`${folder}/`, '').replace(/(\.md)\/\S+\.ts:/g, '$1:');
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
