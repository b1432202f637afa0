// Reads the project's Markdown pages: their code blocks, links and anchors.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @typedef {{ language: string, marks: string[], line: number, code: string }} Block `line` is that of the opening fence.
 * @typedef {{ path: string, blocks: Block[], links: { target: string, line: number }[], anchors: string[] }} Page
 */

/**
 * @param {string} path From the project's root, with forward slashes.
 * @param {string} [text]
 * @returns {Page}
 */
export function readPage(path, text = readFileSync(join(ROOT, path), 'utf8')) {
  /** @type {Page} */
  const page = { path, blocks: [], links: [], anchors: [] };
  const slugger = new Slugger();
  let line = 1;
  let inHeading = false;
  for (const token of new MarkdownIt().parse(text, {})) {
    // A table's cells have no line of their own, and take their row's.
    if (token.map) line = token.map[0] + 1;
    if (token.type === 'fence') {
      const [language = '', ...marks] = token.info.trim().split(/\s+/);
      page.blocks.push({ language, marks, line, code: token.content });
    }
    const parts = token.children ?? [];
    if (inHeading) page.anchors.push(slugger.slug(parts.map(({ content }) => content).join('')));
    inHeading = token.type === 'heading_open';
    for (const part of parts) {
      if (part.type === 'softbreak') line++;
      const target = part.attrGet('href') ?? part.attrGet('src');
      if (target !== null) page.links.push({ target: String(target), line });
    }
  }
  return page;
}

/** Every page at the root and in docs/, and each package's and example's README. */
export function allPages() {
  const list = (/** @type {string} */ folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}${name}`);
  const readmes = [...list('packages/'), ...list('examples/')].map((folder) => `${folder}/README.md`);
  return [...list(''), ...list('docs/'), ...readmes]
    .filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)))
    .map((path) => readPage(path));
}

/**
 * The name in a block's `file=` mark.
 * @param {Block} block
 */
export function fileOf({ marks }) {
  return marks.find((mark) => mark.startsWith('file='))?.slice('file='.length);
}
