// Runs the benchmarks: all of them, or one area with its own arguments (`npm run bench -- events replay`).
import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { install, ROOT, run } from './workspace.js';

const folder = join(ROOT, 'bench');
const areas = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'run.js')));
const [area, ...args] = process.argv.slice(2);
if (area && !areas.includes(area)) {
  console.error(`There is no benchmark called ${area}. Choose from: ${areas.join(', ')}.`);
  process.exit(2);
}

install(folder);
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB`);
for (const name of area ? [area] : areas) run(process.execPath, ['--expose-gc', join(name, 'run.js'), ...args], folder);
