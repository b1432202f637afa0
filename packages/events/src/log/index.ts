export type { Change } from './changes.js';
export { type Diffed, type Difference, diff } from './diff.js';
export { toCloudEvent } from './file/cloud-events.js';
export { type LogFile, logFile } from './file/log-file.js';
export { type Imported, type ImportOptions, importLog } from './import-log.js';
export { LogError } from './log-error.js';
export type { Observer } from './page.js';
export { type ReadLogOptions, readLog } from './read-log.js';
export { rebuildView } from './rebuild.js';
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
export type { Finding } from './verify/finding.js';
export { type Verified, type VerifyOptions, verify } from './verify/verify.js';
