import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compare, scratch, seconds } from '../measure.js';
import { figures, ratio } from '../report.js';

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const COMPILERS = {
  'TypeScript 7': here('../../node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': here('../../packages/core/node_modules/typescript5/bin/tsc'),
};

/** @param {(n: number) => string} write */
const each = (write) => Array.from({ length: 100 }, (_, n) => write(n)).join('\n');

const records = `import { match, record, sealed, t, type Infer } from '@annal/core';
${each((n) => `class V${n} extends record('V${n}', { id: t.string(), n${n}: t.int() }) {}`)}
const Union = sealed('Union', [${each((n) => `V${n},`)}]);
declare const value: Infer<typeof Union>;`;

/** Each program declares its 100 variants as its library's users would, and matches over all of them. */
const PROGRAMS = {
  'Annal, table': `${records}
export const result: number = match(value, {${each((n) => `V${n}: (v) => v.n${n},`)}});`,
  'Annal, chain': `${records}
export const result: number = match(value)${each((n) => `.when(V${n}, (v) => v.n${n})`)}.exhaustive();`,
  'ts-pattern': `import { match } from 'ts-pattern';
declare const value: ${each((n) => `| { type: 'V${n}'; id: string; n${n}: number }`)};
export const result: number = match(value)${each((n) => `.with({ type: 'V${n}' }, (v) => v.n${n})`)}.exhaustive();`,
};

export async function types() {
  const folder = scratch();
  symlinkSync(here('../node_modules'), join(folder, 'node_modules'), 'junction');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: [],
  };
  const projects = Object.entries(PROGRAMS).map(([name, source], n) => {
    const project = join(folder, `${n}.json`);
    writeFileSync(join(folder, `${n}.mts`), source);
    writeFileSync(project, JSON.stringify({ compilerOptions, files: [`${n}.mts`] }));
    return { name, project };
  });

  for (const [version, compiler] of Object.entries(COMPILERS)) {
    const contenders = projects.map(({ name, project }) => [
      name,
      () => seconds(() => execFileSync(process.execPath, [compiler, '-p', project], { stdio: 'inherit' })),
    ]);
    const times = await compare(Object.fromEntries(contenders), 3);
    figures(`Type-check a match over 100 variants, ${version}`, 's', times);
    ratio('table over ts-pattern', times['Annal, table'] / times['ts-pattern'], { atMost: 1 });
    ratio('chain over ts-pattern', times['Annal, chain'] / times['ts-pattern'], { atMost: 1 });
  }
}
