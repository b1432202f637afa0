// One of several processes that write at once. Each message is a load to run, and is answered with its rate.
import { postgres } from '@annal/events/postgres';
import { startAnnal } from '../shop/annal.js';

const [url = '', schema = ''] = process.argv.slice(2);
const annal = await startAnnal(postgres(url, { schema }), 'aggregates');
process.on('message', async (/** @type {import('../shop/load.js').Load} */ load) => {
  const start = performance.now();
  const rate = await annal.measure(load);
  process.send?.({ rate, seconds: (performance.now() - start) / 1000 });
});
process.on('disconnect', annal.close);
process.send?.('ready');
