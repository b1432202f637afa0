// Builds the explorer into one page, ../dist/explorer/index.html, unless nothing that went into it has changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const OUT = join(HERE, '../dist/explorer');
const PAGE = join(OUT, 'index.html');
const STAMP = join(HERE, '../node_modules/.cache/explorer.stamp');

/** @param {string} path */
const read = (path) => readFileSync(join(HERE, path), 'utf8');

/** @param {string[]} inputs */
function digestOf(inputs) {
  const digest = createHash('sha256');
  for (const path of inputs) digest.update(existsSync(join(HERE, path)) ? read(path) : 'missing');
  return digest.digest('hex');
}

function isCurrent() {
  if (!existsSync(PAGE) || !existsSync(STAMP)) return false;
  const [digest, ...inputs] = readFileSync(STAMP, 'utf8').split('\n');
  return digest === digestOf(inputs);
}

/**
 * The licences of the libraries that the page holds.
 * @param {string[]} inputs
 */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders].map((folder) => `${folder.split('node_modules/').pop()}\n\n${read(`${folder}/LICENSE`)}`);
}

async function bundle() {
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: ['main.tsx', 'styles/index.css'],
    outdir: OUT,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [script, style] = ['.js', '.css'].map((end) => outputFiles.find(({ path }) => path.endsWith(end))?.text);
  // esbuild escapes closing tags, but this would also change where a browser takes the script to end.
  if (script?.includes('<!--')) throw new Error('the script cannot stand inside a page: it holds "<!--"');

  const icon = `data:image/svg+xml,${encodeURIComponent(read('icon.svg'))}`;
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Annal explorer</title>
<link rel="icon" href="${icon}">
<style>${style}</style>
<body>
<noscript>The explorer needs JavaScript.</noscript>
<div id="explorer"></div>
<script type="module">${script}</script>
`;
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path]?.bytesInOutput),
  );
  const inputs = [...Object.keys(metafile.inputs), 'bundle.js', 'icon.svg', 'tsconfig.json', '../../../pnpm-lock.yaml'];
  mkdirSync(OUT, { recursive: true });
  mkdirSync(join(STAMP, '..'), { recursive: true });
  writeFileSync(PAGE, page);
  writeFileSync(join(OUT, 'LICENSES.txt'), licencesOf(used).join('\n\n'));
  writeFileSync(STAMP, [digestOf(inputs), ...inputs].join('\n'));
}

if (!isCurrent()) await bundle();
