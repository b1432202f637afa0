import type { Observer } from '@annal/events/log';
import { warn } from './output.js';
import { progressBar } from './progress.js';

/** Shows the progress and the warnings of a piece of work. */
export function observer(label: string): Observer {
  return { onProgress: progressBar(label), onWarning: warn };
}
