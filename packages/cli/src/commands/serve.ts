import { once } from 'node:events';
import { BlockList, isIP } from 'node:net';
import { open } from '@annal/events';
import { type Server, serve } from '@annal/server';
import { loadDomain } from '../inputs/load-domain.js';
import { storeAt } from '../inputs/open-log.js';
import { stopSignal } from '../inputs/stop-signal.js';
import { UsageError } from '../inputs/usage-error.js';
import { print, summarize } from '../terminal/output.js';
import { safe } from '../terminal/safe-text.js';

export interface ServeFlags {
  readonly domain: string;
  readonly db: string;
  readonly host: string;
  readonly port: number;
  readonly allowUnauthenticated?: true;
  readonly allowedHost?: string[];
  readonly cors?: string[];
  readonly rateLimit?: number;
  readonly trustProxy?: string[];
  readonly logRequests?: true;
  readonly explorer: boolean;
  readonly reactions: boolean;
}

export async function serveCommand(flags: ServeFlags): Promise<void> {
  const { host, port, allowUnauthenticated, cors, rateLimit, trustProxy, explorer } = flags;
  const token = process.env.ANNAL_TOKEN;
  if (token === '') throw new UsageError('ANNAL_TOKEN is set but empty: give it a secret, or unset it');
  // The server refuses this too, but only once the store has been created, and it cannot name the flag.
  if (token === undefined && !allowUnauthenticated && !isLoopback(host)) {
    throw new UsageError(
      `other machines can reach ${host}, and anyone there could read and change the data: set ANNAL_TOKEN, or pass --allow-unauthenticated`,
    );
  }
  const store = await storeAt(flags.db);
  const domain = await loadDomain(flags.domain);
  const stop = stopSignal();
  const app = await open(domain, store, { runReactions: flags.reactions });
  let server: Server | undefined;
  try {
    const logger = flags.logRequests && { stream: process.stderr };
    const access = { token, allowUnauthenticated, allowedHosts: flags.allowedHost, cors, rateLimit, trustProxy };
    server = await serve(app, { host, port, explorer, logger, ...access }).catch((error: unknown) => {
      throw explained(error, flags);
    });
    // A server has no reason to stop when nobody reads its output.
    await print([safe(`Serving ${domain.name} from ${store.name} at ${server.url}`)]).catch(() => {});
    if (!stop.aborted) await once(stop, 'abort');
    summarize('Stopping: finishing the requests in flight.');
  } finally {
    await Promise.resolve(server?.close()).finally(() => app.close());
  }
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || (isIP(host) !== 0 && loopback.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4'));
}

function explained(cause: unknown, { host, port }: ServeFlags): unknown {
  if (cause instanceof TypeError) return new UsageError(cause.message, { cause });
  const problems = new Map([
    ['EADDRINUSE', `port ${port} is in use on ${host}: choose another with --port or PORT`],
    ['EACCES', `this user may not listen on port ${port}: choose another with --port or PORT`],
    ['EADDRNOTAVAIL', `${host} is not an address of this machine`],
  ]);
  const problem = cause instanceof Error && 'code' in cause ? problems.get(String(cause.code)) : undefined;
  return problem ? new Error(problem, { cause }) : cause;
}
