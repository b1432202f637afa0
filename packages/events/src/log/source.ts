import type { Store } from '../store/store.js';
import type { Observer, Page, Selection } from './page.js';
import { storePages } from './store-pages.js';

/** A store, which is only read, or a log file. */
export type LogSource = Store;

export async function* pagesOf(
  source: LogSource,
  selection: Selection,
  observer: Observer,
): AsyncGenerator<Page, void> {
  const connection = await source.connect('read');
  try {
    yield* storePages(source.name, connection, selection, observer);
  } finally {
    await connection.close();
  }
}
