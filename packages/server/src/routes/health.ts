import { StoreError } from '@annal/events';
import type { FastifyInstance } from 'fastify';
import { asJson, type Handler, resource } from '../http/resource.js';
import type { Service } from './service.js';

interface Health {
  readonly status: 'ok' | 'unavailable';
  /** A store error's code, `timeout` or `closing`. */
  readonly reason?: string;
  /** Views that an error has stopped. Commands and the other reads still work, so the status stays. */
  readonly stalledViews?: readonly string[];
}

/** Milliseconds for the store to answer. */
const PATIENCE = 2000;

const unavailable = (reason: string): Health => ({ status: 'unavailable', reason });

/** `/health`, which anyone may ask, so it gives no data and no message. */
export function healthRoute(fastify: FastifyInstance, { app, closing }: Service): void {
  let asking: Promise<Health> | undefined;

  async function ask(): Promise<Health> {
    try {
      const { writeFailure, views } = await app.status();
      if (writeFailure) return unavailable(writeFailure);
      const stalledViews = views.filter(({ error }) => error !== null).map(({ name }) => name);
      return stalledViews.length > 0 ? { status: 'ok', stalledViews } : { status: 'ok' };
    } catch (error) {
      fastify.log.error({ err: error }, 'the store failed its health check');
      return unavailable(error instanceof StoreError ? error.code : 'failed');
    }
  }

  function check(): Promise<Health> {
    // Callers share one question, so that they cannot pile up on a store that hangs.
    asking ??= ask().finally(() => {
      asking = undefined;
    });
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE, unavailable('timeout'));
      void asking?.then(resolve).then(() => clearTimeout(timer));
    });
  }

  const GET: Handler = async (_request, reply) => {
    const health = closing.aborted ? unavailable('closing') : await check();
    asJson(reply).code(health.status === 'ok' ? 200 : 503);
    return JSON.stringify(health);
  };
  resource(fastify, '/health', () => ({ GET }));
}
