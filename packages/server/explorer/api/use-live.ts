import type { LoggedEvent } from '@annal/events';
import { createParser } from 'eventsource-parser';
import { useEffect, useState } from 'preact/hooks';
import type { Query } from '../shell/links.js';
import { store, useStore } from '../shell/store.js';
import { asFailure, call, type Page, request, token } from './client.js';

export type LiveStatus = 'connecting' | 'live' | 'paused' | 'reconnecting' | 'refused';

export interface Live {
  readonly status: LiveStatus;
  /** Rises whenever what the page shows may be out of date. */
  readonly revision: number;
}

/** Milliseconds between revisions, however fast events come. */
const PACE = 400;
const FIRST_RETRY = 500;
const LAST_RETRY = 8000;

/** A browser has six connections to a host for all its tabs, so a tab that nobody sees gives its feed up. */
const hidden = store(document.hidden);
document.addEventListener('visibilitychange', () => hidden.set(document.hidden));

/** Follows the part of the log that a filter lets through. */
export function useLive(filter: Query, paused = false): Live {
  const [status, setStatus] = useState<LiveStatus>('connecting');
  const [revision, setRevision] = useState(0);
  const resting = useStore(hidden) || paused;
  const credentials = useStore(token);

  useEffect(() => {
    if (resting) return undefined;
    const stop = new AbortController();
    const changed = paced(() => setRevision((last) => last + 1), stop.signal);
    void follow(filter, changed, setStatus, stop.signal);
    return () => {
      stop.abort();
      setStatus('connecting');
    };
  }, [JSON.stringify(filter), resting, credentials]);

  return { status: paused ? 'paused' : status, revision };
}

/** It uses `fetch`, since an `EventSource` cannot send a token. */
async function follow(filter: Query, changed: () => void, report: (status: LiveStatus) => void, signal: AbortSignal) {
  for (let delay = FIRST_RETRY; !signal.aborted; delay = Math.min(delay * 2, LAST_RETRY)) {
    try {
      // The end is found anew each time: the server may have come back with another log.
      const newest = { ...filter, order: 'desc', limit: 1 };
      const { items } = await call<Page<LoggedEvent>>(['events'], { query: newest, signal });
      const query = { ...filter, after: items[0]?.position };
      const { body } = await request(['events'], { query, headers: { accept: 'text/event-stream' }, signal });
      delay = FIRST_RETRY;
      report('live');
      // For whatever was stored between the page's own read and now.
      changed();
      const parser = createParser({ onEvent: changed });
      await body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write: parser.feed }));
    } catch (error) {
      if (['unauthenticated', 'forbidden', 'invalid'].includes(asFailure(error).code)) return report('refused');
    }
    if (signal.aborted) return;
    report('reconnecting');
    await new Promise((resolve) => setTimeout(resolve, delay));
  }
}

/** Acts at once, then at most once in each interval, and always after the last call. */
function paced(act: () => void, signal: AbortSignal): () => void {
  let waiting = false;
  let wanted = false;
  function run(): void {
    waiting = wanted && !signal.aborted;
    if (!waiting) return;
    wanted = false;
    act();
    setTimeout(run, PACE);
  }
  return () => {
    wanted = true;
    if (!waiting) run();
  };
}
