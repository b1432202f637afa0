export type {
  App,
  CommandResult,
  ExecuteOptions,
  Loaded,
  LoadOptions,
  RequestOptions,
  Status,
  Step,
  ViewRow,
} from './app.js';
export {
  EventTooLargeError,
  IdempotencyError,
  OverloadedError,
  RejectedError,
  reject,
  StoreError,
  type StoreErrorCode,
  UnreadableEventError,
  VersionConflictError,
} from './errors.js';
export type { LoggedEvent, Metadata } from './event/logged-event.js';
export type { LogFilter, SubscribeOptions } from './follow/subscribe.js';
export { limits } from './limits.js';
export { type Aggregate, aggregate, type DecideContext, type Ref } from './model/aggregate.js';
export { type Domain, domain } from './model/domain.js';
export type { Upcaster } from './model/event-codec.js';
export { type Reaction, type ReactionContext, reaction } from './model/reaction.js';
export { type EventInfo, type View, view } from './model/view.js';
export type { ViewIndex } from './model/view-index.js';
export { open } from './open.js';
export type { OpenOptions } from './options.js';
export type { Page } from './page.js';
export { sqlite } from './sqlite/sqlite.js';
export type { ParkedEvent } from './store/reaction-store.js';
export type { Store } from './store/store.js';
export type { QueryOptions } from './views/query.js';
