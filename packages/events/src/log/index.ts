export type { Change } from './changes.js';
export { LogError } from './log-error.js';
export type { Observer } from './page.js';
export {
  type Replayed,
  type ReplayedView,
  type ReplayOptions,
  type ReplayStep,
  type ReplayViewOptions,
  replay,
  replayView,
} from './replay.js';
export type { LogSource } from './source.js';
