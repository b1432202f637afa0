import { record, t } from '@annal/core';
import { aggregate, domain, open, sqlite, view } from '@annal/events';
import { serve } from '@annal/server';

// The smallest domain that has every kind of route.
const Thing = record('Thing', { field: t.string() });
const Command = record('Command', { field: t.string() });
const Event = record('Event', { field: t.string() });
const things = aggregate({
  name: 'AGGREGATE',
  state: Thing,
  commands: Command,
  events: Event,
  decide: (_thing, { field }) => [new Event({ field })],
  evolve: (_thing, { field }) => new Thing({ field }),
});
const rows = view({
  name: 'VIEW',
  from: [things],
  value: Thing,
  indexes: ['field'],
  key: ({ field }) => field,
  evolve: (_row, { field }) => new Thing({ field }),
});

/** The OpenAPI document that the server gives for that domain, without its prose. */
export async function openApiDocument() {
  const app = await open(domain({ aggregates: [things], views: [rows] }), sqlite(':memory:'));
  const server = await serve(app, { port: 0 });
  try {
    const text = await (await fetch(`${server.url}/openapi.json`)).text();
    const isProse = (/** @type {string} */ key) => key === 'description' || key === 'summary';
    return JSON.parse(text, (key, value) => (isProse(key) && typeof value === 'string' ? undefined : value));
  } finally {
    await server.close();
    await app.close();
  }
}
