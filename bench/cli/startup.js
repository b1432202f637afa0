import { execFileSync } from 'node:child_process';
import { compare, seconds } from '../measure.js';
import { figures, ratio } from '../report.js';
import { BIN } from './command.js';

/** @param {string[]} args */
const millis = async (args) => 1000 * (await seconds(() => execFileSync(process.execPath, args)));

export async function startup() {
  const times = await compare(
    { 'bare node': () => millis(['--eval', '']), 'annal --help': () => millis([BIN, '--help']) },
    21,
  );
  figures('Starting', 'ms', times);
  ratio('annal --help over bare node', times['annal --help'] / times['bare node'], { atMost: 3 });
}
