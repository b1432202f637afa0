import { type Store, sqlite } from '@annal/events';
import type { LogSource } from '@annal/events/log';
import { UsageError } from './usage-error.js';

/** Also matches a mistyped URL, which must not become the name of a new file. */
const URL_LIKE = /^\s*(?:[a-z][\w+.:-]+:\/|postgres(?:ql)?(?::|\/\/))|:[^/\\]*@|password=/i;

/** The store that an argument names: a PostgreSQL URL, or else a SQLite file. */
export async function storeAt(location: string): Promise<Store> {
  if (location === '-') throw new UsageError('a store is a SQLite file or a postgres:// URL, not standard input');
  try {
    if (!URL_LIKE.test(location)) return sqlite(location);
    const { postgres } = await import('@annal/events/postgres');
    return postgres(location);
  } catch (cause) {
    throw new UsageError(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/** The log that an argument names. */
export function logAt(location: string): Promise<LogSource> {
  return storeAt(location);
}
