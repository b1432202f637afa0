import type { CommandResult, Commands, ExecuteOptions, RequestOptions } from '../app.js';
import { invalid } from '../arguments.js';
import type { Aggregate } from '../model/aggregate.js';
import type { Value } from '../model/declared.js';
import { NEW_ID, type Sent } from './request.js';

export type Send = (sent: readonly Sent[], options: RequestOptions) => Promise<readonly CommandResult[]>;

/** The three ways to send commands, on top of the one way that there is. */
export function commandApi(send: Send): Commands {
  const api = {
    execute: async (aggregate: Aggregate, id: string, command: Value, options: ExecuteOptions = {}) =>
      (await send([{ aggregate, id, command, expectedVersion: options.expectedVersion }], options))[0],
    create: async (aggregate: Aggregate, command: Value, options: RequestOptions = {}) =>
      (await send([{ aggregate, id: NEW_ID, command, expectedVersion: 0 }], options))[0],
    async executeAll(steps: readonly Sent[], options: RequestOptions = {}) {
      if (!Array.isArray(steps)) invalid('executeAll', ['steps'], 'must be a list');
      return steps.length === 0 ? [] : send(steps, options);
    },
  };
  // Below here every state, command and event is just a record. Each is checked against its aggregate's types.
  return api as Commands;
}
