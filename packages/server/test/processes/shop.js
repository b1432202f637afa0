// Serves the sample shop from a file, and stops as docs/deploying.md shows.
import { open, sqlite } from '@annal/events';
import shop from '../../../../examples/orders/dist/domain.js';
import { serve } from '../../dist/index.js';

const app = await open(shop, sqlite(process.argv[2]));
const server = await serve(app, { port: 0 });
process.once('SIGTERM', async () => {
  await server.close();
  await app.close();
});
process.on('message', async () => process.send((await app.status()).queued));
process.channel.unref();
process.send(server.url);
