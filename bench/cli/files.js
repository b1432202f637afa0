import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compare, scratch } from '../measure.js';
import { figures, ratio } from '../report.js';
import { annal } from './command.js';
import { writeHistory } from './history.js';

/** How long it takes to refuse a line must not depend on how long the line is. */
export async function longLine() {
  const folder = scratch();
  /** @param {number} megabytes */
  function refusal(megabytes) {
    const path = join(folder, `${megabytes}.jsonl`);
    writeFileSync(path, '{"data":"');
    for (let written = 0; written < megabytes; written++) appendFileSync(path, Buffer.alloc(2 ** 20, 'x'));
    return () => 1000 * annal(['log', path], 'longer than the limit').seconds;
  }
  const times = await compare({ '5 MiB': refusal(5), '500 MiB': refusal(500) });
  figures('Refusing a line', 'ms', times);
  ratio('500 MiB over 5 MiB', times['500 MiB'] / times['5 MiB'], { atMost: 1.5 });
}

export function layouts() {
  const events = 100_000;
  const folder = scratch();
  const path = join(folder, 'log');
  writeHistory(join(folder, 'foreign'), events);
  annal(['export', join(folder, 'foreign')], 'Exported', path);
  const text = readFileSync(path, 'utf8');
  const lines = text.trimEnd().split('\n');
  const contents = {
    'JSON Lines': text,
    gzip: gzipSync(text),
    'UTF-16 with CRLF': Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'),
    'an array on one line': `[${lines.join(',')}]`,
    'pretty-printed': lines.map((line) => JSON.stringify(JSON.parse(line), null, 2)).join('\n'),
  };
  const rates = Object.entries(contents).map(([name, content]) => {
    writeFileSync(path, content);
    return [name, events / annal(['verify', path], 'hashes of 100,000 events').seconds];
  });
  figures('Verifying a file of 100,000 events', 'events a second', Object.fromEntries(rates));
}
