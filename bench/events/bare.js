import Database from 'better-sqlite3';
import { eventAt } from '../shop/emmett.js';
import { driveBatches } from '../shop/load.js';

/**
 * Commits rows like Annal's at Annal's durability, with nothing decided, checked or hashed.
 * @param {string} path
 * @returns {import('../shop/load.js').Contender}
 */
export function startBare(path) {
  const db = new Database(path);
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
    CREATE TABLE events (
      position INTEGER PRIMARY KEY, event_id TEXT, aggregate TEXT, aggregate_id TEXT, version INTEGER, type TEXT,
      schema_version INTEGER, timestamp TEXT, data TEXT, metadata TEXT, hash TEXT,
      UNIQUE (aggregate, aggregate_id, version))`);
  const insert = db.prepare(`INSERT INTO events VALUES (NULL, ?, 'orders', ?, ?, ?, 1, ?, ?, '{}', ?)`);
  const [eventId, timestamp, hash] = ['0'.repeat(26), new Date().toISOString(), '0'.repeat(64)];
  const commit = db.transaction((/** @type {string[]} */ ids, /** @type {number} */ step) => {
    for (const id of ids) {
      const { type, data } = eventAt(step);
      insert.run(eventId, id, step + 1, type, timestamp, JSON.stringify(data), hash);
    }
  });
  return {
    measure: (load) => driveBatches(commit.immediate, load),
    close: () => db.close(),
  };
}

/**
 * Reads every row of a store, and parses its data.
 * @param {string} path
 * @param {'arrays' | 'objects'} rows
 * @returns {number} How many there were.
 */
export function readBare(path, rows) {
  const db = new Database(path);
  const select = db.prepare('SELECT * FROM events ORDER BY position').raw(rows === 'arrays');
  const data = rows === 'arrays' ? select.columns().findIndex(({ name }) => name === 'data') : 'data';
  let count = 0;
  for (const row of select.iterate()) if (JSON.parse(row[data])) count++;
  db.close();
  return count;
}
