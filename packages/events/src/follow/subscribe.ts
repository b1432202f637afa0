import { checkCount, checkId } from '../arguments.js';
import { StoreError } from '../errors.js';
import type { LoggedEvent } from '../event/logged-event.js';
import { scan } from '../store/scan.js';
import type { EventQuery, LogReader } from '../store/store.js';
import { linkedAbort } from './linked-abort.js';
import { type LogWatch, pause } from './log-watch.js';

/** Which events to read, by the names that they are stored under. */
export interface LogFilter {
  readonly aggregate?: string | undefined;
  readonly aggregateId?: string | undefined;
  readonly type?: string | undefined;
}

/** Options of `subscribe`. */
export interface SubscribeOptions extends LogFilter {
  /** The last position that you have seen. 0 by default, for the whole log. */
  readonly after?: number | undefined;
  /** Ends the iteration, without an error. */
  readonly signal?: AbortSignal | undefined;
}

export function toEventFilter(
  subject: string,
  { aggregate, aggregateId, type }: LogFilter,
): Pick<EventQuery, 'aggregates' | 'aggregateId' | 'types'> {
  for (const [name, value] of Object.entries({ aggregate, aggregateId, type })) {
    if (value !== undefined) checkId(subject, name, value);
  }
  return {
    aggregates: aggregate === undefined ? undefined : [aggregate],
    aggregateId,
    types: type === undefined ? undefined : [type],
  };
}

/** Follows the log until either signal aborts. It waits out a database that is away. */
export function subscribe(
  log: LogReader,
  watch: LogWatch,
  options: SubscribeOptions,
  closing?: AbortSignal,
): AsyncIterableIterator<LoggedEvent> {
  checkCount('subscribe', 'after', options.after);
  const filter = toEventFilter('subscribe', options);

  async function* follow(): AsyncGenerator<LoggedEvent, void> {
    const stop = linkedAbort(options.signal, closing);
    const patience = { signal: stop.signal, ref: true };
    let after = options.after ?? 0;
    try {
      while (!stop.signal.aborted) {
        const { mark } = watch;
        try {
          const { position: through } = await log.head();
          for await (const page of through > after ? scan(log, { ...filter, after, through }) : []) {
            for (const event of page) {
              if (stop.signal.aborted) return;
              yield event;
              after = event.position;
            }
          }
          after = Math.max(after, through);
          await watch.changed(mark, patience);
        } catch (error) {
          if (!stop.signal.aborted && !isPassing(error)) throw error;
          await pause(250, patience);
        }
      }
    } finally {
      stop.abort();
    }
  }
  return follow();
}

/** Whether a failure is the store's, and likely to pass by itself. */
export function isPassing(error: unknown): boolean {
  return error instanceof StoreError && ['unavailable', 'locked', 'outcome-unknown'].includes(error.code);
}
