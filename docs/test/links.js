import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT, readPage } from './pages.js';

/**
 * Describes each relative link of a page that leads to no file, or to no heading.
 * @param {import('./pages.js').Page} page
 * @returns {string[]}
 */
export function brokenLinks(page) {
  return page.links.flatMap(({ target, line }) => {
    if (URL.canParse(target)) return [];
    const [file, anchor] = decodeURI(target).split('#');
    const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
    if (file && !existsSync(join(ROOT, path))) return [`${page.path}:${line}: there is no ${path}`];
    if (!anchor || (file ? readPage(path) : page).anchors.includes(anchor)) return [];
    return [`${page.path}:${line}: ${path} has no heading #${anchor}`];
  });
}
