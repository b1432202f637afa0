import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, readPage } from './pages.js';
import { follow } from './walkthrough.js';

function project() {
  const folder = mkdtempSync(join(tmpdir(), 'annal-walkthrough-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(ROOT, 'docs/node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  return folder;
}

const session = (...lines) => readPage('a.md', ['```console', ...lines, '```'].join('\n'));

test("the tutorial's commands print what it shows", { timeout: 240_000 }, async () => {
  await follow(readPage('docs/tutorial.md'), project());
});

test('a page fails if a command prints something else, or fails', async () => {
  await follow(session('$ echo one two three', 'one … three'), project());
  await expect(follow(session('$ echo one two', 'one'), project())).rejects.toThrow(
    'a.md:1: echo one two\nprints:\none two',
  );
  await expect(follow(session('$ echo one'), project())).rejects.toThrow('prints:\none');
  await expect(follow(session('$ exit 3'), project())).rejects.toThrow('status 3');
});
