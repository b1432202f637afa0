import type { Queries } from '../app.js';
import { commandApi, type Send } from '../commands/command-api.js';
import { targetsOf } from '../commands/request.js';
import { sha256 } from '../event/hash-chain.js';
import type { LoggedEvent } from '../event/logged-event.js';
import type { Reaction, ReactionContext } from '../model/reaction.js';

/** The application, as reactions reach it. */
export interface Reach {
  readonly send: Send;
  readonly queries: Queries;
}

/** The context for one attempt at one event. */
export function contextFor(
  { send, queries }: Reach,
  reaction: Reaction,
  event: LoggedEvent,
  attempt: number,
  signal: AbortSignal,
): ReactionContext {
  const { data: _, ...info } = event;
  const counts = new Map<string, number>();
  const commands = commandApi((sent, options) => {
    // A command is known again by where it goes and how many like it came before, not by its components or its place
    // among the others: a later attempt may see other rows, and so send fewer commands or slightly different ones.
    const identity = JSON.stringify([reaction.name, event.hash, targetsOf(sent), options.idempotencyKey]);
    const count = options.idempotencyKey === undefined ? (counts.get(identity) ?? 0) : 0;
    counts.set(identity, count + 1);
    const correlationId =
      typeof event.metadata.correlationId === 'string' ? event.metadata.correlationId : event.eventId;
    return send(sent, {
      idempotencyKey: sha256(`${identity}${count}`),
      fingerprint: '',
      metadata: { correlationId, causationId: event.eventId, ...options.metadata },
    });
  });
  return { ...info, ...queries, ...commands, attempt, signal };
}
