import {
  createEventStoreSchema,
  defaultTag,
  getSQLiteEventStore,
  messagesTable,
  readMessagesBatch,
  sqliteConnection,
} from '@event-driven-io/emmett-sqlite';
import Database from 'better-sqlite3';
import { plainOrder } from '../shop/emmett.js';

/**
 * Puts the events of an Annal store into Emmett's table. Appending them through Emmett would take over an hour.
 * @param {string} from
 * @param {string} fileName
 */
export async function copyToEmmett(from, fileName) {
  const connection = sqliteConnection({ fileName });
  await createEventStoreSchema(connection);
  connection.close();
  const db = new Database(fileName);
  db.prepare('ATTACH ? AS annal').run(from);
  db.prepare(
    `INSERT INTO ${messagesTable.name}
       (stream_id, stream_position, partition, message_data, message_metadata, message_schema_version, message_type, message_id)
     SELECT aggregate_id, version, ?, data, metadata, '1', type, event_id FROM annal.events ORDER BY position`,
  ).run(defaultTag);
  db.close();
  return fileName;
}

/**
 * Emmett's own fold, which takes one order at a time.
 * @param {string} fileName
 * @param {readonly string[]} ids
 * @returns {Promise<number>} How many events it folded.
 */
export async function foldStreams(fileName, ids) {
  const store = getSQLiteEventStore({ fileName });
  let events = 0;
  for (const id of ids) events += Number((await store.aggregateStream(id, plainOrder)).currentStreamVersion);
  return events;
}

/**
 * The fastest fold that can be built on Emmett: a loop of our own over the batch reader behind its consumers.
 * @param {string} fileName
 */
export async function foldBatches(fileName) {
  const connection = sqliteConnection({ fileName });
  const orders = new Map();
  for (let after = 0n, more = true; more; ) {
    const batch = await readMessagesBatch(connection, { after, batchSize: 1000 });
    for (const event of batch.messages) {
      const { streamName } = event.metadata;
      orders.set(streamName, plainOrder.evolve(orders.get(streamName) ?? plainOrder.initialState(), event));
    }
    after = batch.currentGlobalPosition;
    more = batch.areEventsLeft;
  }
  connection.close();
  return orders;
}
