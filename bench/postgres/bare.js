import pg from 'pg';
import { eventAt } from '../shop/emmett.js';
import { driveBatches } from '../shop/load.js';

const APPEND = `WITH head AS (UPDATE bare.head SET position = position + $1 RETURNING position)
  INSERT INTO bare.events
  SELECT head.position - $1 + place, $2, 'orders', id, $3, $4, 1, $5, data, '{}', $6
  FROM head, unnest($7::text[], $8::text[]) WITH ORDINALITY AS batch (id, data, place)`;

/**
 * Inserts rows like Annal's under a head-row lock, with nothing decided, checked or hashed. A batch is one prepared
 * statement, and so one round trip: the least that PostgreSQL can be asked to do for a log without holes.
 * @param {string} url
 * @returns {Promise<import('../shop/load.js').Contender>}
 */
export async function startBare(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`CREATE SCHEMA bare;
    CREATE TABLE bare.head AS SELECT 0::bigint AS position;
    CREATE TABLE bare.events (
      position bigint PRIMARY KEY, event_id text, aggregate text COLLATE "C", aggregate_id text COLLATE "C",
      version bigint, type text, schema_version bigint, timestamp text, data text, metadata text, hash text,
      UNIQUE (aggregate, aggregate_id, version))`);
  const [eventId, timestamp, hash] = ['0'.repeat(26), new Date().toISOString(), '0'.repeat(64)];

  /** @type {(ids: string[], step: number) => Promise<unknown>} */
  const commit = (ids, step) => {
    const { type, data } = eventAt(step);
    const values = [ids.length, eventId, step + 1, type, timestamp, hash, ids, ids.map(() => JSON.stringify(data))];
    return client.query({ name: 'append', text: APPEND, values });
  };
  return {
    measure: (load) => driveBatches(commit, load),
    close: () => client.end(),
  };
}
