import { linkTo, parseRoute, type Query } from './links.js';
import { store } from './store.js';

/** Where the user is. */
export const route = store(parseRoute(location.hash));

addEventListener('hashchange', () => route.set(parseRoute(location.hash)));

/** A link to the current page with some parameters changed. */
export function linkWith(changes: Query): string {
  const { path, query } = route.get();
  return linkTo(path, { ...query, ...changes });
}

export function go(link: string): void {
  history.pushState(null, '', link);
  route.set(parseRoute(link));
}

let pending: ReturnType<typeof setTimeout> | undefined;
route.listen(() => clearTimeout(pending));

/** Changes parameters of the current page, and adds nothing to the browser's history. */
export function amend(changes: Query): void {
  const link = linkWith(changes);
  route.set(parseRoute(link));
  const write = (): void => history.replaceState(null, '', link);
  try {
    write();
  } catch {
    // Some browsers refuse a burst of changes, such as a dragged slider makes.
    pending = setTimeout(write, 10_000);
  }
}
