// More commands at once than the queue holds, for as long as it takes to see whether memory grows.
import autocannon from 'autocannon';
import { figures, ratio } from '../report.js';
import { JSON_TYPE, startServer } from './servers.js';

const MAX_QUEUED = 256;
const CONNECTIONS = 64;
const PIPELINING = 32;
const SECONDS = 4;
const STRETCHES = 6;

export async function overload() {
  const server = await startServer('annal', { maxQueued: MAX_QUEUED });
  const answers = {};
  const heap = {};
  const resident = {};
  for (let stretch = 1; stretch <= STRETCHES; stretch++) {
    const running = autocannon({
      url: `${server.url}/api/orders/create-order`,
      method: 'POST',
      headers: JSON_TYPE,
      body: '{"currency":"USD"}',
      connections: CONNECTIONS,
      pipelining: PIPELINING,
      duration: SECONDS,
    });
    // While the load is still on.
    const memory = new Promise((resolve) => setTimeout(() => resolve(server.memory()), SECONDS * 750));
    const { errors, statusCodeStats } = await running;
    if (errors > 0) throw new Error(`${errors} requests got no answer`);
    for (const [status, { count }] of Object.entries(statusCodeStats)) answers[status] = (answers[status] ?? 0) + count;
    const { heapUsed, rss } = await memory;
    heap[`stretch ${stretch}`] = heapUsed / 2 ** 20;
    resident[`stretch ${stretch}`] = rss / 2 ** 20;
  }
  await server.stop();
  if (Object.keys(answers).join() !== '201,503') throw new Error(`expected 201 and 503: ${JSON.stringify(answers)}`);

  figures(`${CONNECTIONS * PIPELINING} commands at once, on a queue of ${MAX_QUEUED}`, 'answers by status', answers);
  figures(`  live heap, in stretches of ${SECONDS} s`, 'MiB', heap);
  // The caches fill during the first.
  ratio('last / second', heap[`stretch ${STRETCHES}`] / heap['stretch 2'], { atMost: 1.2 });
  figures('  resident memory', 'MiB', resident);
}
