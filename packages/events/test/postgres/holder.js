// Takes the log's write lock and stops this process, in the way that the last argument names.
import { postgres } from '@annal/events/postgres';
import pg from 'pg';

const [url, schema, how] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString: url, max: 1 });
let socket;
pool.on('connect', (client) => {
  socket = client.connection.stream;
});
const log = await postgres(pool, { schema, stallTimeout: 500 }).connect('write');

function freeze() {
  process.stdout.write('frozen\n');
  process.kill(process.pid, 'SIGSTOP');
}

const outcome = await log
  .write(async (writer) => {
    await writer.addReceipts([{ key: 'frozen', fingerprint: '', position: 0, outcome: '' }]);
    await writer.head();
    if (how === 'between statements') return freeze();
    const write = socket.write.bind(socket);
    socket.write = (message) => {
      socket.write = write;
      const sent = how === 'in mid-statement' ? message.length >> 1 : message.length;
      write(message.subarray(0, sent));
      freeze();
      return write(message.subarray(sent));
    };
    await writer.events({ after: 0, limit: 1000 });
  })
  .then(
    () => 'committed',
    (error) => error.code,
  );
process.stdout.write(`${outcome}, then at ${(await log.head()).position}\n`);
await log.close();
await pool.end();
